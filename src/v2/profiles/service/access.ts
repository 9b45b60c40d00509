import { fullAccess, merge, noAccess, pooledGrant, storedGrant } from '../../../model/grants.js'
import { firstSegment, parentOf, ROOT } from '../../../model/path.js'
import { ALL, type Bits, NONE, READ } from '../../../model/permission.js'
import { nearestDirectory } from '../../../model/store.js'
import type { Grant, Item, Role, System } from '../../../model/world.js'
import type { Scope } from '../profile.js'
import { isAdmin, roleOf } from '../roles.js'

function isInHome(system: System, username: string, path: string): boolean {
  return system.public && firstSegment(path) === username
}

/** What a user has on an item when its parent is left out of account. */
export function direct(scope: Scope, username: string, item: Item): Grant {
  const role = roleOf(scope, username)
  if (isAdmin(role)) return fullAccess(username)

  const entry = (bits: Bits): Grant => ({ username, bits, recursive: true })
  const pool = pooledGrant(item, username)
  if (role === 'NONE') return pool ?? entry(NONE)
  if (item.owner === username) return entry(ALL)
  if (role === 'GUEST') return pool ? merge(pool, entry(READ)) : entry(READ)
  const isOpen = !scope.system.public || isInHome(scope.system, username, item.path)
  return storedGrant(item, username) ?? pool ?? entry(isOpen ? ALL : NONE)
}

/** @param path Where the item is taken to be. A move or a copy judges its destination so. */
export function effective(scope: Scope, username: string, item: Item, path = item.path): Grant {
  const role = roleOf(scope, username)
  const own = direct(scope, username, item)
  if (isAdmin(role)) return own
  if (isInHome(scope.system, username, path)) {
    return merge(own, { username, bits: ceilingOf(role), recursive: true })
  }

  if (path === ROOT) return own
  const above = direct(scope, username, directoryAbove(scope, path))
  if (!scope.system.public) return above.recursive && above.bits > own.bits ? above : own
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
    return ceilingOf(role) | (isInHome(system, caller, directory.path) ? above.bits : NONE)
  }
  if (above.recursive) return above.bits
  return system.public ? NONE : ceilingOf(role)
}

function directoryAbove({ store, system }: Scope, path: string): Item {
  return nearestDirectory(store, system.id, parentOf(path))
}

function ceilingOf(role: Role | 'NONE'): Bits {
  return role === 'GUEST' ? READ : ALL
}
