import { decodeExactly } from '../base/bytes.js'
import { JsonError, parseJson } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import type { Refusal } from '../base/refusal.js'
import { isRecord, quote } from '../base/values.js'
import { rowUsernameProblem } from '../model/rows.js'
import { invalid, V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { cleanPath } from './rules/paths.js'

/** A file route's path: as it was sent, and clean. */
export function pathOf(call: Call): { raw: string; path: string } {
  const raw = call.params[1] ?? ''
  return { raw, path: cleanPath(raw) }
}

/** The JSON of a body, or `undefined` if it is empty. */
export function jsonOf(call: Call, refuse: (cause: string) => Refusal): unknown {
  const text = decodeExactly(call.body())
  if (text === undefined) throw refuse('The body is not valid UTF-8.')
  call.trace.body = text
  try {
    return text.trim() === '' ? undefined : parseJson(text)
  } catch (error) {
    throw error instanceof JsonError ? refuse(`The body is not JSON: ${error.message}.`) : error
  }
}

/**
 * A body as Jackson and the validators read it: each field is required, and is one of its choices
 * or, where it has none, any text. Nothing if the body is empty.
 */
export function fieldsOf<Name extends string>(
  call: Call,
  choices: Record<Name, readonly string[]>,
): ((name: Name) => string) | undefined {
  const unreadable = (cause: string): Refusal => new V3Refusal(400, cause, 'filter')
  const body = jsonOf(call, unreadable) ?? undefined
  if (body === undefined) return undefined
  if (!isRecord(body)) throw unreadable(`The body must be a JSON object, but is ${quote(body)}.`)
  const known = new Map<string, readonly string[]>(Object.entries(choices))
  for (const [name, value] of Object.entries(body)) {
    const allowed = known.get(name)
    if (!allowed) {
      throw unreadable(
        `Unrecognized field ${quote(name)}. The fields are ${[...known.keys()].join(', ')}.`,
      )
    }
    if (value === null) continue
    if (typeof value === 'object' || (allowed.length > 0 && !allowed.includes(String(value)))) {
      throw unreadable(
        `"${name}" must be ${allowed.join(' or ') || 'text'}, but is ${quote(value)}.`,
      )
    }
  }
  const missing = [...known.keys()].find((name) => (body[name] ?? null) === null)
  if (missing) throw invalid(`"${missing}" is required.`)
  return (name) => String(body[name])
}

/** The list of a body that must be exactly `{ [key]: [...] }`. */
export function listIn<T>(
  call: Call,
  key: string,
  what: string,
  isMember: (value: unknown) => value is T,
  refuse: (cause: string) => Refusal,
): T[] {
  const body = jsonOf(call, refuse)
  const list = isRecord(body) && Object.keys(body).length === 1 ? body[key] : undefined
  if (Array.isArray(list) && list.every(isMember)) return list
  throw refuse(`The body must be exactly {"${key}": [...]}, with ${what}.`)
}

export function usersIn(call: Call, refuse: (cause: string) => Refusal): string[] {
  const isName = (value: unknown): value is string =>
    typeof value === 'string' && value !== '' && [...value].length <= LIMITS.rowUsernameLength
  return [
    ...new Set(
      listIn(call, 'users', `names of 1 to ${LIMITS.rowUsernameLength} characters`, isName, refuse),
    ),
  ]
}

export const LONGEST_GRANTEE = 58

/** The service finds these faults last, and so answers 500. */
export function checkNames(code: string, usernames: readonly string[], longest?: number): void {
  for (const username of usernames) {
    const problem = rowUsernameProblem(username, longest)
    if (problem) throw new V3Refusal(500, `${code} The username ${quote(username)} ${problem}.`)
  }
}

export function integerIn(
  query: URLSearchParams,
  name: string,
  fallback: number,
  refuse: (cause: string) => Refusal,
): number {
  const text = query.get(name)
  if (!text) return fallback
  if (/^[+-]?\d+$/.test(text) && Math.abs(Number(text)) < 2 ** 31) return Number(text)
  throw refuse(`"${name}" must be a whole number, but is ${quote(text)}.`)
}
