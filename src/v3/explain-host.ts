import { lettersOf, maskOf } from '../model/acl.js'
import { type Bits, EXECUTE, READ, WRITE } from '../model/permission.js'
import { PATH_PERMISSIONS, type PathPermission } from '../model/rows.js'
import type { Item } from '../model/world.js'
import { mayUse, type Scope } from './rules/access.js'
import {
  bitsOn,
  denialAt,
  denialOn,
  denialToList,
  describeDenial,
  type Host,
  looksEmpty,
  namedEntry,
  owns,
} from './rules/host-access.js'
import { denialToUnlink } from './rules/host-changes.js'
import { afterChange, entryNameOf, itemsUpFrom, othersAffected } from './rules/host-entries.js'
import { denialToUse } from './rules/outcome.js'

/** What the host makes of the requests that Tapis lets through. */
export function hostReasons(scope: Scope, host: Host, path: string): string[] {
  const allowed = PATH_PERMISSIONS.filter((needed) => mayUse(scope, host.username, path, needed))
  const refusals = allowed.flatMap((needed) => {
    const denial = denialToUse(host, path, needed)
    if (!denial) return []
    return [
      `The host refuses: ${describeDenial(host, denial)}.`,
      ...adviceFor(scope, host, path, needed),
    ]
  })
  const item = scope.store.item(scope.system.id, path)
  if (!item || allowed.length === 0 || denialAt(host, path)) return refusals

  const bits = `The host gives ${host.account} ${lettersOf(bitsOn(host, item))} on it, ${groundOf(host, item)}.`
  const oddity =
    item.type === 'dir' ? oddityOfDirectory(host, item) : oddityOfFile(host, item, allowed)
  return [bits, ...(oddity ? [oddity] : []), ...refusals]
}

function groundOf(host: Host, item: Item): string {
  if (owns(host, item)) return 'as its owner'
  if (!namedEntry(host, item)) return 'as it gives everyone'
  if (maskOf(item) === 0) return 'as it gives everyone, since an empty mask switches the ACL off'
  return `by an entry of its ACL, within the mask ${lettersOf(maskOf(item))}`
}

function oddityOfDirectory(host: Host, directory: Item): string | undefined {
  const lists = !denialToList(host, directory)
  if (looksEmpty(host, directory)) {
    return lists ? `Without execute (x), the directory looks empty to ${host.account}.` : undefined
  }
  return lists
    ? undefined
    : `With execute (x), ${host.account} still reaches what is below it, by name.`
}

function oddityOfFile(host: Host, file: Item, allowed: PathPermission[]): string | undefined {
  const mayDelete = allowed.includes('MODIFY') && !denialToUnlink(host, file)
  if (!mayDelete || !denialOn(host, file, WRITE)) return undefined
  return `${host.account} can still delete or replace the file, having write (w) on its directory.`
}

/** Every entry that is missing on the way, from the top down. Those for writing allow reading too. */
function adviceFor(scope: Scope, host: Host, path: string, needed: PathPermission): string[] {
  const items = itemsUpFrom(scope, path)
  const wanted = needed === 'READ' ? READ : READ | WRITE
  const bitsFor = (item: Item): Bits => {
    // A new item takes only writing to the nearest directory.
    const isAtStake = item.path === path || (item === items[0] && needed === 'MODIFY')
    return (isAtStake ? wanted : 0) | (item.type === 'dir' ? EXECUTE : 0)
  }
  const entries = items
    .toReversed()
    .flatMap((item) => entryFor(scope, host, item, bitsFor(item)) ?? [])
  if (entries.length === 0) return []
  return [
    `To let ${host.account} ${needed === 'READ' ? 'read' : 'write'}, add to the ACLs: ${entries.join('; ')}.`,
  ]
}

function entryFor(scope: Scope, host: Host, item: Item, needed: Bits): string | undefined {
  const name = entryNameOf(host, item)
  if (name === undefined || !denialOn(host, item, needed)) return undefined
  const letters = lettersOf(bitsOn(host, item) | needed)
  if (owns(host, item)) {
    const where = denialToList(host, item)
      ? ', on the host itself, since Tapis changes only what it can list'
      : ''
    return `u::${letters} on ${item.path}${where}`
  }
  // The mask is named, or setfacl would widen it to all that the other entries have.
  const aclString = `u:${name}:${letters},m::${lettersOf(maskOf(item) | needed)}`
  const others = othersAffected(
    scope,
    host,
    item,
    afterChange(item, { operation: 'ADD', aclString }),
  )
  const sideEffect =
    others.length > 0 ? `, which also changes the access of ${others.join(', ')}` : ''
  return `${aclString} on ${item.path}${sideEffect}`
}
