import { fitsInHeader, isRecord, messageOf, quote } from '../../base/values.js'
import { NAMESPACE_HEADER } from '../../http/headers.js'
import { askMock } from '../control/ask-mock.js'

/** The header that selects a namespace. Any other server would ignore it, and so is refused. */
export async function namespaceHeaders(
  url: string,
  namespace: string | undefined,
): Promise<Record<string, string>> {
  if (namespace === undefined) return {}
  if (!fitsInHeader(namespace) || namespace !== namespace.trim()) {
    throw new Error(
      `--namespace ${quote(namespace)} must be ASCII text, with no space at either end.`,
    )
  }
  const isHealth = (value: unknown): value is object => isRecord(value) && 'profile' in value
  await askMock({ url }, 'GET', 'health', {}, isHealth).catch((error: unknown) => {
    throw new Error(
      `--namespace is for the mock, but ${url} does not answer as one: ${messageOf(error)}`,
    )
  })
  return { [NAMESPACE_HEADER]: namespace }
}
