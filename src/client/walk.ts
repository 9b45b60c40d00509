import { LIMITS } from '../base/limits.js'
import { isOneSegment } from '../base/url.js'
import { mapInTurn, quote } from '../base/values.js'
import { chainOf, joinPath, pathProblem } from '../model/path.js'
import { orItemError, TapisError } from './errors.js'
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
  /** Whether the API would take this path for another. */
  misreads?(path: string): boolean
}

export interface WalkedItem<Entry> {
  path: string
  type: 'file' | 'dir'
  /** Of a link, this describes the link itself. Absent for a top directory that the API does not describe. */
  entry: Entry | undefined
  /** Why the item could not be listed. */
  refusal?: TapisError
  /** Why some or all of what is in it was not visited, be that a refusal or anything else. */
  gap?: string
}

export interface WalkOptions {
  /** How many levels below the top to go. By default, all. */
  depth?: number
  /** Visits siblings at the same time. The lister must then limit its own requests. */
  inParallel?: boolean
  /** Hears how many more items have been found, and may throw to stop the walk. */
  onFound?(count: number): void
}

/** A directory that repeats those above it is taken for a loop once it would lead to this many. */
const MOST_REPEATS = 1000

/**
 * An item and all below it, each directory just before its contents. A refusal at the top is
 * thrown. Whatever is odd further down is noted on its item as a gap, and the walk goes on.
 */
export async function walkTree<Entry extends ListedEntry>(
  lister: Lister<Entry>,
  top: string,
  { depth = Infinity, inParallel = false, onFound }: WalkOptions = {},
): Promise<WalkedItem<Entry>[]> {
  /** @param above The names in each directory on the way here. */
  async function visit(
    path: string,
    above: string[],
    listed?: Entry,
  ): Promise<WalkedItem<Entry>[]> {
    const wantsContents = above.length < depth && (!listed || listed.type === 'dir')
    const mayBeLink = listed !== undefined && listed.type !== 'dir' && listed.type !== 'file'
    const needsListing = !listed || wantsContents || mayBeLink || lister.listsEveryItem
    if (!needsListing) return [walked(path, listed)]

    const page = wantsContents ? {} : { limit: 1 }
    const listing = await orItemError(
      paged(page, (bounds) => lister.getPage(path, bounds), { size: lister.pageSize }),
    )
    if (listing instanceof TapisError) {
      if (!listed) throw listing
      const gap = `could not be listed: ${listing.message}`
      return [{ ...walked(path, listed), refusal: listing, gap }]
    }
    const { own, children } = lister.split(path, listing)
    if (listed && listed.type !== 'dir') {
      // v2 calls a link a file. Only its own listing, which is of the target, gives it away.
      const leadsToDirectory = own ? own.type === 'dir' : mayBeLink
      const gap = 'is a link to a directory, which was not followed'
      return [{ ...walked(path, listed), ...(leadsToDirectory && { gap }) }]
    }
    const item = walked(path, own ?? listed)
    if (!wantsContents || children.length === 0) return [item]

    const names = JSON.stringify(children.map(({ name }) => name))
    const repeats = above.filter((each) => each === names).length
    const endless = whyEndless(path, children, repeats)
    if (endless) return [{ ...item, gap: endless }]

    const odd = new Set(children.filter(({ name }) => !canBeNamed(path, name)))
    const reachable = children.filter((child) => !odd.has(child))
    if (odd.size > 0) {
      item.gap = `holds ${[...odd].map(({ name }) => quote(name)).join(', ')}, which no request can name`
    }
    onFound?.(reachable.length)
    const visitChild = (child: Entry) => visit(joinPath(path, child.name), [...above, names], child)
    const below = inParallel
      ? await Promise.all(reachable.map(visitChild))
      : await mapInTurn(reachable, visitChild)
    return [item, ...below.flat()]
  }

  function canBeNamed(directory: string, name: string): boolean {
    const path = joinPath(directory, name)
    return isOneSegment(name) && !pathProblem(path) && !lister.misreads?.(path)
  }

  onFound?.(1)
  return visit(top, [])
}

/** A server that follows links can show a loop as ordinary directories. */
function whyEndless(
  path: string,
  children: readonly ListedEntry[],
  repeats: number,
): string | undefined {
  if (chainOf(path).length > LIMITS.pathDepth) {
    return `goes on past the limit of ${LIMITS.pathDepth} levels, so it may be a loop`
  }
  const branches = children.filter(({ type }) => type === 'dir').length
  if (branches ** repeats > MOST_REPEATS)
    return 'repeats the directories above it, so it may be a loop'
  return undefined
}

function walked<Entry extends ListedEntry>(path: string, entry?: Entry): WalkedItem<Entry> {
  const isDirectory = !entry || entry.type === 'dir'
  return { path, type: isDirectory ? 'dir' : 'file', entry }
}
