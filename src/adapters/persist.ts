import { readFixture } from '../fixtures/read.js'
import type { Mock } from '../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../mock/namespaces.js'

export interface PersistOptions {
  /** By default, `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>
  key?: string
}

/**
 * Keeps a mock's state across page loads. Stored state that cannot be read is left as it is, and
 * the error names its key. Returns a function that stops the saving.
 * @example
 * const mock = createMock()
 * persist(mock)
 */
export function persist(mock: Mock, options: PersistOptions = {}): () => void {
  const { storage = localStorage, key = 'tapis-pems-kit' } = options
  const saved = storage.getItem(key)
  if (saved !== null) {
    mock.restore(readFixture(new TextEncoder().encode(saved), `The storage key "${key}"`))
  }
  return mock.onChange((namespace) => {
    if (namespace !== DEFAULT_NAMESPACE) return
    try {
      storage.setItem(key, JSON.stringify(mock.snapshot()))
    } catch (error) {
      // The request has taken effect, so a full storage must not turn it into a failure.
      console.error(`tapis-pems-kit could not save its state under "${key}".`, error)
    }
  })
}
