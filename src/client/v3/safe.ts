import { quote } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, type PathPermission, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { orItemError } from '../errors.js'
import { usersBody } from './input.js'
import { findLeftovers, type Leftovers } from './leftovers.js'
import type { BasicCalls } from './survey.js'
import { listTree } from './survey.js'

// Several requests each, for what one request of v3 does only in part. None is atomic. A request that
// fails on one item is passed over, since the check at the end asks about every item.

export async function setPermission(
  calls: BasicCalls,
  address: Address,
  username: string,
  permission: PathPermission | null,
): Promise<PathPermission | null> {
  // Checked first, since a revoke that is followed by a refused grant would lose the old one.
  if (permission !== null && !PATH_PERMISSIONS.includes(permission)) {
    throw new TypeError(`${quote(permission)} is not READ, MODIFY or null.`)
  }
  if (permission !== 'MODIFY') await calls.revoke(address, username)
  if (permission) await calls.grant(address, username, permission)
  return (await calls.show(address, username)).permission
}

export async function addMember(
  calls: BasicCalls,
  system: string,
  username: string,
  permission: PathPermission,
): Promise<Leftovers> {
  const { users } = usersBody(username)
  const root = { system, path: ROOT }
  const { isDynamicEffectiveUser } = await calls.systems.get(system)
  const stated = await setPermission(calls, root, username, permission)
  await calls.systems.grant(system, username, ['READ', 'EXECUTE'])
  // Portals find members by the share, but on a dynamic system it would let a reader write.
  const mayShare = permission === 'MODIFY' || !isDynamicEffectiveUser
  await (mayShare ? calls.systems.share(system, users) : calls.systems.unshare(system, users))

  const held = await calls.systems.permissions(system, username)
  const isMember = held.includes('READ') && (stated === permission || stated === 'MODIFY')
  const shortfall = isMember
    ? []
    : [`The server does not show ${username} with ${permission} on ${system}.`]
  if (permission === 'MODIFY') return shortfall

  // With MODIFY on the system, a reader could make it dynamic and share it with themselves.
  if (held.includes('MODIFY')) await calls.systems.revoke(system, username, ['MODIFY'])
  const items = await listTree(calls, root)
  for (const { path } of items.slice(1)) await orItemError(calls.revoke({ system, path }, username))
  return [...shortfall, ...(await findLeftovers(calls, root, items, username, 'READ'))]
}

export async function removeMember(
  calls: BasicCalls,
  system: string,
  username: string,
): Promise<Leftovers> {
  await calls.systems.unshare(system, username)
  await calls.systems.revoke(system, username, SYSTEM_PERMISSIONS)
  const leftovers = await clearTree(calls, { system, path: ROOT }, username, { shares: true })
  const held = await calls.systems.permissions(system, username)
  if (held.length > 0) leftovers.push(`${username} still has ${held.join(' and ')} on the system.`)
  if (leftovers.length === 0) return []
  return [
    ...leftovers,
    `Any links that ${username} has made work for as long as they can read. Only they and tenant admins can see those (V29).`,
  ]
}

/** Revokes on each item of a tree. A grant on a path that has no item cannot be found. */
export async function clearTree(
  calls: BasicCalls,
  top: Address,
  username: string,
  { shares = false } = {},
): Promise<Leftovers> {
  const clear = async (path: string): Promise<void> => {
    await calls.revoke({ ...top, path }, username)
    if (shares) await calls.unshare({ ...top, path }, username)
  }
  // Before the listing, which needs the host, so that the widest grant goes in any case.
  await clear(top.path)
  const items = await listTree(calls, top)
  for (const { path } of items.slice(1)) await orItemError(clear(path))
  return findLeftovers(calls, top, items, username, null)
}
