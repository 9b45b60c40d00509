import {
  closeSync,
  createReadStream,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writevSync,
} from 'node:fs'
import { readdir, realpath, rm, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { formatBytes, LIMITS } from '../../base/limits.js'
import { isRecord, sum, systemReason } from '../../base/values.js'
import { parseFixture } from '../../fixtures/build-world.js'
import { FixtureError } from '../../fixtures/error.js'
import { read, readJson } from '../../fixtures/read.js'
import type { Fixture } from '../../fixtures/types.js'

/**
 * Reads a fixture file: YAML if its name ends in `.yaml` or `.yml`, and otherwise JSON.
 * @throws FixtureError
 * @example
 * const mock = createMock({ fixture: await loadFixture('world.yaml') })
 */
export function loadFixture(file: string): Promise<Fixture> {
  return loadWith(file, parseFixture)
}

export async function loadWith<T>(file: string, build: (value: unknown) => T): Promise<T> {
  const bytes = await readLimited(file).catch((error: unknown) => {
    throw new FixtureError(systemReason(error), undefined, file)
  })
  const syntax = isYamlName(file) ? (await import('./yaml.js')).readYaml : readJson
  return read(bytes, file, syntax, build)
}

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(file)
}

async function readLimited(file: string): Promise<Buffer> {
  const limit = LIMITS.fixtureBytes
  const tooLarge = new Error(`the file is larger than the limit of ${formatBytes(limit)}`)
  if ((await stat(file)).size > limit) throw tooLarge
  // A pipe has no size to ask for, so the read is bounded as well.
  const bytes = Buffer.concat(await createReadStream(file, { end: limit }).toArray())
  if (bytes.length > limit) throw tooLarge
  return bytes
}

/**
 * Whatever happens meanwhile, the file holds either all of its old bytes or all of the new. It
 * blocks, since a trip to the thread pool for each step would take longer than the steps.
 */
export function writeAtomically(file: string, pieces: readonly Uint8Array[]): void {
  let temporary: string | undefined
  try {
    const old = statSync(file, { throwIfNoEntry: false })
    const target = old ? realpathSync.native(file) : file
    const handle = openSync(`${target}.${process.pid}.tmp`, 'w', old?.mode)
    temporary = `${target}.${process.pid}.tmp`
    try {
      if (writevSync(handle, pieces) < sum(pieces, ({ length }) => length)) {
        throw new Error('the disk took only a part')
      }
      fsyncSync(handle)
    } finally {
      closeSync(handle)
    }
    renameSync(temporary, target)
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true })
    throw new Error(`Cannot write ${file}: ${systemReason(error)}`, { cause: error })
  }
}

/** Clears what `writeAtomically` left beside a file in processes that were killed. */
export async function removeStaleTemporaries(file: string): Promise<void> {
  const target = await realpath(file).catch(() => file)
  for (const name of await readdir(dirname(target)).catch(() => [])) {
    const [, base, pid] = /^(.*)\.(\d+)\.tmp$/s.exec(name) ?? []
    if (base !== basename(target) || isAnotherProcess(Number(pid))) continue
    await rm(join(dirname(target), name)).catch(() => undefined)
  }
}

function isAnotherProcess(pid: number): boolean {
  try {
    // Signal 0 does nothing, but throws if there is no such process.
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return isRecord(error) && error.code === 'EPERM'
  }
}

export async function isMissing(file: string): Promise<boolean> {
  return stat(file).then(
    () => false,
    (error: unknown) => isRecord(error) && error.code === 'ENOENT',
  )
}
