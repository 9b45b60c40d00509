import { rowOf } from '../../../contracts/v2/expect.js'
import { orRefusal, TapisError } from '../../client/errors.js'
import { listOf } from '../../client/shapes.js'
import { isEntry, isFileInfo } from '../../client/v2/shapes.js'
import type { FixtureItem } from '../../fixtures/types.js'
import type { Address } from '../../model/address.js'
import { ALL, bitsOf } from '../../model/permission.js'
import type { Grant } from '../../model/world.js'
import { CouldNotRun } from '../../runner/connection/errors.js'
import { toWire } from '../../runner/v2/account.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { childPath, listedItem, resultOf, type Summarize, type Survey } from '../survey.js'

const PAGE = 100

export interface ListedItem {
  item: FixtureItem
  /** The item's list of permissions. Absent if the caller may not read it. */
  entries: Grant[] | undefined
}

export function targetOf(system: string, route: 'pems' | 'listings', path: string): string {
  return toWire(system, { method: 'GET', route, path }).target
}

export function grantOf({ username, permission, recursive }: Entry): Grant {
  return { username, bits: bitsOf(permission), recursive }
}

/** Each item with its permissions, each directory before its contents. */
export async function walkTree(
  survey: Survey,
  { system, path: top }: Address,
): Promise<ListedItem[]> {
  const summarize = ({ name, type, length, lastModified }: FileInfo): unknown => [
    name,
    type,
    length,
    lastModified,
  ]
  const describe = (path: string, info: FileInfo): FixtureItem =>
    listedItem(path, info.type, info.length, info.lastModified)

  async function list(path: string, withContents: boolean): Promise<FileInfo[] | TapisError> {
    const target = targetOf(system, 'listings', path)
    if (withContents) return survey.askAll(target, PAGE, isFileInfo, summarize)
    const own: Summarize = (result) => [result].flat().filter(isFileInfo).map(summarize)
    return orRefusal(
      survey.ask(target, { limit: 1 }, own).then((answer) => resultOf(answer, listOf(isFileInfo))),
    )
  }

  async function visit(path: string, levels: number, listed?: FileInfo): Promise<ListedItem[]> {
    // The listing comes first: asked for its permissions, an item with no record gets a wrong owner.
    const listing = await list(path, levels > 0)
    const entries =
      listing instanceof TapisError
        ? listing
        : await survey.askAll(targetOf(system, 'pems', path), PAGE, isEntry, rowOf)
    const [own = listed, ...children] = listing instanceof TapisError ? [] : listing
    if (!own || (!listed && entries instanceof TapisError)) {
      throw entries instanceof TapisError ? entries : new CouldNotRun(`${path} lists as nothing.`)
    }
    if (entries instanceof TapisError) {
      survey.unseen.push(
        `${path}: its permissions${own.type === 'dir' ? ' and contents' : ''} (${entries.status})`,
      )
      return [{ item: describe(path, own), entries: undefined }]
    }
    survey.count(children.length)
    const below = await Promise.all(
      children.map((child) => visit(childPath(path, child.name), levels - 1, child)),
    )
    return [{ item: describe(path, own), entries: entries.map(grantOf) }, ...below.flat()]
  }

  survey.count(1)
  return visit(top, survey.options.depth)
}

/** One user's effective entry. */
export async function askAbout(
  survey: Survey,
  { system, path }: Address,
  username: string,
  { isChecked = true } = {},
): Promise<Grant | undefined> {
  const rows: Summarize = (result) => [result].flat().filter(isEntry).map(rowOf)
  const { result } = await survey.ask(
    targetOf(system, 'pems', path),
    { 'username.eq': username },
    isChecked ? rows : undefined,
  )
  return [result].flat().filter(isEntry).map(grantOf)[0]
}

/** How an owner, an admin or a home shows. A stored grant can look the same. */
export function isFullAccess(grant: Grant | undefined): boolean {
  return grant?.bits === ALL && grant.recursive
}
