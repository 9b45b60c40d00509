import { thoseThatApply } from '../../../base/values.js'
import { storedGrant, WILDCARD } from '../../../model/grants.js'
import { ALL, type Bits, has, NONE } from '../../../model/permission.js'
import { parentItem } from '../../../model/store.js'
import type { Grant, Item } from '../../../model/world.js'
import type { Scope } from '../context.js'
import type { Difference } from '../differences.js'
import { access as accessByGuide, obstacle } from '../guide/access.js'
import type { Drop } from '../profile.js'
import { isAdmin } from '../roles.js'
import { direct, effective } from './access.js'

// A warning is given only where the outcome differs from the guide's, not wherever it might.

export function grantWarnings(
  scope: Scope,
  request: Grant,
  before: Item,
  after: Item,
): Difference[] {
  const { username, bits, recursive } = request
  const namesOwner = username === before.owner
  return thoseThatApply<Difference>({
    D4: namesOwner && hasGrantsBesides(before, username),
    D5: bits === NONE && username !== WILDCARD && keepsByParent(scope, username, after),
    D6: username === WILDCARD,
    D7: recursive && obstacle(scope, before) !== undefined,
    D8: !namesOwner && bits !== NONE && storedGrant(after, username)?.bits !== bits,
  })
}

export function dropWarnings(
  scope: Scope,
  { username, recursive }: Drop,
  before: Item,
  after: Item,
): Difference[] {
  const { caller, system, store } = scope
  const below = recursive ? store.descendants(before) : []
  const removed = before.grants.filter((grant) => !storedGrant(after, grant.username))
  const forEveryone = !username || username === WILDCARD
  const missedOrOverreached = (name: string): boolean =>
    removed.some((grant) => grant.username !== name) ||
    storedGrant(after, name) !== undefined ||
    (name !== caller && below.some((item) => storedGrant(item, name) ?? storedGrant(item, caller)))
  return thoseThatApply<Difference>({
    D1: forEveryone && below.some((item) => hasGrantsBesides(item, caller)),
    D2: forEveryone && after.grants.length > 0,
    D3: !forEveryone && missedOrOverreached(username),
    D5: removed.some((grant) => keepsByParent(scope, grant.username, after)),
    D12:
      forEveryone &&
      [system.owner, ...system.roles.keys()].some((name) => onlyAsAdmin(scope, name, after, ALL)),
  })
}

export function accessWarnings(scope: Scope, item: Item, needed: Bits): Difference[] {
  return onlyAsAdmin(scope, scope.caller, item, needed) ? ['D12'] : []
}

export function listWarnings(
  scope: Scope,
  item: Item,
  shown: Grant[],
  username?: string,
): Difference[] {
  if (username !== undefined) {
    return thoseThatApply<Difference>({
      D9: shown.some((entry) => entry.username !== username),
      D12: shown.length > 0 && onlyAsAdmin(scope, username, item, ALL),
    })
  }
  const realNames = new Set([item.owner, ...item.grants.map((grant) => grant.username)])
  const shownNames = shown.map((entry) => entry.username)
  const hasRepeat = new Set(shownNames).size < shownNames.length
  const hasExtra = shownNames.some((name) => !realNames.has(name))
  return hasRepeat || hasExtra ? ['D9'] : []
}

function hasGrantsBesides(item: Item, username: string): boolean {
  return item.grants.some((grant) => grant.username !== username)
}

function keepsByParent(scope: Scope, username: string, item: Item): boolean {
  const parent = parentItem(scope.store, item)
  const above = parent && direct(scope, username, parent)
  if (!above?.recursive) return false
  const kept = effective(scope, username, item).bits
  return kept === above.bits && kept !== direct(scope, username, item).bits
}

function onlyAsAdmin(scope: Scope, username: string, item: Item, needed: Bits): boolean {
  const { system } = scope
  const runsSystem = system.owner === username || isAdmin(system.roles.get(username))
  return runsSystem && !has(accessByGuide(scope, username, item).bits, needed)
}
