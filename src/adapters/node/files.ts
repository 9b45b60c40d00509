import { createReadStream } from 'node:fs'
import { open, readdir, realpath, rename, rm, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { formatBytes, LIMITS } from '../../base/limits.js'
import { isRecord, systemReason } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { readFixture } from '../../fixtures/read.js'
import type { Fixture } from '../../fixtures/types.js'

/**
 * Reads a fixture file: YAML if its name ends in `.yaml` or `.yml`, and otherwise JSON.
 * @throws FixtureError
 * @example
 * const mock = createMock({ fixture: await loadFixture('world.yaml') })
 */
export async function loadFixture(file: string): Promise<Fixture> {
  const bytes = await readLimited(file).catch((error: unknown) => {
    throw new FixtureError(systemReason(error), undefined, file)
  })
  const syntax = isYamlName(file) ? (await import('./yaml.js')).readYaml : undefined
  return readFixture(bytes, file, syntax)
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

/** Whatever happens meanwhile, the file holds either all of its old text or all of the new. */
export async function writeAtomically(file: string, pieces: Iterable<string>): Promise<void> {
  const target = await realpath(file).catch(() => file)
  const old = await stat(target).catch(() => undefined)
  const temporary = `${target}.${process.pid}.tmp`
  try {
    const handle = await open(temporary, 'w', old?.mode)
    try {
      for (const piece of pieces) await handle.appendFile(piece)
      await handle.sync()
    } finally {
      await handle.close()
    }
    await rename(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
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
