import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { formatBytes, LIMITS } from '../../base/limits.js'
import { isRecord, systemReason } from '../../base/values.js'
import { checkAndIndex } from '../../fixtures/build-world.js'
import { FixtureError } from '../../fixtures/error.js'
import type { Syntax } from '../../fixtures/read.js'
import { read, readJson } from '../../fixtures/read.js'
import type { Fixture } from '../../fixtures/types.js'
import { isFileText } from '../../fixtures/unread.js'

/**
 * Reads a fixture file: YAML if its name ends in `.yaml` or `.yml`, and otherwise JSON.
 * @throws FixtureError
 * @example
 * const mock = createMock({ fixture: await loadFixture('world.yaml') })
 */
export function loadFixture(file: string): Promise<Fixture> {
  return loadWith(file, (value) => checkAndIndex(value).fixture)
}

export async function loadWith<T>(file: string, build: (value: unknown) => T): Promise<T> {
  const bytes = await readLimited(file).catch((error: unknown) => {
    if (isFileText(file)) throw new FixtureError("expected a file's path, but got its text")
    throw new FixtureError(systemReason(error), undefined, file)
  })
  if (isYamlName(file)) return read(bytes, file, (await import('./yaml.js')).readYaml, build)
  return read(bytes, file, /\.[cm]?[jt]sx?$/i.test(file) ? readScript : readJson, build)
}

/** A file with a script's name is fine as long as it holds JSON. */
const readScript: Syntax = (text, source) => {
  try {
    return readJson(text, source)
  } catch {
    const problem =
      'a fixture file must be JSON or YAML, and this is a script. Pass its fixture to createMock, or have it write JSON.stringify(fixture) to a .json file'
    throw new FixtureError(problem, undefined, source)
  }
}

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(file)
}

export async function readLimited(file: string): Promise<Buffer> {
  const limit = LIMITS.fixtureBytes
  const tooLarge = new Error(`the file is larger than the limit of ${formatBytes(limit)}`)
  if ((await stat(file)).size > limit) throw tooLarge
  // A pipe has no size to ask for, so the read is bounded as well.
  const bytes = Buffer.concat(await createReadStream(file, { end: limit }).toArray())
  if (bytes.length > limit) throw tooLarge
  return bytes
}

export async function isMissing(file: string): Promise<boolean> {
  return stat(file).then(
    () => false,
    (error: unknown) => isRecord(error) && error.code === 'ENOENT',
  )
}
