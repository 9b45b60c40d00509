import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { parse } from 'yaml'
import { type Received, Violation } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import { isRecord } from '../../base/values.js'
import { faultCodeOf } from '../connection/answers.js'

export interface Spec {
  /** The names of the schemas that an answer may have, or nothing if the spec lacks the operation. */
  schemasOf(template: string, method: string, status: number): string[] | undefined
  /** Throws a `Violation` unless the body fits one of these schemas. */
  check(names: string[], answer: Received): void
}

/** @param file As the package exports it. */
export async function loadSpec(file: string): Promise<Spec> {
  const path = createRequire(import.meta.url).resolve(`tapis-pems-kit/${file}`)
  const spec: unknown = parse(await readFile(path, 'utf8'))
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
  })
  ajv.addSchema({ components: fieldOf(spec, 'components') }, 'spec')

  return {
    schemasOf(template, method, status) {
      const responses = fieldOf(spec, 'paths', template, method.toLowerCase(), 'responses')
      if (!isRecord(responses)) return undefined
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
    },
    check(names, answer) {
      const { headers, body } = answer
      const type = headers.get('content-type')
      // A gateway's fault may be XML, which has been read as its JSON twin.
      if (!type?.includes('json') && !faultCodeOf(answer)) {
        throw new Violation('The Content-Type', 'application/json', type)
      }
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
    },
  }
}

function refName(reference: unknown): string {
  return String(fieldOf(reference, '$ref')).replace(/.*\//, '')
}

function describeErrors(ajv: Ajv2020): string {
  const extra = ajv.errors?.[0]?.params.additionalProperty
  return ajv.errorsText(ajv.errors, { dataVar: 'body' }) + (extra ? ` such as "${extra}"` : '')
}
