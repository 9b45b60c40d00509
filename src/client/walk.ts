import { isOneSegment } from '../base/url.js'
import { mapInTurn, quote } from '../base/values.js'
import { joinPath } from '../model/path.js'
import { orRefusal, TapisError } from './errors.js'
import { paged } from './paging.js'

// The one walk over a server's tree, for the clients and capture.

export interface ListedEntry {
  name: string
  type: string
}

/** How an API lists its items. */
export interface Lister<Entry extends ListedEntry> {
  /** One page of an item's listing. A refusal throws `TapisError`. */
  getPage(path: string, page: { limit: number; offset?: number }): Promise<Entry[]>
  pageSize: number
  /** Whether each item needs a listing of its own, even when its contents are not wanted. */
  listsEveryItem: boolean
  /** Tells an item's own entry, if its listing has one, from those of its children. */
  split(path: string, listing: Entry[]): { own: Entry | undefined; children: Entry[] }
}

export interface WalkedItem<Entry> {
  path: string
  type: 'file' | 'dir'
  /** Absent for a top directory that the API does not describe. */
  entry: Entry | undefined
  /** Why the item could not be listed. */
  refusal?: TapisError
}

export interface WalkOptions {
  /** How many levels below the top to go. By default, all. */
  depth?: number
  /** Visits siblings at the same time. The lister must then limit its own requests. */
  inParallel?: boolean
  /** Hears how many more items have been found, and may throw to stop the walk. */
  onFound?(count: number): void
}

/**
 * An item and all below it, each directory just before its contents. A refusal at the top is
 * thrown, and one further down is noted on its item.
 */
export async function walkTree<Entry extends ListedEntry>(
  lister: Lister<Entry>,
  top: string,
  { depth = Infinity, inParallel = false, onFound }: WalkOptions = {},
): Promise<WalkedItem<Entry>[]> {
  async function visit(path: string, levels: number, listed?: Entry): Promise<WalkedItem<Entry>[]> {
    const wantsContents = levels > 0 && (!listed || listed.type === 'dir')
    if (listed && !wantsContents && !lister.listsEveryItem) return [walked(path, listed)]

    const page = wantsContents ? {} : { limit: 1 }
    const listing = await orRefusal(
      paged(page, (bounds) => lister.getPage(path, bounds), { size: lister.pageSize }),
    )
    if (listing instanceof TapisError) {
      if (!listed) throw listing
      return [{ ...walked(path, listed), refusal: listing }]
    }
    const { own = listed, children } = lister.split(path, listing)
    if (!wantsContents) return [walked(path, own)]

    onFound?.(children.length)
    const visitChild = (child: Entry) => visit(childPath(path, child.name), levels - 1, child)
    const below = inParallel
      ? await Promise.all(children.map(visitChild))
      : await mapInTurn(children, visitChild)
    return [walked(path, own), ...below.flat()]
  }

  onFound?.(1)
  return visit(top, depth)
}

function walked<Entry extends ListedEntry>(path: string, entry?: Entry): WalkedItem<Entry> {
  const isDirectory = !entry || entry.type === 'dir'
  return { path, type: isDirectory ? 'dir' : 'file', entry }
}

function childPath(directory: string, name: string): string {
  if (isOneSegment(name)) return joinPath(directory, name)
  throw new Error(`${directory} lists an item called ${quote(name)}, which cannot be a name.`)
}
