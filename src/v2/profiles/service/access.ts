import {
  fullAccess,
  merge,
  noAccess,
  pooledGrant,
  storedGrant,
  WORLD,
} from '../../../model/grants.js'
import { firstSegment } from '../../../model/path.js'
import { ALL, type Bits, NONE, READ } from '../../../model/permission.js'
import { parentItem } from '../../../model/store.js'
import type { Grant, Item, Role, System } from '../../../model/world.js'
import type { Scope } from '../profile.js'

export function roleOf({ store, system }: Scope, username: string): Role | 'NONE' {
  if (system.owner === username || store.user(username)?.admin) return 'ADMIN'
  const listed = system.roles.get(username)
  if (listed) return listed
  if (!system.public) return 'NONE'
  return system.roles.has(WORLD) ? 'GUEST' : 'USER'
}

function isInHome(system: System, username: string, path: string): boolean {
  return system.public && firstSegment(path) === username
}

/** What a user has on an item when its parent is left out of account. */
export function direct(scope: Scope, username: string, item: Item): Grant {
  const role = roleOf(scope, username)
  if (role === 'ADMIN') return fullAccess(username)

  const entry = (bits: Bits): Grant => ({ username, bits, recursive: true })
  const pool = pooledGrant(item, username)
  if (role === 'NONE') return pool ?? entry(NONE)
  if (item.owner === username) return entry(ALL)
  if (role === 'GUEST') return pool ? merge(pool, entry(READ)) : entry(READ)
  const isOpen = !scope.system.public || isInHome(scope.system, username, item.path)
  return storedGrant(item, username) ?? pool ?? entry(isOpen ? ALL : NONE)
}

export function effective(scope: Scope, username: string, item: Item): Grant {
  const role = roleOf(scope, username)
  const own = direct(scope, username, item)
  if (role === 'ADMIN') return own
  if (isInHome(scope.system, username, item.path)) {
    return merge(own, { username, bits: ceilingOf(role), recursive: true })
  }

  const parent = parentItem(scope.store, item)
  if (!parent) return own
  const above = direct(scope, username, parent)
  if (!scope.system.public) return above.recursive && above.bits > own.bits ? above : own
  if (own.bits !== NONE) return own
  return above.recursive && above.bits !== NONE ? above : noAccess(username)
}

export function accessToNewPath(scope: Scope, path: string, nearest: Item): Bits {
  const role = roleOf(scope, scope.caller)
  if (role === 'ADMIN' || isInHome(scope.system, scope.caller, path)) return ceilingOf(role)
  const above = direct(scope, scope.caller, nearest)
  if (above.recursive) return above.bits
  return scope.system.public ? NONE : ceilingOf(role)
}

function ceilingOf(role: Role | 'NONE'): Bits {
  return role === 'GUEST' ? READ : ALL
}
