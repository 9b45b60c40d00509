import { sortedBy } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { joinPath, ROOT } from '../../model/path.js'
import { EVERYONE, type PathPermission } from '../../model/rows.js'
import type { FileEntry, TapisSystem } from '../../v3/wire.js'
import { orRefusal, TapisError } from '../errors.js'
import type { V3FilesClient } from './files.js'
import type { V3PermissionsClient } from './permissions.js'
import type { V3SystemsClient } from './systems.js'

// v3 cannot list who holds a grant, so these ask about each user in turn.

export interface BasicCalls extends V3PermissionsClient {
  files: V3FilesClient
  systems: V3SystemsClient
}

export interface Holding {
  /** `~public` is everyone. */
  username: string
  /** What the user's grants on the path and above it give. */
  permission: PathPermission | null
  /** The closest path that is shared with the user, or `system` if the whole system is. */
  sharedAt: string | null
}

export interface V3TreeItem {
  path: string
  type: 'file' | 'dir'
  holdings: Holding[]
  /** Why the item's contents are missing, if the caller may not list it. */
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
  const holdings: Holding[] = []
  for (const username of sortedBy(
    new Set([system.owner, ...users, ...sharedAt.keys()]),
    (name) => name,
  )) {
    const permission =
      username === EVERYONE ? null : (await calls.show(address, username)).permission
    holdings.push({ username, permission, sharedAt: sharedAt.get(username) ?? null })
  }
  return holdings
}

/** An item and all below it, each directory just before its contents. */
export async function* walk(
  { files }: Pick<BasicCalls, 'files'>,
  top: Address,
  knownType?: FileEntry['type'],
): AsyncGenerator<Omit<V3TreeItem, 'holdings'>> {
  const { path } = top
  if (knownType && knownType !== 'dir') return yield { path, type: 'file' }
  // Only the top has no known type, and a refusal there is the caller's to hear.
  const entries = await (knownType ? orRefusal(files.list(top)) : files.list(top))
  if (entries instanceof TapisError) return yield { path, type: 'dir', unreadable: entries.message }
  const isFile = entries.some((entry) => joinPath(ROOT, entry.path) === path)
  yield { path, type: isFile ? 'file' : 'dir' }
  for (const { name, type } of isFile ? [] : entries) {
    yield* walk({ files }, { ...top, path: joinPath(path, name) }, type)
  }
}

export async function surveyTree(
  calls: BasicCalls,
  top: Address,
  users: readonly string[],
): Promise<V3TreeItem[]> {
  const system = await calls.systems.get(top.system)
  const items: V3TreeItem[] = []
  for await (const item of walk(calls, top)) {
    items.push({
      ...item,
      holdings: await listHoldings(calls, { ...top, path: item.path }, users, system),
    })
  }
  return items
}
