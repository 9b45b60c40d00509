export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Not by `instanceof Error`: in Jest, Node's own errors come from another realm. */
export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

/** Shows a user's value inside a message, however large it is. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (isRecord(value)) return 'an object'
  return typeof value === 'string' ? JSON.stringify(clip(value, 200)) : String(value)
}

/** Half of a surrogate pair has no UTF-8 form, so it can be neither linked to nor saved. */
export function isWellFormed(text: string): boolean {
  return !/\p{Surrogate}/u.test(text)
}

export function fitsInHeader(text: string | undefined): boolean {
  return /^[ -~]+$/.test(text ?? '')
}

/** The built-in order compares UTF-16 units, which puts emoji before some ordinary letters. */
export function byCodePoint(a: string, b: string): number {
  let index = 0
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1)
}

export function sortedBy<T>(values: Iterable<T>, key: (value: T) => string): T[] {
  return Array.from(values, (value) => ({ value, key: key(value) }))
    .sort((a, b) => byCodePoint(a.key, b.key))
    .map(({ value }) => value)
}

/** "no such file or directory", without the code, the call and the path that Node adds. */
export function systemReason(error: unknown): string {
  const message = messageOf(error)
  return /^E[A-Z\d]+: ([^,]+),/.exec(message)?.[1] ?? message
}

export function sum<T>(values: Iterable<T>, of: (value: T) => number): number {
  let total = 0
  for (const value of values) total += of(value)
  return total
}

/** An array's `some`, for values that are made only as they are asked for. */
export function someOf<T>(values: Iterable<T>, test: (value: T) => boolean): boolean {
  for (const value of values) {
    if (test(value)) return true
  }
  return false
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}

/** In a sorted list, the first place from which the test holds. */
export function firstIndex<T>(sorted: readonly T[], test: (value: T) => boolean): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    const value = sorted[middle]
    if (value !== undefined && test(value)) high = middle
    else low = middle + 1
  }
  return low
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** The keys whose condition holds. */
export function thoseThatApply<Key extends string>(
  conditions: Partial<Record<Key, unknown>>,
): Key[] {
  const keys: Key[] = []
  for (const key in conditions) {
    if (conditions[key]) keys.push(key)
  }
  return keys
}

/** Like `Promise.all` over a `map`, but one at a time. */
export async function mapInTurn<T, Result>(
  values: Iterable<T>,
  work: (value: T) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const value of values) results.push(await work(value))
  return results
}

export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const known = map.get(key)
  if (known !== undefined) return known
  const made = make()
  map.set(key, made)
  return made
}

/** A copy without the keys whose value is `undefined`. */
export function withoutUndefined<T extends object>(value: T): T {
  const copy = { ...value }
  for (const key in copy) {
    if (copy[key] === undefined) delete copy[key]
  }
  return copy
}
