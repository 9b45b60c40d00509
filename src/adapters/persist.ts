import { encodeText, hashOf } from '../base/bytes.js'
import { messageOf } from '../base/values.js'
import { readStoredWorld } from '../fixtures/read.js'
import { takeSnapshot } from '../fixtures/snapshot.js'
import type { Fixture } from '../fixtures/types.js'
import { namespacesOf } from '../mock/core.js'
import type { Mock } from '../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../mock/namespace.js'
import { TreeStore } from '../model/tree-store.js'
import type { World } from '../model/world.js'

/** Where `persist` keeps the state, and who hears when it cannot. */
export interface PersistOptions {
  /** By default, `localStorage`. */
  storage?: { getItem(key: string): string | null; setItem(key: string, value: string): void }
  /** By default, `tapis-pems-kit`. */
  key?: string
  /** Hears what could not be saved or read back. By default, `console.error` does. */
  onError?: (error: Error) => void
}

/**
 * Keeps a mock's state and its issued tokens across page loads, and in step between tabs. Stored
 * state that cannot be read is left as it is, and the error names its key. State that began with
 * another fixture wins, with a warning, until `mock.reset()`. Returns a function that stops the saving.
 * @example
 * const mock = createMock()
 * persist(mock, { onError: (error) => alert(error.message) })
 */
export function persist(mock: Mock, options: PersistOptions = {}): () => void {
  const { storage = localStorage, key = 'tapis-pems-kit', onError = console.error } = options
  const namespaces = namespacesOf(mock)
  const namespace = namespaces.get(DEFAULT_NAMESPACE)
  const { tokens, store } = namespace
  const tokensKey = `${key}:tokens`
  const origin = originOf(namespaces.settings.world, storage, key)
  /** What each key held when this tab last looked. */
  const seen = new Map<string, string>()
  let savedTokens = tokens.revision
  let mayWrite = true
  let lastLoss = ''

  function ifChanged(name: string, load: (text: string) => void): void {
    const text = storage.getItem(name)
    if (text === null || text === seen.get(name)) return
    seen.set(name, text)
    load(text)
  }

  function write(name: string, value: unknown): void {
    const text = JSON.stringify(value)
    storage.setItem(name, text)
    seen.set(name, text)
  }

  function load(): void {
    ifChanged(key, (text) => {
      // Stays off if the text is unreadable, which may be a newer release's.
      mayWrite = false
      namespaces.open(namespace, readStoredWorld(encodeText(text), `The storage key "${key}"`))
      mayWrite = true
      origin.check()
    })
    ifChanged(tokensKey, (text) => {
      tokens.load(DEFAULT_NAMESPACE, text)
      savedTokens = tokens.revision
    })
  }

  function saveTokens(): void {
    if (savedTokens === tokens.revision) return
    write(tokensKey, tokens.recordsOf(DEFAULT_NAMESPACE))
    savedTokens = tokens.revision
  }

  function save(): void {
    const lost = shedContent(takeSnapshot(store, { withTimes: true }), (snapshot) => {
      write(key, snapshot)
      // After a reset nothing stands in the fixture's place.
      origin.record({ isFixture: namespace.restoredWeight === 0 })
      saveTokens()
    }).join(', ')
    if (lost && lost !== lastLoss) {
      onError(
        new Error(`The storage is full, so these files will be empty after a reload: ${lost}`),
      )
    }
    lastLoss = lost
  }

  // A request has taken effect by now, so the storage must not turn it into a failure.
  function reportFailure(what: string, action: () => void): void {
    try {
      action()
    } catch (cause) {
      const message = `tapis-pems-kit could not ${what} its state under "${key}": ${messageOf(cause)}`
      onError(new Error(message, { cause }))
    }
  }
  const catchUp = (): void => reportFailure('read', load)
  const saveState = (): void => {
    if (mayWrite) reportFailure('save', save)
  }
  const keepTokens = (): void => {
    try {
      saveTokens()
    } catch {
      // The storage is full. Saving the state sheds content, which makes room for the tokens.
      saveState()
    }
  }

  load()
  namespaces.sources.add(catchUp)
  const stops = [
    mock.onChange((name) => {
      if (name === DEFAULT_NAMESPACE) saveState()
    }),
    mock.onRequest(keepTokens),
    () => namespaces.sources.delete(catchUp),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}

/** Remembers, under a key of its own, which fixture the stored state began with. */
function originOf(world: World, storage: NonNullable<PersistOptions['storage']>, key: string) {
  const originKey = `${key}:fixture`
  const fixture = takeSnapshot(new TreeStore(world), { withTimes: true })
  const own = hashOf(JSON.stringify(fixture)).toString(16)
  let hasWarned = false

  function record({ isFixture }: { isFixture: boolean }): void {
    const stored = storage.getItem(originKey)
    if (stored === null || (isFixture && stored !== own)) storage.setItem(originKey, own)
  }

  function check(): void {
    try {
      // State of unknown origin counts as this fixture's, so that the next edit is noticed.
      record({ isFixture: false })
    } catch {
      // The storage is full, which the next save deals with.
      return
    }
    if (hasWarned || storage.getItem(originKey) === own) return
    hasWarned = true
    console.warn(
      `tapis-pems-kit: the fixture has changed, but the state that is saved under "${key}" wins over it. Call mock.reset() to discard that state and use the new fixture.`,
    )
  }
  return { record, check }
}

/** Empties files, the largest first, until `attempt` does not throw. Gives their addresses. */
function shedContent(snapshot: Fixture, attempt: (snapshot: Fixture) => void): string[] {
  const files = snapshot.systems
    .flatMap(({ id, items = [] }) => items.map((item) => ({ item, address: id + item.path })))
    .filter(({ item }) => item.content)
    .sort((a, b) => (b.item.content?.length ?? 0) - (a.item.content?.length ?? 0))
  // Each try serializes everything, so many small files go in ever larger batches.
  for (let count = 0; ; count += 1 + Math.floor(count / 4)) {
    const shed = files.slice(0, count)
    for (const { item } of shed) Object.assign(item, { content: undefined, encoding: undefined })
    try {
      attempt(snapshot)
      return shed.map(({ address }) => address)
    } catch (error) {
      if (count >= files.length) throw error
    }
  }
}
