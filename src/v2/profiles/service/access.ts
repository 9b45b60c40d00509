import { merge, noAccess, storedGrant } from '../../../model/grants.js'
import { firstSegment, parentOf, ROOT } from '../../../model/path.js'
import { ALL, type Bits, NONE, READ } from '../../../model/permission.js'
import { nearestDirectory } from '../../../model/store.js'
import type { Grant, Item, Role, System } from '../../../model/world.js'
import { because, type Judged, pool } from '../grounds.js'
import type { Scope, Setting } from '../profile.js'
import { isAdmin, roleOf } from '../roles.js'

function isInHome(system: System, username: string, path: string): boolean {
  return system.public && firstSegment(path) === username
}

/** What a user has on an item when its parent is left out of account. */
export function direct(setting: Setting, username: string, item: Item): Judged {
  const entry = (bits: Bits): Grant => ({ username, bits, recursive: true })
  const role = roleOf(setting, username)
  if (isAdmin(role)) return because(setting, 'admin', item, entry(ALL))

  const pooled = pool(setting, item, username)
  if (role === 'NONE') return pooled ?? entry(NONE)
  if (item.owner === username) return because(setting, 'owner', item, entry(ALL))
  if (role === 'GUEST')
    return because(
      setting,
      'guest',
      item,
      pooled ? merge(pooled, entry(READ)) : entry(READ),
      pooled,
    )
  const own = storedGrant(item, username)
  if (own) return because(setting, 'own grant', item, own)
  if (pooled) return pooled
  if (!setting.system.public) return because(setting, 'open system', item, entry(ALL))
  return isInHome(setting.system, username, item.path)
    ? because(setting, 'home', item, entry(ALL))
    : entry(NONE)
}

/** @param path Where the item is taken to be. A move or a copy judges its destination so. */
export function effective(
  setting: Setting,
  username: string,
  item: Item,
  path = item.path,
): Judged {
  const role = roleOf(setting, username)
  const own = direct(setting, username, item)
  if (isAdmin(role)) return own
  if (isInHome(setting.system, username, path)) {
    return because(
      setting,
      'home',
      item,
      merge(own, { username, bits: ceilingOf(role), recursive: true }),
      own,
    )
  }

  if (path === ROOT) return own
  const above = direct(setting, username, directoryAbove(setting, path))
  if (!setting.system.public) return above.recursive && above.bits > own.bits ? above : own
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

function directoryAbove({ store, system }: Setting, path: string): Item {
  return nearestDirectory(store, system.id, parentOf(path))
}

function ceilingOf(role: Role | 'NONE'): Bits {
  return role === 'GUEST' ? READ : ALL
}
