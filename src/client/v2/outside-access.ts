import type { Address } from '../../model/address.js'
import { isEveryone, NOBODY } from '../../model/grants.js'
import { joinPath, nameOf, parentOf, ROOT } from '../../model/path.js'
import type { Entry } from '../../v2/wire.js'
import { orItemError, TapisError } from '../errors.js'
import { isEntry } from './shapes.js'
import type { BasicCalls } from './tree.js'

/** What can give access to a tree from outside it, and so shows in none of its lists. */
export interface OutsideAccess {
  /** The parent's recursive entries. */
  inherited: Entry[]
  /** Recursive entries of siblings whose names start the tree's, which the service takes for parents (B1). */
  besides: { path: string; entry: Entry }[]
  /** Those who have a role on the system, as far as the caller may know, and a name that stands for everyone else. */
  roleHolders: string[]
  /** The parent or the siblings that could not be read. */
  unread: string[]
}

export async function findOutsideAccess(
  calls: BasicCalls,
  top: Address,
  caller: string,
): Promise<OutsideAccess> {
  const { files, permissions, systems } = calls
  const roles = await orItemError(systems.roles(top.system))
  const listed = roles instanceof TapisError ? [] : roles.map(({ username }) => username)
  const roleHolders = [...listed.filter((username) => !isEveryone(username)), NOBODY]
  const found: OutsideAccess = { inherited: [], besides: [], roleHolders, unread: [] }
  // The guide's short answer shows a server on which access is stored on each item, and nowhere else.
  const inherits = isEntry(await permissions.summary(top, caller))
  if (top.path === ROOT || !inherits) return found

  /** The listing comes first, as always, since the item may have no record. */
  async function read(
    path: string,
    limit?: number,
  ): Promise<{ names: string[]; entries: Entry[] }> {
    const address = { system: top.system, path }
    const listing = await orItemError(files.list(address, { limit }))
    const entries =
      listing instanceof TapisError ? listing : await orItemError(permissions.list(address))
    if (listing instanceof TapisError || entries instanceof TapisError) {
      found.unread.push(path)
      return { names: [], entries: [] }
    }
    return {
      names: listing.slice(1).map(({ name }) => name),
      entries: entries.filter(({ recursive }) => recursive),
    }
  }

  const directory = parentOf(top.path)
  const parent = await read(directory)
  found.inherited = parent.entries
  const ownName = nameOf(top.path)
  for (const name of parent.names.filter((each) => each !== ownName && ownName.startsWith(each))) {
    const path = joinPath(directory, name)
    for (const entry of (await read(path, 1)).entries) found.besides.push({ path, entry })
  }
  return found
}
