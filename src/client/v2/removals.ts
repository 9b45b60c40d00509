import type { Address } from '../../model/address.js'
import { isPublicOrWorld, WILDCARD } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { orItemError, TapisError } from '../errors.js'
import { eachItem } from '../progress.js'
import { type Findings, findLeftovers, type Leftover, looksLikeOwner } from './leftovers.js'
import { findNeighbours, type Neighbour } from './outside-access.js'
import { type BasicCalls, findItems, findUsers, type ListedItem } from './survey.js'

/** What a thorough drop came to. */
export interface DropReport extends Findings {
  /** The parent and siblings that were listed, since their grants can reach the tree. On the real service a listing makes a record. */
  listedOutside: string[]
  /** Those that the caller may not read. Someone whom only they name was not asked about. */
  unseenOutside: string[]
}

/** Clears a tree without trusting DELETE: revokes user by user, then asks who is left. */
export async function dropThoroughly(
  calls: BasicCalls,
  top: Address,
  caller: string,
  users: readonly string[] = [],
): Promise<DropReport> {
  const items = await findItems(calls, top)
  const neighbours = await findNeighbours(calls, top, caller)
  const outsiders = neighbours.flatMap(({ entries = [] }) => entries.map(nameIn))
  const usernames = await findUsers(calls, top.system, items, [...outsiders, ...users])

  // From the bottom up, because the caller's own access may come from a directory above.
  const cleared = await eachItem(calls, 'Revoking', items.toReversed(), async (item) => ({
    ...item,
    failures: await clearItem(calls, { ...top, path: item.path }, item.entries, caller),
  }))

  const owners = [caller, ...(await findOwners(calls, top, items))]
  const findings = await findLeftovers(calls, top, cleared.reverse(), usernames, owners)
  return {
    ...findings,
    leftovers: [...findings.leftovers, ...leftByPrefix(top, neighbours.slice(1), findings)],
    listedOutside: neighbours.filter(({ entries }) => entries).map(({ path }) => path),
    unseenOutside: neighbours.filter(({ entries }) => !entries).map(({ path }) => path),
  }
}

/** Those whom a drop is not meant to remove: the top still lists them in full, and they had no lesser grant. */
export async function findOwners(
  { permissions }: BasicCalls,
  top: Address,
  before: readonly ListedItem[],
): Promise<string[]> {
  const listed = await orItemError(permissions.list(top))
  if (listed instanceof TapisError) return []
  const grants = before.flatMap(({ entries }) => entries).filter((each) => !looksLikeOwner(each))
  const grantees = new Set(grants.map(nameIn))
  return listed
    .filter(looksLikeOwner)
    .map(nameIn)
    .filter((username) => !grantees.has(username))
}

function nameIn({ username }: Entry): string {
  return username
}

/** Added even if the server shows no access for the user, since only their own request would prove it. */
function leftByPrefix(
  { path }: Address,
  siblings: readonly Neighbour[],
  { kept }: Findings,
): Leftover[] {
  return siblings.flatMap(({ path: sibling, entries = [] }) =>
    entries
      .filter(({ recursive, permission }) => recursive && nameOfFlags(permission) !== 'NONE')
      .filter(({ username }) => !kept.includes(username))
      .map(({ username, permission }) => ({
        path,
        username,
        reason: `may still have ${nameOfFlags(permission)}: the real service takes ${sibling} for its parent, since the names start alike (B1)`,
      })),
  )
}

const ORDER = { ordinary: 0, perhapsOwner: 1, everyone: 2, caller: 3 }

/** The revokes that can cost the caller the right to go on come last. */
function revokeOrder(entry: Entry, caller: string): number {
  if (entry.username === caller) return ORDER.caller
  if (isPublicOrWorld(entry.username)) return ORDER.everyone
  return looksLikeOwner(entry) ? ORDER.perhapsOwner : ORDER.ordinary
}

/** Gives why a revoke failed, by username. */
async function clearItem(
  { permissions }: BasicCalls,
  address: Address,
  entries: readonly Entry[],
  caller: string,
): Promise<Map<string, string>> {
  const named = entries.filter(({ username }) => username !== WILDCARD)
  const failures = new Map<string, string>()
  if (named.length < entries.length) {
    failures.set(WILDCARD, "only the item's owner can remove this name")
  }

  let last: Entry | undefined
  for (const entry of named.sort((a, b) => revokeOrder(a, caller) - revokeOrder(b, caller))) {
    const answer = await orItemError(permissions.revoke(address, entry.username))
    if (!(answer instanceof TapisError)) {
      last = entry
      continue
    }
    // Revoking one other person locks the caller out only if it was the owner, which clears all.
    if (answer.status === 403 && last && !isPublicOrWorld(last.username)) return new Map()
    failures.set(entry.username, answer.message)
  }
  return failures
}
