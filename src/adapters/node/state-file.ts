import { constants, copyFileSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { Refusal } from '../../base/refusal.js'
import { messageOf, systemReason } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { readStoredWorld } from '../../fixtures/read.js'
import type { Fetch } from '../../http/fetch.js'
import { withFraming } from '../../http/reply.js'
import { apiAt } from '../../mock/apis.js'
import { fetchOver, namespacesOf, type Respond, respondFrom } from '../../mock/core.js'
import type { Mock } from '../../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../../mock/namespace.js'
import { isMissing, isYamlName } from './files.js'
import { stateText } from './state-text.js'
import { removeStaleTemporaries, writeAtomically } from './write.js'

const NOT_SAVED =
  "The change is in the mock's memory, but could not be saved to its state file, and a restart may lose it. The server's output says why."

export interface KeptState {
  /** Holds back the answer to a change until the change is saved, and answers 507 if it is not. */
  fetch: Fetch
  /** Whether the state came from the file, and not from the fixture. */
  isResumed: boolean
  /** Tries a failed save once more, and resolves to whether the file has every change. */
  saved(): Promise<boolean>
}

export function checkStateName(file: string): void {
  if (isYamlName(file)) throw new Error(`${file}: state is kept as JSON, so give it a .json name.`)
}

/**
 * Restores a mock from a file and keeps that file current. A file that cannot be read, or cannot
 * be saved, is an error, and is left alone.
 * @param onError Hears of a save that failed, and of an edit that a save replaced.
 */
export async function keepState(
  mock: Mock,
  file: string,
  onError: (error: unknown) => void,
): Promise<KeptState> {
  checkStateName(file)
  await removeStaleTemporaries(file)
  const namespaces = namespacesOf(mock)
  const namespace = namespaces.get(DEFAULT_NAMESPACE)
  const text = stateText(namespace.store)
  const isResumed = !(await isMissing(file))
  if (isResumed) {
    const bytes = await readFile(file).catch((error: unknown) => {
      throw new FixtureError(systemReason(error), undefined, file)
    })
    // An empty file is often made only to be mounted, and then the mount is the cause to name.
    if (bytes.length === 0 && statSync(file).isFile()) firstSave(file, [bytes])
    namespaces.open(namespace, readStoredWorld(bytes, file))
    firstSave(file, [bytes])
  } else {
    firstSave(file, text())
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
    const { method, path } = request
    const { revision } = namespace
    const reply = await respondFrom(mock, request)
    const hasChanged = namespace.revision !== revision && reply.status < 400
    // Also for a GET, since redeeming a link uses it up.
    await lastSave
    if (isSaved || !hasChanged || method === 'GET' || method === 'HEAD') return reply
    const api = apiAt(namespaces.settings.apis, path)
    return withFraming(api.refuse(new Refusal(507, NOT_SAVED), request), method)
  }
  async function saved(): Promise<boolean> {
    await lastSave
    if (!isSaved) save()
    return isSaved
  }
  return { fetch: fetchOver({ respond, namespaces }), isResumed, saved }
}

/** Only a real save shows that saving works: a file that is a mount passes every check of access. */
function firstSave(file: string, pieces: readonly Uint8Array[]): void {
  try {
    writeAtomically(file, pieces)
  } catch (cause) {
    throw new Error(
      `${messageOf(cause)}. Each save replaces the file, so it needs a directory that can be written. In a container, mount the directory and not the file.`,
      { cause },
    )
  }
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
