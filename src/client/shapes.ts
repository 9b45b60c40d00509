import { isRecord } from '../base/values.js'

export function withoutEnvelope(body: unknown): unknown {
  return isRecord(body) && body.status === 'success' ? (body.result ?? undefined) : body
}

// Enough to tell the spec's forms apart, and an answer from a stray web page.

/** An object with text under each of these keys. */
export function hasText<T>(...keys: (keyof T & string)[]) {
  return (value: unknown): value is T =>
    isRecord(value) && keys.every((key) => typeof value[key] === 'string')
}

/** An object with a list under this key. */
export function hasList<T>(key: keyof T & string) {
  return (value: unknown): value is T => isRecord(value) && Array.isArray(value[key])
}

export function isChangeCount(value: unknown): value is { changes: number } {
  return isRecord(value) && typeof value.changes === 'number'
}

export function either<First, Second>(
  isFirst: (value: unknown) => value is First,
  isSecond: (value: unknown) => value is Second,
) {
  return (value: unknown): value is First | Second => isFirst(value) || isSecond(value)
}

export function isNothing(value: unknown): value is undefined {
  return value === undefined
}

export function listOf<T>(isElement: (value: unknown) => value is T) {
  return (value: unknown): value is T[] => Array.isArray(value) && value.every(isElement)
}

export function oneOrMore<T>(isElement: (value: unknown) => value is T) {
  return (value: unknown): value is [T, ...T[]] => listOf(isElement)(value) && value.length > 0
}
