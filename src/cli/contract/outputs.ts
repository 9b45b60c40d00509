import { access, constants, mkdir, stat } from 'node:fs/promises'
import { dirname, sep } from 'node:path'
import { isMissing } from '../../adapters/node/files.js'
import { followLinks, removeStaleTemporaries } from '../../adapters/node/write.js'
import { systemReason } from '../../base/values.js'
import type { ContractFlags } from './flags.js'

/** Finds out before the run, not after it, that its results would have nowhere to go. */
export async function prepareOutputs(flags: ContractFlags): Promise<void> {
  const { output, baseline } = flags
  if (output && baseline && overlap(followLinks(output), followLinks(baseline))) {
    throw new Error(`--output ${output} would take the place of --baseline ${baseline}.`)
  }
  const newBaseline = flags.updateBaseline ? baseline : undefined
  const files = [output, newBaseline].filter((file) => file !== undefined)
  for (const file of files) await checkFile(file).catch(cannotWrite(file))
  // A baseline is replaced by a new file beside it.
  if (newBaseline) await checkDirectoryOf(newBaseline).catch(cannotWrite(newBaseline))
  for (const file of files) {
    await mkdir(dirname(followLinks(file)), { recursive: true }).catch(cannotWrite(file))
    await removeStaleTemporaries(file)
  }
}

function overlap(one: string, other: string): boolean {
  return (one + sep).startsWith(other + sep) || other.startsWith(one + sep)
}

function cannotWrite(file: string): (error: unknown) => never {
  return (error) => {
    throw new Error(`Cannot write ${file}: ${systemReason(error)}`)
  }
}

async function checkFile(file: string): Promise<void> {
  const isNew = await isMissing(file)
  const isDirectory = isNew ? /[/\\]\.{0,2}$/.test(file) : (await stat(file)).isDirectory()
  if (isDirectory) throw new Error('it names a directory, not a file')
  return isNew ? checkDirectoryOf(file) : access(file, constants.W_OK)
}

/** Of directories that have yet to be made, the nearest that exists counts. */
async function checkDirectoryOf(file: string): Promise<void> {
  const directory = dirname(followLinks(file))
  const isToBeMade = (await isMissing(directory)) && directory !== dirname(directory)
  return isToBeMade ? checkDirectoryOf(directory) : access(directory, constants.W_OK)
}
