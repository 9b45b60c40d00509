import { messageOf } from '../../base/values.js'
import { checkAndIndex } from '../../fixtures/build-world.js'
import { BUNDLED, isFixtureName } from '../../fixtures/bundled.js'
import { FixtureError } from '../../fixtures/error.js'
import { formatPlace } from '../../fixtures/place.js'
import type { Fixture } from '../../fixtures/types.js'
import { isFileText } from '../../fixtures/unread.js'
import type { World } from '../../model/world.js'
import { isMissing, loadWith } from './files.js'
import { warningsFor } from './warnings/index.js'

// A bundled fixture or a file, as the commands and the Vite plugin take it.

const WARNINGS_SHOWN = 20

export interface Loaded {
  fixture: Fixture
  world: World
}

export async function load(nameOrFile: string): Promise<Loaded> {
  if (isFixtureName(nameOrFile)) return checkAndIndex(BUNDLED[nameOrFile].data)
  if (!isFileText(nameOrFile) && (await isMissing(nameOrFile))) {
    throw new Error(
      `${nameOrFile} is neither a file nor a bundled fixture (${Object.keys(BUNDLED).join(', ')}). To write a file, run: npx tapis-pems init`,
    )
  }
  return loadWith(nameOrFile, checkAndIndex)
}

/** What is valid in a file, but probably not meant. */
export function warningLines(nameOrFile: string, { fixture, world }: Loaded): string[] {
  const warnings = isFixtureName(nameOrFile) ? [] : warningsFor(fixture, world)
  const lines = warnings
    .slice(0, WARNINGS_SHOWN)
    .map(({ place, problem }) => `warning: ${nameOrFile}: ${formatPlace(place)}: ${problem}`)
  const unshown = warnings.length - lines.length
  return unshown > 0 ? [...lines, `warning: and ${unshown} more`] : lines
}

/** A fixture's error has a line for each mistake. */
export function errorLines(error: unknown): string[] {
  const messages = error instanceof FixtureError ? error.lines : [messageOf(error)]
  return messages.map((message) => `error: ${message}`)
}
