import { mergedGrant } from '../../../model/grants.js'
import type { Journal } from '../../../model/journal.js'
import { ROOT } from '../../../model/path.js'
import { type Bits, has, NONE, WRITE } from '../../../model/permission.js'
import { nearestItem, parentItem } from '../../../model/store.js'
import type { Item } from '../../../model/world.js'
import type { Scope } from '../context.js'
import type { Difference } from '../differences.js'
import { roleOf } from '../roles.js'
import { accessToNewPath, effective } from './access.js'

export function refusalWarnings(
  scope: Scope,
  journal: Journal,
  path: string,
  needed: Bits,
): Difference[] {
  const { store, system, caller } = scope
  // The items between the path and the closest grant, which the guide would have passed on to them.
  const between: Item[] = []
  let item: Item | undefined = nearestItem(store, system.id, path)
  while (item && !mergedGrant(item, caller)) {
    between.push(item)
    item = parentItem(store, item)
  }
  const grant = item && mergedGrant(item, caller)
  if (!grant?.recursive || !has(grant.bits, needed) || between.length === 0) return []

  const origins = between.map((each) => journal.historyOf(each).origin)
  if (origins.includes('unknown')) return []
  return [origins.includes('stripped') ? 'D13' : 'D15']
}

export function destinationWarnings(
  scope: Scope,
  journal: Journal,
  path: string,
  allowed: boolean,
): Difference[] {
  const outOfReach = refusalWarnings(scope, journal, path, WRITE)
  if (outOfReach.length > 0) return allowed ? [] : outOfReach
  const nearest = nearestItem(scope.store, scope.system.id, path)
  const bits =
    effective(scope, scope.caller, nearest).bits |
    (nearest.path === path ? NONE : accessToNewPath(scope, path))
  return allowed === has(bits, WRITE) ? [] : ['D14']
}

export function roleWarnings({ store, system }: Scope, after: Scope): Difference[] {
  const shutOut = new Set([...system.roles.keys()].filter((name) => roleOf(after, name) === 'NONE'))
  if (shutOut.size === 0) return []
  const root = nearestItem(store, system.id, ROOT)
  const grantsOne = ({ grants }: Item): boolean =>
    grants.some(({ username }) => shutOut.has(username))
  return [root, ...store.descendants(root)].some(grantsOne) ? ['D18'] : []
}
