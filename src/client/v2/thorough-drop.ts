import type { Address } from '../../model/address.js'
import { isEveryone, NOBODY, WILDCARD, WORLD } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { orItemError, TapisError } from '../errors.js'
import type { OutsideAccess } from './outside-access.js'
import { findOutsideAccess } from './outside-access.js'
import type { PermissionsClient } from './permissions.js'
import type { BasicCalls, TreeItem } from './tree.js'
import { permissionTree } from './tree.js'

/** Access that a thorough drop could not clear. */
export interface Leftover {
  path: string
  /** Absent where the item could not be read at all. */
  username?: string
  reason: string
}

/** What a thorough drop came to. */
export interface DropReport {
  items: number
  /** Those who still have full access as owners or by a role, which no drop can remove. */
  kept: string[]
  /** What could not be cleared. The drop succeeded if this and `unchecked` are empty. */
  leftovers: Leftover[]
  /** What the caller could not read back: items on which its own access went too, or the tree's parent. */
  unchecked: string[]
}

interface Cleared extends TreeItem {
  /** Why a user's grant may still be there, by username. */
  doubts: Map<string, string>
}

/** Clears a tree without trusting DELETE: revokes user by user, then asks who is left. */
export async function dropThoroughly(
  calls: BasicCalls,
  top: Address,
  caller: string,
): Promise<DropReport> {
  const { permissions } = calls
  const at = (path: string): Address => ({ system: top.system, path })
  const tree = await permissionTree(calls, top)
  const outside = await findOutsideAccess(calls, top, caller)

  // From the bottom up, because the caller's own access may come from a directory above.
  const cleared: Cleared[] = []
  for (const item of tree.toReversed()) {
    cleared.push({ ...item, doubts: await clearItem(permissions, at(item.path), item, caller) })
  }

  const report: DropReport = {
    items: tree.length,
    kept: [],
    leftovers: [],
    unchecked: [...outside.unread],
  }
  for (const item of cleared.reverse()) {
    await check(
      permissions,
      at(item.path),
      item,
      item.path === top.path ? outside : NOTHING_OUTSIDE,
      report,
    )
  }
  report.leftovers.push(...leftByPrefix(top.path, outside, report.kept))
  return { ...report, kept: [...new Set(report.kept)].sort() }
}

const NOTHING_OUTSIDE = { inherited: [], roleHolders: [] }

/** Reported whatever the server says of the user, since only their own request would prove it. */
function leftByPrefix(
  path: string,
  { besides }: OutsideAccess,
  kept: readonly string[],
): Leftover[] {
  return besides
    .filter(
      ({ entry }) => !kept.includes(entry.username) && nameOfFlags(entry.permission) !== 'NONE',
    )
    .map(({ path: sibling, entry: { username, permission } }) => ({
      path,
      username,
      reason: `may still have ${nameOfFlags(permission)}: the real service takes ${sibling} for its parent, since the names start alike (B1)`,
    }))
}

/** How owners, admins and role holders are listed. A stored grant can look the same. */
export function looksLikeOwner(entry: Entry): boolean {
  return entry.recursive && nameOfFlags(entry.permission) === 'ALL'
}

const ORDER = { ordinary: 0, perhapsOwner: 1, everyone: 2, caller: 3 }

/** The revokes that can cost the caller the right to go on come last. */
function revokeOrder(entry: Entry, caller: string): number {
  if (entry.username === caller) return ORDER.caller
  if (isEveryone(entry.username)) return ORDER.everyone
  return looksLikeOwner(entry) ? ORDER.perhapsOwner : ORDER.ordinary
}

async function clearItem(
  permissions: PermissionsClient,
  address: Address,
  { entries }: TreeItem,
  caller: string,
): Promise<Map<string, string>> {
  const named = entries.filter(({ username }) => username !== WILDCARD)
  const doubts = new Map<string, string>()
  if (named.length < entries.length) {
    doubts.set(WILDCARD, "only the item's owner can remove this name")
  }

  let last: Entry | undefined
  for (const entry of named.sort((a, b) => revokeOrder(a, caller) - revokeOrder(b, caller))) {
    const answer = await orItemError(permissions.revoke(address, entry.username))
    if (!(answer instanceof TapisError)) {
      last = entry
      continue
    }
    // Revoking one other person locks the caller out only if it was the owner, which clears all.
    if (answer.status === 403 && last && !isEveryone(last.username)) return new Map()
    doubts.set(entry.username, answer.message)
  }
  return doubts
}

async function check(
  permissions: PermissionsClient,
  address: Address,
  { path, entries: before, doubts, unreadable }: Cleared,
  { inherited, roleHolders }: Pick<OutsideAccess, 'inherited' | 'roleHolders'>,
  { kept, leftovers, unchecked }: DropReport,
): Promise<void> {
  if (unreadable) {
    leftovers.push({ path, reason: `could not be read: ${unreadable}` })
    if (before.length === 0) return
  }
  const listed = await orItemError(permissions.list(address))
  if (listed instanceof TapisError) {
    unchecked.push(path)
    for (const [username, why] of doubts) {
      leftovers.push({ path, username, reason: `may remain: ${why}` })
    }
    return
  }

  const remaining = new Map(listed.map((entry) => [entry.username, entry]))
  const isListed = new Set(remaining.keys())
  // Access that comes from the parent or a role is not listed, and shows only when it is asked for by name.
  const named = [...before, ...inherited].map(({ username }) => username)
  for (const username of new Set([...named, ...roleHolders])) {
    if (remaining.has(username)) continue
    const entry = await orItemError(permissions.show(address, username))
    if (entry instanceof TapisError)
      leftovers.push({ path, username, reason: `may remain: ${entry.message}` })
    else remaining.set(username, entry)
  }

  for (const [username, entry] of remaining) {
    const permission = nameOfFlags(entry.permission)
    if (permission === 'NONE') continue
    const doubt = isListed.has(username) ? doubts.get(username) : undefined
    const fromParent = !isListed.has(username) && inherited.some((row) => row.username === username)
    const why = doubt ?? 'it comes from the parent directory or from a role on the system'
    if (looksLikeOwner(entry) && !doubt && !fromParent) kept.push(username)
    else
      leftovers.push({
        path,
        username: username === NOBODY ? WORLD : username,
        reason: `still has ${permission}: ${why}`,
      })
  }
}
