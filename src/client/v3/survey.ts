import { byCodePoint, mapInTurn, sortedBy } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { joinPath, ROOT } from '../../model/path.js'
import { EVERYONE, type PathPermission } from '../../model/rows.js'
import { isMisread } from '../../v3/rules/paths.js'
import type { FileEntry, TapisSystem } from '../../v3/wire.js'
import { LONGEST_PAGE } from '../../v3/wire.js'
import { orItemError, orRefusal, TapisError } from '../errors.js'
import type { Lister, WalkedItem } from '../walk.js'
import { walkTree } from '../walk.js'
import type { V3FilesClient } from './files.js'
import type { V3PermissionsClient } from './permissions.js'
import type { V3SystemsClient } from './systems.js'

// v3 cannot list who holds a grant, so these ask about each user in turn.

export interface BasicCalls extends V3PermissionsClient {
  files: V3FilesClient
  systems: V3SystemsClient
}

/** One user's grant and share on a v3 path. */
export interface Holding {
  /** `~public` is everyone. */
  username: string
  /** What the user's grants on the path and above it give. */
  permission: PathPermission | null
  /** The closest path that is shared with the user, or `system` if the whole system is. */
  sharedAt: string | null
}

/** An item of a v3 tree, with the holdings of the users who were asked about. */
export interface V3TreeItem {
  path: string
  type: 'file' | 'dir'
  holdings: Holding[]
  /** Why the item's holdings or some of its contents are missing. */
  unreadable?: string
}

/** About the owner, these users, and all whom a share names. Only some callers may see a path's shares. */
export async function listHoldings(
  calls: BasicCalls,
  address: Address,
  users: readonly string[],
  known?: TapisSystem,
): Promise<Holding[]> {
  const system = known ?? (await calls.systems.get(address.system))
  const sharedAt = new Map(system.sharedWithUsers.map((username) => [username, 'system']))
  if (system.isPublic) sharedAt.set(EVERYONE, 'system')
  const info = await orRefusal(calls.shares(address))
  if (!(info instanceof TapisError)) {
    for (const { username, path } of sortedBy(info.userShareInfoSet, (each) => each.path)) {
      sharedAt.set(username, path)
    }
    if (info.isPublic) {
      sharedAt.set(EVERYONE, joinPath(ROOT, (info.isPublicPath ?? '').replace(/^\//, '')))
    }
  }
  const usernames = new Set([system.owner, ...users, ...sharedAt.keys()])
  const holdings: Holding[] = []
  for (const username of [...usernames].sort(byCodePoint)) {
    const permission =
      username === EVERYONE ? null : (await calls.show(address, username)).permission
    holdings.push({ username, permission, sharedAt: sharedAt.get(username) ?? null })
  }
  return holdings
}

export function v3Lister(getPage: Lister<FileEntry>['getPage']): Lister<FileEntry> {
  return {
    getPage,
    pageSize: LONGEST_PAGE,
    listsEveryItem: false,
    misreads: isMisread,
    split(path, listing) {
      // A file lists as itself, and a directory as its children alone.
      const own = listing.find((entry) => joinPath(ROOT, entry.path) === path)
      return { own, children: own ? [] : listing }
    },
  }
}

export function listTree({ files }: BasicCalls, top: Address): Promise<WalkedItem<FileEntry>[]> {
  const lister = v3Lister((path, page) => files.list({ ...top, path }, page))
  return walkTree(lister, top.path)
}

export async function surveyTree(
  calls: BasicCalls,
  top: Address,
  users: readonly string[],
): Promise<V3TreeItem[]> {
  const system = await calls.systems.get(top.system)
  return mapInTurn(await listTree(calls, top), async ({ path, type, refusal, gap }) => {
    const holdings = await orItemError(listHoldings(calls, { ...top, path }, users, system))
    if (holdings instanceof TapisError)
      return { path, type, unreadable: holdings.message, holdings: [] }
    const unreadable = refusal?.message ?? gap
    return { path, type, ...(unreadable && { unreadable }), holdings }
  })
}
