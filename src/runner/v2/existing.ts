import { rowOf } from '../../../contracts/v2/expect.js'
import { type Account, Skip } from '../../../contracts/v2/kit.js'
import { messageOf } from '../../base/values.js'
import { formatAddress } from '../../client/address.js'
import { isEntry, listOf } from '../../client/shapes.js'
import { isEveryone } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import type { Target } from '../options.js'
import { CouldNotRun } from '../report.js'
import { describeRefusal } from './account.js'
import type { Workspace } from './workspace.js'

const NEEDS_SCRATCH = 'needs items of its own, so --dir and the media routes'

/** The user's own items. Cases take turns on them, and their grants are put back after each. */
export function existingWorkspace(
  target: Target,
  janitor: Account,
  isMadeUp: (name: string) => boolean,
): Workspace {
  const { existingFile: file, existingDir: directory } = target
  const originals = new Map<string, Entry[]>()

  async function read(path: string): Promise<Entry[]> {
    const answer = await janitor.list(path, { limit: 10_000 })
    if (listOf(isEntry)(answer.result)) return answer.result
    throw new CouldNotRun(`The permissions on ${path} cannot be read (${describeRefusal(answer)}).`)
  }

  async function putBack(path: string, original: Entry[]): Promise<void> {
    let current = await read(path)
    const added = difference(current, original)
    for (const { username } of added)
      await janitor.grant(path, username, 'NONE', isMadeUp(username))
    if (added.length > 0) current = await read(path)
    // A recursive grant is never sent again, since that would overwrite the grants below.
    const lost = difference(original, current).filter(({ recursive }) => !recursive)
    // Grants for everyone go last, because the service adds their bits to any later grant.
    const turn = ({ username }: Entry): number => Number(isEveryone(username))
    for (const { username, permission } of lost.sort((a, b) => turn(a) - turn(b))) {
      await janitor.grant(path, username, nameOfFlags(permission))
    }
    if (lost.length > 0) current = await read(path)
    if (difference(current, original).length + difference(original, current).length === 0) return
    throw new CouldNotRun(
      `it had [${original.map(rowOf).join(', ')}] and has [${current.map(rowOf).join(', ')}]`,
    )
  }

  async function putAllBack(): Promise<string[]> {
    const leftovers: string[] = []
    for (const [path, original] of originals) {
      await putBack(path, original).catch((error: unknown) => {
        leftovers.push(
          `The grants on ${formatAddress({ system: target.system, path })} could not be put back: ${messageOf(error)}`,
        )
      })
    }
    return leftovers
  }

  const given = async <T>(value: T | undefined | false, lack: string): Promise<T> => {
    if (!value) throw new Skip(lack)
    return value
  }

  return {
    async open() {
      for (const path of target.named) {
        const entries = await read(path)
        const own = entries.find(({ username }) => username === janitor.name)
        if (own && !own.permission.write)
          throw new CouldNotRun(`${janitor.name} has no write access to ${path}.`)
        originals.set(path, entries)
      }
    },
    lacks(need) {
      if (need === 'files') return NEEDS_SCRATCH
      const isFragile = (entry: Entry): boolean =>
        entry.recursive !== (entry.username === janitor.name)
      const hasFragile = [...originals.values()].flat().some(isFragile)
      return need === 'wipe' && hasFragile
        ? 'would clear a grant that cannot be put back exactly'
        : undefined
    },
    itemsFor: () => ({
      file: () => given(file, 'needs --existing-file'),
      directory: () => given(directory, 'needs --existing-dir'),
      nested: () =>
        given(
          !!file && !!directory && file.startsWith(`${directory}/`) && { directory, file },
          'needs an --existing-file inside the --existing-dir',
        ),
      tree: () => given<string>(undefined, NEEDS_SCRATCH),
    }),
    afterCase: async () => void (await putAllBack()),
    close: putAllBack,
  }
}

function difference(entries: Entry[], others: Entry[]): Entry[] {
  const known = new Set(others.map(rowOf))
  return entries.filter((entry) => !known.has(rowOf(entry)))
}
