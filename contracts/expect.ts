import { isRecord } from '../src/base/values.js'
import { Violation } from './case.js'

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (canonical(actual) !== canonical(expected)) throw new Violation(what, expected, actual)
}

export function expectThat(what: string, holds: boolean, expected: string, actual: unknown): void {
  if (!holds) throw new Violation(what, expected, actual)
}

export function fieldOf(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)
}

function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_key, inner: unknown) =>
    isRecord(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )
}
