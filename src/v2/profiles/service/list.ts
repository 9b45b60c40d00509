import { sortedBy } from '../../../base/values.js'
import { fullAccess, WORLD } from '../../../model/grants.js'
import { firstSegment } from '../../../model/path.js'
import type { Grant, Item } from '../../../model/world.js'
import type { AccessContext, Scope } from '../context.js'
import { isAdmin, roleOf } from '../roles.js'
import { effective } from './access.js'

export function list(scope: AccessContext & Pick<Scope, 'caller'>, item: Item): Grant[] {
  const { system, caller } = scope
  // An entry's key can differ from its name, which is how "public" comes to be listed twice.
  const entries = new Map<string, Grant>().set(system.owner, fullAccess(system.owner))
  for (const [username, role] of system.roles) {
    if (isAdmin(role) || !system.public) entries.set(username, fullAccess(username))
  }
  entries.set(caller, effective(scope, caller, item))
  for (const grant of item.grants) entries.set(grant.username, grant)

  const home = firstSegment(item.path)
  if (home && system.public && roleOf(scope, WORLD) !== 'GUEST' && !entries.has(home)) {
    entries.set(home, fullAccess(home))
  }
  return sortedBy(entries, ([key]) => key).map(([, entry]) => entry)
}
