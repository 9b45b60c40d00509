import { byCodePoint, firstIndex } from '../../../base/values.js'
import { fullAccess, noAccess } from '../../../model/grants.js'
import { type Bits, has, READ, WRITE } from '../../../model/permission.js'
import { nearestItem } from '../../../model/store.js'
import type { Grant, Item } from '../../../model/world.js'
import type { AccessContext, Scope } from '../context.js'
import { because, type JudgedGrant, mergedGrantWithGround } from '../grounds.js'

export function access(context: AccessContext, username: string, item: Item): JudgedGrant {
  if (item.owner === username) return because(context, 'owner', item, fullAccess(username))
  if (context.store.user(username)?.admin) {
    return because(context, 'admin', item, fullAccess(username))
  }
  const granted = {
    ...(mergedGrantWithGround(context, item, username) ?? noAccess(username)),
    username,
  }
  if (context.system.roles.get(username) !== 'GUEST') return granted
  return because(context, 'guest', item, { ...granted, bits: granted.bits | READ }, granted)
}

/** The caller's access to the item at a path, or else to the closest one above it. */
export function accessAt(scope: Scope, path: string): Bits {
  return access(scope, scope.caller, nearestItem(scope.store, scope.system.id, path)).bits
}

export function list(item: Item): Grant[] {
  const others = item.grants.filter(({ username }) => username !== item.owner)
  const place = firstIndex(others, ({ username }) => byCodePoint(username, item.owner) > 0)
  return others.toSpliced(place, 0, fullAccess(item.owner))
}

/** An item below a directory that stands in the way of the caller's recursive change. */
export function obstacle(scope: Scope, directory: Item): Item | undefined {
  if (directory.owner === scope.caller) return undefined
  return scope.store
    .descendants(directory)
    .find((item) => !has(access(scope, scope.caller, item).bits, WRITE))
}
