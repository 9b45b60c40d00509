import { sortedBy } from '../../base/values.js'
import { type PathPermission, V3_PUBLIC } from '../../model/rows.js'
import type { FileEntry, TapisSystem } from '../../v3/wire.js'
import { TapisError } from '../errors.js'
import type { WalkedItem } from '../walk.js'
import { closestShares, type GrantsAndShares, type Survey } from './survey.js'

// What a survey's answers add up to.

/** What one user has on a v3 path. */
export interface Holding {
  /** `~public` is everyone. */
  username: string
  /** What the user's grants on the path and above it give. */
  permission: PathPermission | null
  /** The closest path that is shared with the user, or `system` if the whole system is. */
  sharedAt: string | null
  /** What Tapis lets the user do there, by grants and shares. It is null if they cannot see the system. */
  effective: PathPermission | null
  /** The caller may not see the path's shares, so the user may read it even if `effective` is null. */
  sharesHidden?: true
}

/** An item of a v3 tree, with the holdings of the users who were asked about. */
export interface V3TreeItem {
  path: string
  type: 'file' | 'dir'
  holdings: Holding[]
  /** Why the item's holdings or some of its contents are missing. */
  unreadable?: string
}

/** The holdings on the survey's first item. It throws if the server refused to tell them. */
export function topHoldings(found: Survey): Holding[] {
  return found.items.slice(0, 1).flatMap((top) => holdingsOn(found, top))
}

export function toTree(found: Survey<WalkedItem<FileEntry>>): V3TreeItem[] {
  return found.items.map((item) => {
    const { path, type, grants, refusal, gap } = item
    if (grants instanceof TapisError)
      return { path, type, unreadable: grants.message, holdings: [] }
    const unreadable = refusal?.message ?? gap
    return { path, type, ...(unreadable && { unreadable }), holdings: holdingsOn(found, item) }
  })
}

function holdingsOn(found: Survey, { grants, shares }: GrantsAndShares): Holding[] {
  if (grants instanceof TapisError) throw grants
  const { system } = found
  const sharedAt = closestShares(system, shares)
  const stated = new Map(grants.map(({ username, permission }) => [username, permission]))
  if (sharedAt.has(V3_PUBLIC)) stated.set(V3_PUBLIC, null)

  function effectiveOf(username: string, granted: PathPermission | null): PathPermission | null {
    if (!maySee(found, username)) return null
    if (system.isDynamicEffectiveUser && isSharedWith(system, username)) return 'MODIFY'
    if (granted) return granted
    const isShared = sharedAt.has(username) || sharedAt.has(V3_PUBLIC)
    return isShared ? 'READ' : null
  }
  return sortedBy(stated, ([username]) => username).map(([username, permission]) => ({
    username,
    permission,
    sharedAt: sharedAt.get(username) ?? null,
    effective: effectiveOf(username, permission),
    ...(shares instanceof TapisError && { sharesHidden: true }),
  }))
}

/** False only if the server shows that the user cannot see the system. It does not show tenant admins. */
export function maySee({ system, users }: Survey, username: string): boolean {
  if (username === system.owner || isSharedWith(system, username)) return true
  const held = users.get(username)
  return held === undefined || held.some((name) => name !== 'EXECUTE')
}

function isSharedWith({ isPublic, sharedWithUsers }: TapisSystem, username: string): boolean {
  return isPublic || sharedWithUsers.includes(username)
}
