import { createHash } from 'node:crypto'
import { watchFile } from 'node:fs'
import pLimit from 'p-limit'
import { printable } from '../../base/terminal.js'
import { messageOf } from '../../base/values.js'
import { isFixtureName } from '../../fixtures/bundled.js'
import type { Fixture } from '../../fixtures/types.js'
import type { Namespaces } from '../../mock/namespaces.js'
import { load, printWarnings } from '../fixture/worlds.js'
import { complain, complainOf, print } from '../shared/output.js'

const POLL_MS = 200

export function checkCanWatch({ fixture, state }: { fixture: string; state?: string }): void {
  if (isFixtureName(fixture)) {
    throw new Error('--watch needs a file: pass --fixture FILE. tapis-pems init writes one.')
  }
  if (state)
    throw new Error('Use --watch or --state, since a reload would replace the saved state.')
}

/**
 * Polls, because many editors save by replacing the file, which ends a watch on it.
 * @param first What the file held when the mock started.
 */
export function watchFixture(file: string, first: Fixture, namespaces: Namespaces): void {
  let inUse = digestOf(first)
  let lastError: string | undefined

  async function reloadIfChanged(): Promise<void> {
    try {
      const loaded = await load(file)
      const digest = digestOf(loaded.fixture)
      if (digest !== inUse) {
        printWarnings(file, loaded)
        namespaces.replaceFixture(loaded.world)
        inUse = digest
        print(printable(`Reloaded ${file}.`))
      } else if (lastError !== undefined) {
        print(printable(`${file} is as it was before, so the mock keeps its state.`))
      }
      lastError = undefined
    } catch (error) {
      if (messageOf(error) === lastError) return
      lastError = messageOf(error)
      complainOf(error)
      complain('The mock keeps its world until the file is mended.')
    }
  }
  const inTurn = pLimit(1)
  const look = (): Promise<void> => inTurn(reloadIfChanged)
  watchFile(file, { interval: POLL_MS, persistent: false }, look)
  // The watch knows nothing of a save between the first load and its own first poll.
  setTimeout(look, POLL_MS).unref()
}

function digestOf(fixture: Fixture): string {
  return createHash('sha256').update(JSON.stringify(fixture)).digest('hex')
}
