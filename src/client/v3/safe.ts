import { quote } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, type PathPermission, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { usersBody } from './input.js'
import type { BasicCalls } from './survey.js'
import { listTree } from './survey.js'

// Several requests each, for what one request of v3 does only in part. None is atomic.

/** Why the user still has some access, in sentences. The removal succeeded if there are none. */
export type Leftovers = string[]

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
): Promise<void> {
  const { users } = usersBody(username)
  const { isDynamicEffectiveUser } = await calls.systems.get(system)
  await setPermission(calls, { system, path: ROOT }, username, permission)
  await calls.systems.grant(system, username, ['READ', 'EXECUTE'])
  // Portals find members by the share, but on a dynamic system it would let a reader write.
  const mayShare = permission === 'MODIFY' || !isDynamicEffectiveUser
  await (mayShare ? calls.systems.share(system, users) : calls.systems.unshare(system, users))
}

export async function removeMember(
  calls: BasicCalls,
  system: string,
  username: string,
): Promise<Leftovers> {
  await calls.systems.unshare(system, username)
  await calls.systems.revoke(system, username, SYSTEM_PERMISSIONS)
  const leftovers = await clearTree(calls, { system, path: ROOT }, username, { shares: true })
  const { publicShare, users } = await calls.systems.shares(system)
  if (users.includes(username)) {
    leftovers.push(
      `Someone else has shared ${system} with ${username}, and only they can undo that.`,
    )
  }
  if (publicShare) leftovers.push(`${system} is shared with everyone.`)
  return leftovers
}

/** Revokes on each item of a tree. A grant on a path that has no item cannot be found. */
export async function clearTree(
  calls: BasicCalls,
  top: Address,
  username: string,
  { shares = false } = {},
): Promise<Leftovers> {
  const leftovers: Leftovers = []
  for (const { path, refusal } of await listTree(calls, top)) {
    if (refusal) leftovers.push(`${path} could not be listed: ${refusal.message}`)
    await calls.revoke({ ...top, path }, username)
    if (shares) await calls.unshare({ ...top, path }, username)
  }
  const { permission } = await calls.show(top, username)
  if (permission) {
    leftovers.push(
      `${username} still has ${permission} on ${top.path}, as the owner or by a grant above it.`,
    )
  }
  return leftovers
}
