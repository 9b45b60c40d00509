import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { parse } from 'yaml'
import { type Received, Violation } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import { isRecord } from '../../base/values.js'
import { faultCodeOf } from '../connection/answers.js'

export interface Spec {
  /**
   * References to the schemas that an answer may have, or nothing if the route lacks the method.
   * A template that the spec lacks is an error.
   */
  schemasOf(template: string, method: string, status: number): string[] | undefined
  /** Throws a `Violation` unless the body fits one of these schemas. */
  check(schemas: string[], answer: Received): void
}

/** @param file As the package exports it. */
export async function loadSpec(file: string): Promise<Spec> {
  const path = createRequire(import.meta.url).resolve(`tapis-pems-kit/${file}`)
  return specFrom(parse(await readFile(path, 'utf8')))
}

export function specFrom(spec: unknown): Spec {
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
  })
  ajv.addSchema({ paths: fieldOf(spec, 'paths'), components: fieldOf(spec, 'components') }, 'spec')

  /** Where a part of the spec really is, once its reference has been followed. */
  function resolve(keys: string[]): string[] {
    const reference = fieldOf(spec, ...keys, '$ref')
    if (typeof reference !== 'string') return keys
    const target = reference.split('/').slice(1)
    if (fieldOf(spec, ...target) === undefined) throw new Error(`The spec has no ${reference}.`)
    return target
  }

  return {
    schemasOf(template, method, status) {
      if (!fieldOf(spec, 'paths', template)) throw new Error(`The spec has no route ${template}.`)
      const operation = ['paths', template, method.toLowerCase()]
      const responses = fieldOf(spec, ...operation, 'responses')
      if (!isRecord(responses)) return undefined
      const key = status in responses || status < 400 ? String(status) : 'default'
      if (!(key in responses)) {
        const listed = Object.keys(responses).join(', ')
        throw new Violation('The status', `one that the spec lists: ${listed}`, status)
      }
      const response = resolve([...operation, 'responses', key])
      const place = [...response, 'content', 'application/json', 'schema']
      const schema = fieldOf(spec, ...place)
      if (!isRecord(schema)) return []
      if (!Array.isArray(schema.anyOf)) return [pointerTo(resolve(place))]
      return schema.anyOf.map((choice, index) => {
        const reference = fieldOf(choice, '$ref')
        return typeof reference === 'string'
          ? reference
          : pointerTo([...place, 'anyOf', `${index}`])
      })
    },
    check(schemas, answer) {
      const { headers, body } = answer
      const type = headers.get('content-type')
      // A gateway's fault may be XML, which has been read as its JSON twin.
      if (!type?.includes('json') && !faultCodeOf(answer)) {
        throw new Violation('The Content-Type', 'application/json', type)
      }
      const problems = schemas.map((schema) =>
        ajv.validate(`spec${schema}`, body) ? '' : `${schemaName(schema)}: ${describeErrors(ajv)}`,
      )
      if (problems.includes('')) return
      throw new Violation(
        `The body breaks the spec (${problems.join('; ')})`,
        schemas.map(schemaName).join(' or '),
        body,
      )
    },
  }
}

export function schemaName(reference: string): string {
  return reference.replace(/.*\//, '')
}

function pointerTo(keys: readonly string[]): string {
  const escaped = keys.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'))
  return `#/${escaped.map(encodeURIComponent).join('/')}`
}

function describeErrors(ajv: Ajv2020): string {
  const extra = ajv.errors?.[0]?.params.additionalProperty
  return ajv.errorsText(ajv.errors, { dataVar: 'body' }) + (extra ? ` such as "${extra}"` : '')
}
