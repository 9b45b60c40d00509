import {
  closeSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writevSync,
} from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { isRecord, sum, systemReason } from '../../base/values.js'

const MOST_LINKS = 40
const RENAME_TRIES = 8

/**
 * Whatever happens meanwhile, the file holds either all of its old bytes or all of the new. It
 * blocks, since a trip to the thread pool for each step would take longer than the steps.
 */
export function writeAtomically(file: string, pieces: readonly Uint8Array[]): void {
  let temporary: string | undefined
  try {
    const target = followLinks(file)
    const old = statSync(target, { throwIfNoEntry: false })
    const handle = openSync(`${target}.${process.pid}.tmp`, 'w', old?.mode)
    temporary = `${target}.${process.pid}.tmp`
    try {
      // The umask has had its say in the mode that the file was opened with.
      if (old) fchmodSync(handle, old.mode)
      if (writevSync(handle, pieces) < sum(pieces, ({ length }) => length)) {
        throw new Error('the disk took only a part')
      }
      fsyncSync(handle)
    } finally {
      closeSync(handle)
    }
    renamePatiently(temporary, target)
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true })
    throw new Error(`Cannot write ${file}: ${systemReason(error)}`, { cause: error })
  }
}

/** The path that a write would land on, even through a link whose target does not exist yet. */
export function followLinks(file: string): string {
  let path = resolve(file)
  try {
    for (let count = 0; count < MOST_LINKS; count++) {
      path = join(realpathSync.native(dirname(path)), basename(path))
      if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break
      path = resolve(dirname(path), readlinkSync(path))
    }
  } catch {
    // The directory is missing or closed, which the write itself will say.
  }
  return path
}

/** On Windows a virus scanner or an editor can hold the target for a moment. */
function renamePatiently(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      renameSync(from, to)
      return
    } catch (error) {
      const mayPass = isRecord(error) && ['EPERM', 'EBUSY', 'EACCES'].includes(String(error.code))
      if (!mayPass || tries === RENAME_TRIES) throw error
      // The only way to sleep without giving up the turn.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 ** tries)
    }
  }
}

/** Clears what `writeAtomically` left beside a file in processes that were killed. */
export async function removeStaleTemporaries(file: string): Promise<void> {
  const target = followLinks(file)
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
