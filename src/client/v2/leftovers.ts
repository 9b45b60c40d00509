import type { Address } from '../../model/address.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { TapisError } from '../errors.js'
import { eachItem } from '../progress.js'
import { askAccess, type BasicCalls, type ListedItem, withoutNobody } from './survey.js'

/** Access that a removal could not clear. */
export interface Leftover {
  path: string
  /** Absent where the item could not be read in full. */
  username?: string
  reason: string
}

/** What the server said after a removal. */
export interface Findings {
  items: number
  /** Those who were asked about on each item. */
  users: string[]
  /** Those who keep full access that no drop is meant to remove: the top item's owner, role holders and the caller. */
  kept: string[]
  /** Everyone else who has access. The removal succeeded if this and `unchecked` are empty. */
  leftovers: Leftover[]
  /** The items that the caller could not read back, such as those on which its own access went too. */
  unchecked: string[]
}

export interface ClearedItem extends ListedItem {
  /** Why a user's revoke failed, by username. */
  failures?: Map<string, string>
}

/** Asks about each user on each item, and names all who have access and were not meant to keep it. */
export async function findLeftovers(
  calls: BasicCalls,
  top: Address,
  items: readonly ClearedItem[],
  usernames: readonly string[],
  mayKeep: readonly string[] = [],
): Promise<Findings> {
  const kept = new Set<string>()
  const leftovers: Leftover[] = []
  const unchecked: string[] = []
  await eachItem(calls, 'Checking', items, async ({ path, unreadable, failures }) => {
    if (unreadable) leftovers.push({ path, reason: `was not checked in full: ${unreadable}` })
    const holders = await askAccess(calls, { ...top, path }, usernames)
    if (holders instanceof TapisError) {
      unchecked.push(path)
      for (const [username, why] of failures ?? []) {
        leftovers.push({ path, username, reason: `may remain: ${why}` })
      }
      return
    }
    for (const entry of holders) {
      const { username, permission } = entry
      const failure = failures?.get(username)
      if (mayKeep.includes(username) && looksLikeOwner(entry) && !failure) {
        kept.add(username)
        continue
      }
      const why = failure ?? (looksLikeOwner(entry) ? MAY_OWN : MAY_INHERIT)
      leftovers.push({ path, username, reason: `still has ${nameOfFlags(permission)}: ${why}` })
    }
  })
  return {
    items: items.length,
    users: withoutNobody(usernames),
    kept: [...kept].sort(),
    leftovers,
    unchecked,
  }
}

const MAY_INHERIT = 'a grant there or above, to them or to everyone, or a role may give it'
const MAY_OWN = 'they may own it, or have a role, or a grant there or above'

/** How owners, admins and role holders are listed. A stored grant can look the same. */
export function looksLikeOwner(entry: Entry): boolean {
  return entry.recursive && nameOfFlags(entry.permission) === 'ALL'
}
