import { Skip } from '../../../contracts/case.js'
import { rowOf } from '../../../contracts/v2/expect.js'
import type { Account } from '../../../contracts/v2/kit.js'
import { messageOf, seconds } from '../../base/values.js'
import { listOf } from '../../client/shapes.js'
import { isEntry } from '../../client/v2/shapes.js'
import { formatAddress } from '../../model/address.js'
import { isPublicOrWorld } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun } from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { RunSettings } from '../options.js'
import { readBackMs } from '../suite/helpers.js'
import {
  checkOwnerByService,
  hasFullAccess,
  implicitNames,
  isListedToOthers,
  notOwned,
} from './ownership.js'
import type { Workspace } from './workspace.js'

const NEEDS_SCRATCH = 'needs items of its own, so --dir and the media routes'

/** The user's own items. Cases take turns on them, and their grants are put back after each. */
export function existingWorkspace(
  settings: RunSettings,
  cleaner: Account,
  grantee: Account,
  nobody: (label: string) => string,
): Workspace {
  const { existingFile: file, existingDir: directory } = settings
  const originals = new Map<string, Entry[]>()
  const addressOf = (path: string): string => formatAddress({ system: settings.system, path })
  const marker = nobody('marker')
  let hasUnrestorableGrant = false
  let isDirty = false
  let wasUsed = false

  async function read(path: string): Promise<Entry[]> {
    const answer = await cleaner.list(path, { limit: 10_000 })
    if (listOf(isEntry)(answer.result)) return answer.result
    throw new CouldNotRun(`The permissions on ${path} cannot be read (${describeRefusal(answer)}).`)
  }

  /** Reads once all earlier changes show. That is so when a marker grant has come and gone. */
  async function readFresh(path: string): Promise<Entry[]> {
    const isMarked = (entries: Entry[]): boolean =>
      entries.some(({ username }) => username === marker)
    const shown = async (marked: boolean): Promise<Entry[] | undefined> => {
      await cleaner.grant(path, marker, marked ? 'EXECUTE' : 'NONE')
      const entries = await until(
        () => read(path),
        (each) => isMarked(each) === marked,
        readBackMs(settings),
      )
      return isMarked(entries) === marked ? entries : undefined
    }
    const before = await shown(true)
    const after = await shown(false)
    if (before && after) return after
    throw new CouldNotRun(
      `changes to it did not show within ${seconds(readBackMs(settings))}, so they cannot be read back`,
    )
  }

  async function putBack(path: string, original: Entry[], look: typeof read): Promise<void> {
    let current = await look(path)
    // A grant that came back without its flag is better than none.
    const wasThere = (entry: Entry): boolean =>
      entry.username !== cleaner.name &&
      original.some((old) => old.recursive && rowOf(old) === rowOf({ ...entry, recursive: true }))
    const added = missingFrom(current, original).filter((entry) => !wasThere(entry))
    for (const { username } of added) {
      await cleaner.grant(path, username, 'NONE', username.startsWith(nobody('')))
    }
    if (added.length > 0) current = await look(path)
    // Never recursively, since that would overwrite the grants below.
    const canGrantAgain = ({ recursive, username }: Entry): boolean => {
      if (!recursive) return true
      return path === file && username !== cleaner.name
    }
    const lost = missingFrom(original, current).filter(canGrantAgain)
    // Grants for everyone go last, because the service adds their bits to any later grant.
    const forUsers = lost.filter(({ username }) => !isPublicOrWorld(username))
    const forEveryone = lost.filter(({ username }) => isPublicOrWorld(username))
    for (const { username, permission } of [...forUsers, ...forEveryone]) {
      await cleaner.grant(path, username, nameOfFlags(permission))
    }
    if (lost.length > 0) current = await look(path)
    if (missingFrom(current, original).length + missingFrom(original, current).length === 0) return
    throw new CouldNotRun(
      `it had [${original.map(rowOf).join(', ')}] and has [${current.map(rowOf).join(', ')}]`,
    )
  }

  async function putAllBack(look: typeof read): Promise<string[]> {
    const leftovers: string[] = []
    for (const [path, original] of originals) {
      await putBack(path, original, look).catch((error: unknown) => {
        leftovers.push(
          `The grants on ${addressOf(path)} could not be put back: ${messageOf(error)}`,
        )
      })
    }
    return leftovers
  }

  /** A plain grant can be put back. The owner's row, like the implicit ones, is not stored at all. */
  function isUnrestorable(entry: Entry, implicit: readonly unknown[]): boolean {
    const isImplicit = hasFullAccess(entry) && implicit.includes(entry.username)
    return entry.recursive && entry.username !== cleaner.name && !isImplicit
  }

  async function checkOwnerOnService(path: string, implicit: readonly unknown[]): Promise<void> {
    wasUsed = true
    const mayBeStored = !implicit.includes(cleaner.name)
    if (mayBeStored && (await isListedToOthers(settings, cleaner, grantee, path))) {
      throw notOwned(cleaner, path, "their access comes from a grant or an admin's role")
    }
    if (!hasUnrestorableGrant) await checkOwnerByService(cleaner, path, nobody('probe'), readFresh)
  }

  /** Hands a case its items, or skips it with the reason why there are none. */
  async function use<T>(value: T | undefined, reason: string, flags: string[]): Promise<T> {
    if (!value) throw new Skip(reason, flags)
    isDirty = true
    wasUsed = true
    return value
  }

  return {
    atRisk: `the suite's grants on ${settings.namedPaths.map(addressOf).join(' and ')}`,
    preamble: [],
    async open(profile) {
      for (const path of settings.namedPaths) {
        const entries = await read(path)
        const own = entries.find(({ username }) => username === cleaner.name)
        if (!own || !hasFullAccess(own)) {
          const sign = own ? `its list has "${rowOf(own)}"` : 'its list leaves them out'
          throw notOwned(cleaner, path, `${sign}, where an owner has ALL recursive`)
        }
        originals.set(path, entries)
      }
      const implicit = profile === 'service' ? await implicitNames(settings, cleaner) : []
      const entries = [...originals.values()].flat()
      hasUnrestorableGrant = entries.some((entry) => isUnrestorable(entry, implicit))
      // By the guide, the list is proof enough: it shows the owner whoever asks.
      if (profile === 'guide') return
      for (const path of settings.namedPaths) await checkOwnerOnService(path, implicit)
      await putAllBack(readFresh)
    },
    lacks(need) {
      if (need === 'files') return NEEDS_SCRATCH
      return need === 'wipe' && hasUnrestorableGrant
        ? "would clear a recursive grant, or an admin's row that looks like one"
        : undefined
    },
    itemsFor: () => ({
      file: () => use(file, 'needs --existing-file', ['--existing-file']),
      directory: () => use(directory, 'needs --existing-dir', ['--existing-dir']),
      nested() {
        const isNested = file && directory && file.startsWith(`${directory}/`)
        return use(
          isNested ? { directory, file } : undefined,
          'needs an --existing-file inside the --existing-dir',
          file && directory ? [] : [file ? '--existing-dir' : '--existing-file'],
        )
      },
      tree: () => use<string>(undefined, NEEDS_SCRATCH, ['--dir']),
    }),
    async tidy() {
      if (isDirty) await putAllBack(settings.settleMs > 0 ? readFresh : read)
      isDirty = false
    },
    close: async () => (wasUsed ? putAllBack(readFresh) : []),
  }
}

function missingFrom(entries: Entry[], others: Entry[]): Entry[] {
  const known = new Set(others.map(rowOf))
  return entries.filter((entry) => !known.has(rowOf(entry)))
}
