import { merge, noAccess, storedGrant } from '../../../model/grants.js'
import { firstSegment, parentOf, ROOT } from '../../../model/path.js'
import { ALL, type Bits, NONE, READ } from '../../../model/permission.js'
import { nearestDirectory } from '../../../model/store.js'
import type { Grant, Item, Role, System } from '../../../model/world.js'
import type { AccessContext, Scope } from '../context.js'
import { because, type JudgedGrant, mergedGrantWithGround } from '../grounds.js'
import { isAdmin, roleOf } from '../roles.js'

function isInHome(system: System, username: string, path: string): boolean {
  return system.public && firstSegment(path) === username
}

/** What a user has on an item when its parent is left out of account. */
export function direct(context: AccessContext, username: string, item: Item): JudgedGrant {
  const entry = (bits: Bits): Grant => ({ username, bits, recursive: true })
  const role = roleOf(context, username)
  if (isAdmin(role)) return because(context, 'admin', item, entry(ALL))

  const pooled = mergedGrantWithGround(context, item, username)
  if (role === 'NONE') return pooled ?? entry(NONE)
  if (item.owner === username) return because(context, 'owner', item, entry(ALL))
  if (role === 'GUEST') {
    const reading = pooled ? merge(pooled, entry(READ)) : entry(READ)
    return because(context, 'guest', item, reading, pooled)
  }
  const own = storedGrant(item, username)
  if (own) return because(context, 'own grant', item, own)
  if (pooled) return pooled
  if (!context.system.public) return because(context, 'open system', item, entry(ALL))
  return isInHome(context.system, username, item.path)
    ? because(context, 'home', item, entry(ALL))
    : entry(NONE)
}

/** @param path Where the item is taken to be. A move or a copy judges its destination so. */
export function effective(
  context: AccessContext,
  username: string,
  item: Item,
  path = item.path,
): JudgedGrant {
  const role = roleOf(context, username)
  const own = direct(context, username, item)
  if (isAdmin(role)) return own
  if (isInHome(context.system, username, path)) {
    const atHome = merge(own, { username, bits: ceilingOf(role), recursive: true })
    return because(context, 'home', item, atHome, own)
  }

  if (path === ROOT) return own
  const above = direct(context, username, directoryAbove(context, path))
  if (!context.system.public) return above.recursive && above.bits > own.bits ? above : own
  if (own.bits !== NONE) return own
  return above.recursive && above.bits !== NONE ? above : noAccess(username)
}

export function accessToNewPath(scope: Scope, path: string): Bits {
  const { system, caller } = scope
  const role = roleOf(scope, caller)
  if (isAdmin(role)) return ALL
  const directory = directoryAbove(scope, path)
  const above = direct(scope, caller, directory)
  if (isInHome(system, caller, path)) {
    const inherited = isInHome(system, caller, directory.path) ? above.bits : NONE
    return ceilingOf(role) | inherited
  }
  if (above.recursive) return above.bits
  return system.public ? NONE : ceilingOf(role)
}

function directoryAbove({ store, system }: AccessContext, path: string): Item {
  return nearestDirectory(store, system.id, parentOf(path))
}

/** The most that a role allows. */
function ceilingOf(role: Role | 'NONE'): Bits {
  return role === 'GUEST' ? READ : ALL
}
