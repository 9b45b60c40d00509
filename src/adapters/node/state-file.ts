import { readFile } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { systemReason } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { readStoredWorld } from '../../fixtures/read.js'
import type { Fetch } from '../../http/fetch.js'
import { fetchOver, namespacesOf, type Respond, respondFrom } from '../../mock/core.js'
import type { Mock } from '../../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../../mock/namespace.js'
import { isMissing, isYamlName, removeStaleTemporaries, writeAtomically } from './files.js'
import { stateText } from './state-text.js'

/**
 * Restores a mock from a file and keeps that file current. Its `fetch` holds back the answer to a
 * change until the change is saved. A file that cannot be read is an error, and is left alone.
 */
export async function keepState(
  mock: Mock,
  file: string,
  onError: (error: unknown) => void,
): Promise<{ fetch: Fetch; saved(): Promise<void> }> {
  if (isYamlName(file)) throw new Error(`${file}: state is kept as JSON, so give it a .json name.`)
  await removeStaleTemporaries(file)
  const namespaces = namespacesOf(mock)
  const namespace = namespaces.get(DEFAULT_NAMESPACE)
  const text = stateText(namespace.store)
  const write = (): void => writeAtomically(file, text())
  if (await isMissing(file)) {
    write()
  } else {
    const bytes = await readFile(file).catch((error: unknown) => {
      throw new FixtureError(systemReason(error), undefined, file)
    })
    namespaces.open(namespace, readStoredWorld(bytes, file))
  }

  let lastWrite = Promise.resolve()
  let isQueued = false
  mock.onChange((name) => {
    if (name !== DEFAULT_NAMESPACE || isQueued) return
    isQueued = true
    // Changes that arrive together share one write.
    lastWrite = setImmediate()
      .then(() => {
        isQueued = false
        write()
      })
      .catch(onError)
  })

  const respond: Respond = async (request) => {
    const reply = await respondFrom(mock, request)
    if (request.method !== 'GET') await lastWrite
    return reply
  }
  return { fetch: fetchOver({ respond, namespaces }), saved: () => lastWrite }
}
