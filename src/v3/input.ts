import { decodeExactly } from '../base/bytes.js'
import { JsonError, parseJson } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import type { Refusal } from '../base/refusal.js'
import { isRecord, quote } from '../base/values.js'
import type { QueryReader } from '../http/operation.js'
import { rowUsernameProblem } from '../model/rows.js'
import { invalid, V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { cleanPath } from './rules/paths.js'

/** A file route's path, cleaned as the service cleans it. */
export function pathOf(call: Call<'path'>): string {
  return cleanPath(call.param('path'))
}

/** The JSON of a body, or `undefined` if it is empty. */
export function jsonOf(call: Call, refuse: (cause: string) => Refusal): unknown {
  const text = textOf(call, refuse)
  call.trace.body = text
  return parseBody(text, refuse)
}

/**
 * As `jsonOf`, for a body that may hold a secret. It is logged only once it is known to be an object.
 * @param isSecret Whether the value of a top-level key must stay out of the log.
 */
export function secretJsonOf(
  call: Call,
  refuse: (cause: string) => Refusal,
  isSecret: (key: string) => boolean,
): unknown {
  const body = parseBody(textOf(call, refuse), refuse)
  if (isRecord(body)) {
    const shown = Object.entries(body).map(([key, value]) => [
      key,
      isSecret(key) ? 'REDACTED' : value,
    ])
    call.trace.body = JSON.stringify(Object.fromEntries(shown))
  }
  return body
}

function textOf(call: Call, refuse: (cause: string) => Refusal): string {
  const text = decodeExactly(call.body())
  if (text === undefined) throw refuse('The body is not valid UTF-8.')
  return text
}

function parseBody(text: string, refuse: (cause: string) => Refusal): unknown {
  try {
    return text.trim() === '' ? undefined : parseJson(text)
  } catch (error) {
    throw error instanceof JsonError ? refuse(`The body is not JSON: ${error.message}.`) : error
  }
}

/** For a field of `fieldsOf` that has no fixed choices. */
export const ANY_TEXT: readonly string[] = []

/** Reads a body as Jackson does: each field is one of its choices, or null. Gives nothing if it is empty. */
export function knownFieldsOf(
  call: Call,
  choices: Record<string, readonly string[]>,
): Record<string, unknown> | undefined {
  const body = jsonOf(call, unreadable)
  if (body === undefined || body === null) return undefined
  if (!isRecord(body)) throw unreadable(`The body must be a JSON object, but is ${quote(body)}.`)
  const known = new Map(Object.entries(choices))
  for (const [name, value] of Object.entries(body)) {
    const allowed = known.get(name)
    if (!allowed) {
      const names = [...known.keys()].join(', ')
      throw unreadable(`Unrecognized field ${quote(name)}. The fields are ${names}.`)
    }
    if (value !== null) checkField(name, value, allowed)
  }
  return body
}

/** As `knownFieldsOf`, but each field is required. Gives a function that reads one. */
export function fieldsOf<Name extends string>(
  call: Call,
  choices: Record<Name, readonly string[]>,
): ((name: Name) => string) | undefined {
  const body = knownFieldsOf(call, choices)
  if (!body) return undefined
  const missing = Object.keys(choices).find(
    (name) => body[name] === undefined || body[name] === null,
  )
  if (missing) throw invalid(`"${missing}" is required.`)
  return (name) => String(body[name])
}

function checkField(name: string, value: unknown, allowed: readonly string[]): void {
  const isScalar = typeof value !== 'object'
  if (isScalar && (allowed === ANY_TEXT || allowed.includes(String(value)))) return
  throw unreadable(`"${name}" must be ${allowed.join(' or ') || 'text'}, but is ${quote(value)}.`)
}

function unreadable(cause: string): Refusal {
  return new V3Refusal(400, cause, 'filter')
}

/** The list of a body that must be exactly `{ [key]: [...] }`. */
export function listIn<T>(
  call: Call,
  {
    key,
    holds,
    isMember,
  }: { key: string; holds: string; isMember: (value: unknown) => value is T },
  refuse: (cause: string) => Refusal,
): T[] {
  const body = jsonOf(call, refuse)
  const list = isRecord(body) && Object.keys(body).length === 1 ? body[key] : undefined
  if (Array.isArray(list) && list.every(isMember)) return list
  throw refuse(`The body must be exactly {"${key}": [...]}, with ${holds}.`)
}

export function usersIn(call: Call, refuse: (cause: string) => Refusal): string[] {
  const holds = `names of 1 to ${LIMITS.rowUsernameLength} characters`
  const isMember = (value: unknown): value is string =>
    typeof value === 'string' && value !== '' && [...value].length <= LIMITS.rowUsernameLength
  return [...new Set(listIn(call, { key: 'users', holds, isMember }, refuse))]
}

export const LONGEST_GRANTEE = 58

/** The service finds these faults last, and so answers 500. */
export function checkNames(code: string, usernames: readonly string[], longest?: number): void {
  for (const username of usernames) {
    const problem = rowUsernameProblem(username, longest)
    if (problem) throw new V3Refusal(500, `${code} The username ${quote(username)} ${problem}.`)
  }
}

export function integerIn<Name extends string>(
  query: QueryReader<Name>,
  name: NoInfer<Name>,
  fallback: number,
  refuse: (cause: string) => Refusal,
): number {
  const text = query.get(name)
  if (!text) return fallback
  if (/^[+-]?\d+$/.test(text) && Math.abs(Number(text)) < 2 ** 31) return Number(text)
  throw refuse(`"${name}" must be a whole number, but is ${quote(text)}.`)
}
