import { createHash } from 'node:crypto'
import { unwatchFile, watchFile } from 'node:fs'
import pLimit from 'p-limit'
import { messageOf } from '../../base/values.js'
import type { Fixture } from '../../fixtures/types.js'
import type { Namespaces } from '../../mock/namespaces.js'
import { errorLines, load, warningLines } from './open-fixture.js'

const POLL_MS = 200

/** Where a watch says what happened. Each line is plain text, which may hold anything. */
export interface Voice {
  say(line: string): void
  warn(line: string): void
}

/**
 * Polls, because many editors save by replacing the file, which ends a watch on it.
 * @param first What the file held when the mock started.
 * @returns A function that ends the watch.
 */
export function watchFixture(
  file: string,
  first: Fixture,
  namespaces: Namespaces,
  { say, warn }: Voice,
): () => void {
  let inUse = digestOf(first)
  let lastError: string | undefined

  async function reloadIfChanged(): Promise<void> {
    try {
      const loaded = await load(file)
      const digest = digestOf(loaded.fixture)
      if (digest !== inUse) {
        for (const line of warningLines(file, loaded)) warn(line)
        namespaces.replaceFixture(loaded.world)
        inUse = digest
        say(`Reloaded ${file}.`)
      } else if (lastError !== undefined) {
        say(`${file} is as it was before, so the mock keeps its state.`)
      }
      lastError = undefined
    } catch (error) {
      if (messageOf(error) === lastError) return
      lastError = messageOf(error)
      for (const line of errorLines(error)) warn(line)
      warn('The mock keeps its world until the file is mended.')
    }
  }
  const inTurn = pLimit(1)
  const look = (): Promise<void> => inTurn(reloadIfChanged)
  watchFile(file, { interval: POLL_MS, persistent: false }, look)
  // The watch knows nothing of a save between the first load and its own first poll.
  const firstLook = setTimeout(look, POLL_MS).unref()
  return () => {
    clearTimeout(firstLook)
    unwatchFile(file, look)
  }
}

function digestOf(fixture: Fixture): string {
  return createHash('sha256').update(JSON.stringify(fixture)).digest('hex')
}
