import { readFile } from 'node:fs/promises'
import { systemReason } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { formatFixture } from '../../fixtures/format.js'
import { readFixture, readStateJson } from '../../fixtures/read.js'
import type { Fetch } from '../../http/fetch.js'
import { fetchOver, namespacesOf, type Respond, respondFrom } from '../../mock/core.js'
import type { Mock } from '../../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../../mock/namespaces.js'
import { isMissing, isYamlName, removeStaleTemporaries, writeAtomically } from './files.js'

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
  const write = (): Promise<void> => writeAtomically(file, formatFixture(mock.snapshot()))
  if (await isMissing(file)) {
    await write()
  } else {
    const bytes = await readFile(file).catch((error: unknown) => {
      throw new FixtureError(systemReason(error), undefined, file)
    })
    mock.restore(readFixture(bytes, file, readStateJson))
  }

  let lastWrite = Promise.resolve()
  let isQueued = false
  mock.onChange((namespace) => {
    // Changes that come while a write is under way share the next one.
    if (namespace !== DEFAULT_NAMESPACE || isQueued) return
    isQueued = true
    lastWrite = lastWrite
      .then(() => {
        isQueued = false
        return write()
      })
      .catch(onError)
  })

  const respond: Respond = async (request) => {
    const reply = await respondFrom(mock, request)
    if (request.method !== 'GET') await lastWrite
    return reply
  }
  return { fetch: fetchOver({ respond, namespaces: namespacesOf(mock) }), saved: () => lastWrite }
}
