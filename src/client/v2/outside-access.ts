import type { Address } from '../../model/address.js'
import { joinPath, nameOf, parentOf, ROOT } from '../../model/path.js'
import type { Entry } from '../../v2/wire.js'
import { orItemError, TapisError } from '../errors.js'
import { isEntry } from './shapes.js'
import type { BasicCalls } from './survey.js'

/** An item outside a tree whose recursive grants can reach into it. */
export interface Neighbour {
  path: string
  /** Absent if the item could not be read. */
  entries?: Entry[]
}

/** The tree's parent, and then each sibling whose name starts the tree's, which the service takes for a parent (B1). */
export async function findNeighbours(
  { files, permissions }: BasicCalls,
  top: Address,
  caller: string,
): Promise<Neighbour[]> {
  // The guide's short answer shows a server on which access is stored on each item, and nowhere else.
  const inherits = isEntry(await permissions.summary(top, caller))
  if (top.path === ROOT || !inherits) return []

  const neighbours: Neighbour[] = []
  /** Gives the names in it. The listing comes first, as always, since the item may have no record. */
  async function read(path: string, limit?: number): Promise<string[]> {
    const address = { system: top.system, path }
    const listing = await orItemError(files.list(address, { limit }))
    const entries =
      listing instanceof TapisError ? listing : await orItemError(permissions.list(address))
    neighbours.push({ path, ...(Array.isArray(entries) && { entries }) })
    return listing instanceof TapisError ? [] : listing.slice(1).map(({ name }) => name)
  }

  const parent = parentOf(top.path)
  const ownName = nameOf(top.path)
  for (const name of await read(parent)) {
    if (name !== ownName && ownName.startsWith(name)) await read(joinPath(parent, name), 1)
  }
  return neighbours
}
