import { byCodePoint } from '../../base/values.js'
import type { Address, Target } from '../../model/address.js'
import { isPublicOrWorld, NOBODY, WORLD } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { orErrorIf, orItemError, TapisError } from '../errors.js'
import type { CallOptions } from '../options.js'
import { countFound, eachItem, type Watched } from '../progress.js'
import type { Lister } from '../walk.js'
import { walkTree } from '../walk.js'
import type { FilesClient } from './files.js'
import type { PermissionsClient } from './permissions.js'
import type { SystemsClient } from './systems.js'

// A v2 list leaves out access that comes from a parent, a role or ownership. So a survey gathers
// every name that the server tells, and then asks about each by name.

export interface ListedItem {
  path: string
  /** The item's list of permissions. */
  entries: Entry[]
  /** Why the item's entries or some of its contents are missing. */
  unreadable?: string
}

/** An item of a v2 tree, with everyone's permissions on it. */
export interface TreeItem extends ListedItem {
  type: FileInfo['type']
  /** Those who have access, as the server answers when it is asked about them by name. */
  effective: Entry[]
}

export interface BasicCalls extends Watched {
  permissions: PermissionsClient
  files: FilesClient
  systems: SystemsClient
}

export function v2Lister(getPage: Lister<FileInfo>['getPage']): Lister<FileInfo> {
  return {
    getPage,
    pageSize: 100,
    // The service may have no record of an item. A listing makes one for the caller, while a
    // question about its permissions would give the item to the storage login.
    listsEveryItem: true,
    split: (_path, [own, ...children]) => ({ own, children }),
  }
}

/** Lists an item, so that a question about its permissions cannot give it to the storage login. */
export async function recordFirst(
  files: FilesClient,
  target: Target,
  options?: CallOptions,
): Promise<void> {
  // A server with only the permission routes lacks this one, and a missing item has no record to get.
  const isHarmless = (status: number): boolean => [400, 404, 405, 501].includes(status)
  await orErrorIf(files.list(target, { limit: 1, signal: options?.signal }), isHarmless)
}

/** An item and all below it with their lists, each directory just before its contents. */
export async function findItems(
  calls: BasicCalls,
  { system, path: top }: Address,
  depth = Infinity,
): Promise<Omit<TreeItem, 'effective'>[]> {
  const lister = v2Lister((path, page) => calls.files.list({ system, path }, page))
  const found = await walkTree(lister, top, { depth, onFound: countFound(calls) })
  return eachItem(calls, 'Reading', found, async ({ path, type, refusal, gap }) => {
    const entries = refusal ?? (await orItemError(calls.permissions.list({ system, path })))
    if (!(entries instanceof TapisError))
      return { path, type, entries, ...(gap && { unreadable: gap }) }
    if (path === top) throw entries
    return { path, type, entries: [], unreadable: entries.message }
  })
}

/** Everyone in the items' lists, their makers, the system's role holders, and a name that stands for the rest. */
export async function findUsers(
  calls: BasicCalls,
  system: string,
  items: readonly ListedItem[],
  others: readonly string[] = [],
): Promise<string[]> {
  // The real service lists no owner, but an item's history starts with its maker.
  const histories = await eachItem(calls, 'Finding owners', items, ({ path }) =>
    orNone(calls.files.history({ system, path }, { limit: 1 })),
  )
  const makings = histories.flat().filter(({ status }) => !/^(PERMISSION|DOWNLOAD)/.test(status))
  const roles = await orNone(calls.systems.roles(system))
  const usernames = new Set([
    ...items.flatMap(({ entries }) => entries.map(({ username }) => username)),
    ...makings.map(({ createdBy }) => createdBy),
    ...roles.map(({ username }) => username).filter((username) => !isPublicOrWorld(username)),
    ...others,
  ])
  return [...[...usernames].sort(byCodePoint), NOBODY]
}

async function orNone<T>(call: Promise<T[]>): Promise<T[]> {
  const answer = await orItemError(call)
  return answer instanceof TapisError ? [] : answer
}

/** Which of these users have access to an item. It asks the server about each by name. */
export async function askAccess(
  { permissions }: BasicCalls,
  address: Address,
  usernames: readonly string[],
): Promise<Entry[] | TapisError> {
  const holders: Entry[] = []
  for (const username of usernames) {
    const entry = await orItemError(permissions.show(address, username))
    if (entry instanceof TapisError) return entry
    if (nameOfFlags(entry.permission) === 'NONE') continue
    if (username !== NOBODY) holders.push({ ...entry, username })
    else if (!holders.some((each) => isPublicOrWorld(each.username))) {
      holders.push({ ...entry, username: WORLD })
    }
  }
  return holders
}

/** Adds to each item who has access to it. It also gives the names that it asked about. */
export async function survey<Item extends ListedItem>(
  calls: BasicCalls,
  system: string,
  listed: readonly Item[],
  users?: readonly string[],
): Promise<{ items: (Item & Pick<TreeItem, 'effective'>)[]; usernames: string[] }> {
  const usernames = await findUsers(calls, system, listed, users)
  const items = await eachItem(calls, 'Checking', listed, async (item) => {
    const effective = await askAccess(calls, { system, path: item.path }, usernames)
    return effective instanceof TapisError
      ? { unreadable: effective.message, ...item, effective: [] }
      : { ...item, effective }
  })
  return { items, usernames: withoutNobody(usernames) }
}

export function withoutNobody(usernames: readonly string[]): string[] {
  return usernames.filter((username) => username !== NOBODY)
}
