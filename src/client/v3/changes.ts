import { quote } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, type PathPermission, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { orItemError, TapisError } from '../errors.js'
import { eachItem } from '../progress.js'
import { topHoldings } from './holdings.js'
import { usersBody } from './input.js'
import { findDormant, findLeftovers, type Leftovers, type Level } from './leftovers.js'
import { type Calls, type Survey, type SurveyedPath, survey } from './survey.js'
import { listTree } from './tree.js'

// Several requests each, for what one request of v3 does only in part. None is atomic. A request that
// fails on one item is passed over, since the check at the end asks about every item.

/** What the server says after a change, and what of that the user was not meant to have. */
export interface ChangeReport {
  found: Survey
  leftovers: Leftovers
  /** What gives the user nothing, unless they are a tenant admin. */
  dormant: string[]
}

export async function check(
  calls: Calls,
  system: string,
  places: readonly SurveyedPath[],
  username: string,
  level: Level,
): Promise<ChangeReport> {
  const found = await survey(calls, system, places, [username])
  const dormant = level === null ? findDormant(found, username) : []
  return { found, leftovers: findLeftovers(found, username, level), dormant }
}

/** A tree's items, or its top alone: a path that has no item can hold a grant too. */
export async function placesIn(calls: Calls, top: Address): Promise<SurveyedPath[]> {
  const items = await orItemError(listTree(calls, top))
  if (!(items instanceof TapisError)) return items
  const gap = items.status === 404 ? undefined : `could not be listed: ${items.message}`
  return [{ path: top.path, gap }]
}

/** Makes this the user's one grant on the path. */
export async function replaceGrant(
  calls: Calls,
  address: Address,
  username: string,
  permission: Level,
): Promise<void> {
  // Checked first, since a revoke that is followed by a refused grant would lose the old one.
  if (permission !== null && !PATH_PERMISSIONS.includes(permission)) {
    throw new TypeError(`${quote(permission)} is not READ, MODIFY or null.`)
  }
  if (permission !== 'MODIFY') await calls.revoke(address, username)
  if (permission) await calls.grant(address, username, permission)
}

/** Makes this the user's one grant in a tree. A grant on a path that has no item cannot be found. */
export async function replaceInTree(
  calls: Calls,
  top: Address,
  username: string,
  level: Level,
): Promise<ChangeReport> {
  // Before the listing, which needs the host, so that the widest grant goes in any case.
  await replaceGrant(calls, top, username, level)
  // A revoke on a path that does not exist is taken for a mistake.
  const items = await (level ? placesIn(calls, top) : listTree(calls, top))
  await changeBelow(calls, top.system, items, (item) => calls.revoke(item, username))
  return check(calls, top.system, items, username, level)
}

export async function addMember(
  calls: Calls,
  system: string,
  username: string,
  permission: PathPermission,
): Promise<ChangeReport> {
  const { users } = usersBody(username)
  const root = { system, path: ROOT }
  const { isDynamicEffectiveUser } = await calls.systems.get(system)
  await replaceGrant(calls, root, username, permission)
  await calls.systems.grant(system, username, ['READ', 'EXECUTE'])
  // Portals find members by the share, but on a dynamic system it would let a reader write.
  const mayShare = permission === 'MODIFY' || !isDynamicEffectiveUser
  await (mayShare ? calls.systems.share(system, users) : calls.systems.unshare(system, users))

  let items: SurveyedPath[] = [root]
  if (permission === 'READ') {
    const held = await calls.systems.permissions(system, username)
    if (held.includes('MODIFY')) await calls.systems.revoke(system, username, ['MODIFY'])
    items = await placesIn(calls, root)
    await changeBelow(calls, system, items, (item) => calls.revoke(item, username))
  }
  const verdict = await check(calls, system, items, username, permission)
  const effective = topHoldings(verdict.found).find((each) => each.username === username)?.effective
  if (effective !== permission && effective !== 'MODIFY') {
    verdict.leftovers.unshift(
      `The server does not show ${username} with ${permission} on ${system}.`,
    )
  }
  return verdict
}

export async function removeMember(
  calls: Calls,
  system: string,
  username: string,
): Promise<ChangeReport> {
  const root = { system, path: ROOT }
  async function clear(item: Address): Promise<void> {
    await calls.revoke(item, username)
    await calls.unshare(item, username)
  }
  // Only the owner may do this step, so anyone else is refused before anything has changed.
  await clear(root)
  await calls.systems.unshare(system, username)
  await calls.systems.revoke(system, username, SYSTEM_PERMISSIONS)
  const items = await placesIn(calls, root)
  await changeBelow(calls, system, items, clear)

  const verdict = await check(calls, system, items, username, null)
  const held = verdict.found.users.get(username) ?? []
  if (held.length > 0)
    verdict.leftovers.push(`${username} still has ${held.join(' and ')} on the system.`)
  return verdict
}

/** Changes each item but the first, which is the top. */
async function changeBelow(
  calls: Calls,
  system: string,
  items: readonly SurveyedPath[],
  change: (item: Address) => Promise<void>,
): Promise<void> {
  await eachItem(calls, 'Revoking', items.slice(1), ({ path }) =>
    orItemError(change({ system, path })),
  )
}
