import { affecting, type Remedy } from '../http/explanation.js'
import { requestFor } from '../http/operation.js'
import { lettersOf, maskOf } from '../model/acl.js'
import { isDynamic } from '../model/credentials.js'
import { ROOT } from '../model/path.js'
import { ALL, READ, WRITE } from '../model/permission.js'
import { PATH_PERMISSIONS } from '../model/rows.js'
import type { Item } from '../model/world.js'
import { OPERATIONS } from './generated.js'
import { mayUse, type Scope } from './rules/access.js'
import { bitsOn, denialAt, type Host, looksEmpty, namedEntry, owns } from './rules/host-access.js'
import { denialToUnlink } from './rules/host-changes.js'
import {
  type AclChange,
  afterChange,
  entryNameOf,
  itemsUpFrom,
  othersAffected,
  ownerMayChange,
} from './rules/host-entries.js'
import { getsThrough } from './rules/outcome.js'

/** An ACL entry that only lets the user through a directory counts too, since it opens what is below. */
export function hasAccessToEnd(scope: Scope, host: Host, path: string): boolean {
  if (PATH_PERMISSIONS.some((needed) => getsThrough(scope, host.username, path, needed)))
    return true
  const item = scope.store.item(scope.system.id, path)
  if (item?.type !== 'dir' || !namedEntry(host, item) || looksEmpty(host, item)) return false
  return mayUse(scope, host.username, path, 'READ') && !denialAt(host, path)
}

/**
 * One change of an ACL that shuts the user out: on the item, or else on the nearest directory above
 * it. An account that owns an item could undo it, and on a static system that is everyone's account.
 */
export function shutOut(scope: Scope, host: Host, path: string): Remedy | undefined {
  if (!isDynamic(scope.system)) return undefined
  for (const item of itemsUpFrom(scope, path)) {
    if (owns(host, item) || !ownerMayChange(scope, item)) continue
    const steps = changesFor(host, item).flatMap(
      (change) => stepFor(scope, host, item, change) ?? [],
    )
    const best = steps.find(({ affects }) => !affects) ?? steps[0]
    if (best) return best
  }
  return undefined
}

function changesFor(host: Host, item: Item): AclChange[] {
  const name = entryNameOf(host, item)
  if (name === undefined) return []
  // The mask is named, or setfacl would work out a new one. An empty one would switch the entry off.
  const mask = lettersOf(maskOf(item) || READ)
  const deny: AclChange = { operation: 'ADD', aclString: `u:${name}:---,m::${mask}` }
  return namedEntry(host, item) ? [{ operation: 'REMOVE', aclString: `u:${name}` }, deny] : [deny]
}

/** Nothing if the change would leave the user some access. */
function stepFor(scope: Scope, host: Host, item: Item, change: AclChange): Remedy | undefined {
  const after = afterChange(item, change)
  if (bitsOn(host, after) & (item.type === 'dir' ? ALL : READ | WRITE)) return undefined

  const action =
    change.operation === 'ADD'
      ? `add ${change.aclString} to the ACL of ${item.path}.`
      : `remove ${change.aclString} from the ACL of ${item.path}.`
  const mayDelete = item.type === 'file' && !denialToUnlink(host, item)
  const caveat = ` ${host.account} can then still delete the file, having write (w) on its directory.`
  // The outer slashes keep the service from taking the path for a blank one, or for its spec.
  const onPath = { systemId: scope.system.id, path: item.path === ROOT ? '//' : `/${item.path}/` }
  const step = {
    advice: mayDelete ? action + caveat : action,
    as: item.owner,
    ...requestFor(OPERATIONS.changeAcl, onPath),
    json: change,
  }
  return affecting(step, othersAffected(scope, host, item, after))
}
