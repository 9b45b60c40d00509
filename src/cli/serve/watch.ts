import { watchFile } from 'node:fs'
import pLimit from 'p-limit'
import { printable } from '../../base/terminal.js'
import { isFixtureName } from '../../fixtures/bundled.js'
import type { Namespaces } from '../../mock/namespaces.js'
import { worldFrom } from '../fixture/worlds.js'
import { complain, complainOf, print } from '../shared/output.js'

const POLL_MS = 200

export function checkCanWatch({ fixture, state }: { fixture: string; state?: string }): void {
  if (isFixtureName(fixture)) {
    throw new Error('--watch needs a file: pass --fixture FILE. tapis-pems init writes one.')
  }
  if (state)
    throw new Error('Use --watch or --state, since a reload would replace the saved state.')
}

/** Polls, because many editors save by replacing the file, which ends a watch on it. */
export function watchFixture(file: string, namespaces: Namespaces): void {
  async function reload(): Promise<void> {
    try {
      namespaces.replaceFixture(await worldFrom(file, { warn: true }))
      print(printable(`Reloaded ${file}.`))
    } catch (error) {
      complainOf(error)
      complain('The mock keeps its world until the file is mended.')
    }
  }
  const inTurn = pLimit(1)
  watchFile(file, { interval: POLL_MS, persistent: false }, () => inTurn(reload))
}
