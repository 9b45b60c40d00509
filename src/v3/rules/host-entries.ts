import { aclFrom, entriesOf } from '../../model/acl.js'
import { chainOf } from '../../model/path.js'
import { parseAclEdits, removeEntries, setEntries } from '../../model/setfacl.js'
import type { Item } from '../../model/world.js'
import { mayUse, type Scope } from './access.js'
import { loginOf } from './host.js'
import {
  bitsOn,
  denialAt,
  denialToList,
  type Host,
  hostOf,
  namedEntry,
  owns,
} from './host-access.js'

// What advice and remedies need to know of a change to one item's ACL.

export interface AclChange {
  operation: 'ADD' | 'REMOVE'
  aclString: string
}

/** The items that exist on the way to a path, from the path upwards. */
export function itemsUpFrom({ store, system }: Scope, path: string): Item[] {
  return chainOf(path).flatMap((each) => store.item(system.id, each) ?? [])
}

/** The account's name in the item's ACL, unless `setfacl` cannot be given it. */
export function entryNameOf(host: Host, item: Item): string | undefined {
  const name = namedEntry(host, item)?.name ?? host.account
  return /[\s\p{C}:,]/u.test(name) ? undefined : name
}

export function afterChange(item: Item, { operation, aclString }: AclChange): Item {
  const entries =
    operation === 'ADD'
      ? setEntries(entriesOf(item), parseAclEdits(aclString, '-m'), item.type)
      : removeEntries(entriesOf(item), parseAclEdits(aclString, '-x'))
  return { ...item, acl: aclFrom(entries, item.type) }
}

/** Whether the user who owns an item gets as far as running `setfacl` on it. */
export function ownerMayChange(scope: Scope, item: Item): boolean {
  const host = hostOf(scope, item.owner)
  if (!host || !owns(host, item) || loginOf(scope, item.owner) !== 'works') return false
  const isRefused = denialAt(host, item.path) ?? denialToList(host, item)
  return !isRefused && mayUse(scope, item.owner, item.path, 'MODIFY')
}

/** The other users whose bits on the item differ afterwards, as they can when its mask changes. */
export function othersAffected(
  scope: Scope,
  { username }: Host,
  before: Item,
  after: Item,
): string[] {
  const isChanged = (name: string): boolean => {
    const host = hostOf(scope, name)
    return host !== undefined && bitsOn(host, before) !== bitsOn(host, after)
  }
  const everyone = Array.from(scope.store.users(), (user) => user.username)
  return everyone.filter((name) => name !== username && isChanged(name))
}
