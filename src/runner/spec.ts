import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { parse } from 'yaml'
import { fieldOf } from '../../contracts/v2/expect.js'
import { type Answer, type ApiRequest, Violation } from '../../contracts/v2/kit.js'
import { isRecord } from '../base/values.js'

const TEMPLATES: Record<ApiRequest['route'], string> = {
  pems: '/files/v2/pems/system/{systemId}/{path}',
  listings: '/files/v2/listings/system/{systemId}/{path}',
  media: '/files/v2/media/system/{systemId}/{path}',
  download: '/files/v2/download/{username}/system/{systemId}/{path}',
  profiles: '/profiles/v2/{username}',
}

/** Throws a `Violation` if the spec does not allow the answer. */
export type SpecCheck = (answer: Answer, enveloped: boolean) => void

export async function loadSpecCheck(): Promise<SpecCheck> {
  const file = createRequire(import.meta.url).resolve('tapis-pems-kit/openapi.yaml')
  const spec: unknown = parse(await readFile(file, 'utf8'))
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
  })
  ajv.addSchema({ components: fieldOf(spec, 'components') }, 'spec')

  function schemasOf({ request, status }: Answer): string[] {
    const responses = fieldOf(
      spec,
      'paths',
      TEMPLATES[request.route],
      request.method.toLowerCase(),
      'responses',
    )
    if (!isRecord(responses)) return status === 405 ? ['Error'] : []
    if (!(status in responses)) {
      throw new Violation(
        'The status',
        `one that the spec lists: ${Object.keys(responses).join(', ')}`,
        status,
      )
    }
    const response = fieldOf(spec, 'components', 'responses', refName(responses[status]))
    const schema = fieldOf(response, 'content', 'application/json', 'schema')
    if (!isRecord(schema)) return []
    return (Array.isArray(schema.anyOf) ? schema.anyOf : [schema]).map(refName)
  }

  return (answer, enveloped) => {
    const { request, status, headers, body } = answer
    const allowed = schemasOf(answer)
    const isNakedError = request.query?.naked && status >= 400 && body === undefined
    if (allowed.length === 0 || isNakedError) return
    const type = headers.get('content-type')
    if (!type?.includes('json')) throw new Violation('The Content-Type', 'application/json', type)

    // The spec allows every form at once. The request and the server's habit leave fewer.
    const isWrapped = enveloped && !request.query?.naked
    const fits = (name: string): boolean =>
      request.query?.filter
        ? name === 'Filtered'
        : name !== 'Filtered' && name.endsWith('Envelope') === isWrapped
    const names = status < 300 && allowed.length > 1 ? allowed.filter(fits) : allowed
    const problems = names.map((name) =>
      ajv.validate(`spec#/components/schemas/${name}`, body)
        ? ''
        : `${name}: ${describeErrors(ajv)}`,
    )
    if (problems.includes('')) return
    throw new Violation(
      `The body breaks the spec (${problems.join('; ')})`,
      names.join(' or '),
      body,
    )
  }
}

function refName(reference: unknown): string {
  return String(fieldOf(reference, '$ref')).replace(/.*\//, '')
}

function describeErrors(ajv: Ajv2020): string {
  const extra = ajv.errors?.[0]?.params.additionalProperty
  return ajv.errorsText(ajv.errors, { dataVar: 'body' }) + (extra ? ` such as "${extra}"` : '')
}
