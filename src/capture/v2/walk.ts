import { rowOf } from '../../../contracts/v2/expect.js'
import { orItemError, TapisError } from '../../client/errors.js'
import type { GetPage } from '../../client/paging.js'
import { paged } from '../../client/paging.js'
import { isEntry, isFileInfo } from '../../client/v2/shapes.js'
import { v2Lister } from '../../client/v2/survey.js'
import type { WalkedItem } from '../../client/walk.js'
import type { FixtureItem } from '../../fixtures/types.js'
import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import { isPublicOrWorld, WILDCARD } from '../../model/grants.js'
import { ALL, bitsOf } from '../../model/permission.js'
import type { Grant } from '../../model/world.js'
import { usernameProblem } from '../../model/world.js'
import { CouldNotRun } from '../../runner/connection/errors.js'
import { OPERATIONS } from '../../v2/generated.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { listedItem, type Summarize, type Survey } from '../survey.js'

export interface ListedItem {
  item: FixtureItem
  /** The item's list of permissions. Absent if the caller may not read it. */
  entries: Grant[] | undefined
}

export function targetOf(id: 'listPermissions' | 'listFiles', { system, path }: Address): string {
  return fillPath(OPERATIONS[id], { systemId: system, path })
}

function grantOf({ username, permission, recursive }: Entry): Grant {
  return { username, bits: bitsOf(permission), recursive }
}

/** Each item with its permissions, each directory before its contents. */
export async function listItems(
  survey: Survey,
  { system, path: top }: Address,
): Promise<ListedItem[]> {
  const summarize = ({ name, type, length, lastModified }: FileInfo) => [
    name,
    type,
    length,
    lastModified,
  ]
  const listingOf = (path: string): string => targetOf('listFiles', { system, path })
  const lister = v2Lister((path, page) =>
    survey.askPage(listingOf(path), page, isFileInfo, summarize),
  )

  async function withPermissions({
    path,
    type,
    entry,
    refusal,
  }: WalkedItem<FileInfo>): Promise<ListedItem> {
    if (!entry) throw new CouldNotRun(`${path} lists as nothing.`)
    const item = listedItem(path, type, entry.length, entry.lastModified)
    const target = targetOf('listPermissions', { system, path })
    const getPage: GetPage<Entry> = (page) => survey.askPage(target, page, isEntry, rowOf)
    const entries = refusal ?? (await orItemError(paged({}, getPage)))
    if (!(entries instanceof TapisError)) return { item, entries: entries.map(grantOf) }
    if (path === top) throw entries
    const what = type === 'dir' ? 'its permissions and contents' : 'its permissions'
    survey.unseen.push(`${path}: ${what} (${entries.status})`)
    return { item, entries: undefined }
  }

  const walked = await survey.walk(lister, top, listingOf)
  return Promise.all(walked.map(withPermissions))
}

/** The entries among whatever a server answered. */
function entriesIn(result: unknown): Entry[] {
  return [result].flat().filter(isEntry)
}

/** One user's effective entry. */
export async function askAbout(
  survey: Survey,
  address: Address,
  username: string,
): Promise<Grant | undefined> {
  const rows: Summarize = (result) => entriesIn(result).map(rowOf)
  const { result } = await survey.ask(targetOf('listPermissions', address), {
    query: { 'username.eq': username },
    summarize: rows,
  })
  const [entry] = entriesIn(result)
  return entry && grantOf(entry)
}

/** How an owner, an admin or a home shows. A stored grant can look the same. */
export function isFullAccess(grant: Grant | undefined): boolean {
  return grant?.bits === ALL && grant.recursive
}

export function namesWithFullAccess(entries: readonly Grant[]): string[] {
  return entries.filter(isFullAccess).map(({ username }) => username)
}

export function isPerson(name: string): boolean {
  return !isPublicOrWorld(name) && name !== WILDCARD && !usernameProblem(name)
}
