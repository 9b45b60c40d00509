import { isRecord } from '../src/base/values.js'
import { type Received, Violation } from './case.js'

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (canonical(actual) !== canonical(expected)) throw new Violation(what, expected, actual)
}

export function expectThat(what: string, holds: boolean, expected: string, actual: unknown): void {
  if (!holds) throw new Violation(what, expected, actual)
}

export function fieldOf(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)
}

/** The list under a key. A lone value counts as a list of one, and a missing one as empty. */
export function listAt(value: unknown, ...keys: string[]): unknown[] {
  return [fieldOf(value, ...keys) ?? []].flat()
}

/** JSON with the keys in order, so that equal values give equal text. */
function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_key, inner: unknown) =>
    isRecord(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )
}

/** With several statuses, any of them will do. */
export function expectStatus<
  Answer extends Received & { request: { method: string; route?: string; template?: string } },
>(answer: Answer, ...statuses: number[]): Answer {
  const { request, status } = answer
  const what = `The status of ${request.method} on ${request.route ?? request.template}`
  expectThat(what, statuses.includes(status), statuses.join(' or '), status)
  return answer
}

export async function expectContent(
  account: { download(path: string): Promise<Received & { request: { method: string } }> },
  path: string,
  text: string,
): Promise<void> {
  expectEqual(`The content of ${path}`, expectStatus(await account.download(path), 200).text, text)
}
