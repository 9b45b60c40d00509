import { constants, copyFileSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { systemReason } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { readStoredWorld } from '../../fixtures/read.js'
import type { Fetch } from '../../http/fetch.js'
import { fetchOver, namespacesOf, type Respond, respondFrom } from '../../mock/core.js'
import type { Mock } from '../../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../../mock/namespace.js'
import { isMissing, isYamlName } from './files.js'
import { stateText } from './state-text.js'
import { removeStaleTemporaries, writeAtomically } from './write.js'

export interface KeptState {
  /** Holds back the answer to a change until the change is saved. */
  fetch: Fetch
  /** Tries a failed save once more, and resolves to whether the file has every change. */
  saved(): Promise<boolean>
}

/**
 * Restores a mock from a file and keeps that file current. A file that cannot be read is an error,
 * and is left alone.
 * @param onError Hears of a save that failed, and of an edit that a save replaced.
 */
export async function keepState(
  mock: Mock,
  file: string,
  onError: (error: unknown) => void,
): Promise<KeptState> {
  if (isYamlName(file)) throw new Error(`${file}: state is kept as JSON, so give it a .json name.`)
  await removeStaleTemporaries(file)
  const namespaces = namespacesOf(mock)
  const namespace = namespaces.get(DEFAULT_NAMESPACE)
  const text = stateText(namespace.store)
  if (await isMissing(file)) {
    writeAtomically(file, text())
  } else {
    const bytes = await readFile(file).catch((error: unknown) => {
      throw new FixtureError(systemReason(error), undefined, file)
    })
    namespaces.open(namespace, readStoredWorld(bytes, file))
  }

  let ownVersion = versionOf(file)
  let isSaved = true
  function save(): void {
    try {
      const found = versionOf(file)
      if (found !== undefined && found !== ownVersion) onError(keepEdit(file))
      ownVersion = found
      writeAtomically(file, text())
      ownVersion = versionOf(file)
      isSaved = true
    } catch (error) {
      onError(error)
    }
  }

  let lastSave = Promise.resolve()
  let isQueued = false
  mock.onChange((name) => {
    if (name !== DEFAULT_NAMESPACE || isQueued) return
    isQueued = true
    isSaved = false
    // Changes that arrive together share one write.
    lastSave = setImmediate().then(() => {
      isQueued = false
      save()
    })
  })

  const respond: Respond = async (request) => {
    const reply = await respondFrom(mock, request)
    // Also for a GET, since redeeming a link uses it up.
    await lastSave
    return reply
  }
  async function saved(): Promise<boolean> {
    await lastSave
    if (!isSaved) save()
    return isSaved
  }
  return { fetch: fetchOver({ respond, namespaces }), saved }
}

/** Changes whenever anything writes or replaces the file. */
function versionOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false, bigint: true })
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`
}

/** Copies the file aside, and gives the message that says so. */
function keepEdit(file: string): Error {
  const copy = `${file}.edited-${new Date().toISOString().replaceAll(':', '-')}`
  copyFileSync(file, copy, constants.COPYFILE_EXCL)
  return new Error(
    `${file} was changed while the server was running. The server's own state replaces it, and the changed file is kept as ${copy}. To use that, stop the server and move it back.`,
  )
}
