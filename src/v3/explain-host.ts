import { affecting, type Remedy } from '../http/explanation.js'
import { requestFor } from '../http/operation.js'
import { type AclEntry, aclFrom, entriesOf, lettersOf, maskOf } from '../model/acl.js'
import { isDynamic } from '../model/credentials.js'
import { ROOT } from '../model/path.js'
import { ALL, READ, WRITE } from '../model/permission.js'
import { parseAclEdits, removeEntries, setEntries } from '../model/setfacl.js'
import type { Item } from '../model/world.js'
import { OPERATIONS } from './generated.js'
import { mayUse, type Scope } from './rules/access.js'
import { loginOf } from './rules/host.js'
import {
  bitsOn,
  type Denial,
  denialAt,
  denialToList,
  describeDenial,
  type Host,
  hostOf,
  looksEmpty,
  namedEntry,
  owns,
} from './rules/host-access.js'
import { denialToUnlink } from './rules/host-changes.js'
import { denialToUse } from './rules/outcome.js'

/** What the host makes of the requests that Tapis lets through. */
export function hostReasons(scope: Scope, host: Host, path: string): string[] {
  const { username, account } = host
  const allowed = (['READ', 'MODIFY'] as const).filter((each) =>
    mayUse(scope, username, path, each),
  )
  const reasons = allowed.flatMap((needed) => {
    const denial = denialToUse(host, path, needed)
    return denial
      ? `The host refuses: ${describeDenial(host, denial)}. ${cureFor(host, denial)}`
      : []
  })
  const item = scope.store.item(scope.system.id, path)
  if (!item || allowed.length === 0 || denialAt(host, path)) return reasons

  reasons.unshift(
    `The host gives ${account} ${lettersOf(bitsOn(host, item))} on it, ${groundOf(host, item)}.`,
  )
  if (item.type === 'dir' && !denialToList(host, item) && looksEmpty(host, item)) {
    reasons.push(`Without execute (x), the directory looks empty to ${account}.`)
  }
  const mayDelete =
    item.type === 'file' && allowed.includes('MODIFY') && !denialToUnlink(host, item)
  if (mayDelete && denialToUse(host, path, 'MODIFY')) {
    reasons.push(
      `${account} can still delete or replace the file, having write (w) on its directory.`,
    )
  }
  return reasons
}

function groundOf(host: Host, item: Item): string {
  if (owns(host, item)) return 'as its owner'
  const isNamed = maskOf(item) !== 0 && namedEntry(host, item)
  return isNamed ? 'by an entry of its ACL, within the mask' : 'as it gives everyone'
}

function cureFor(host: Host, { account, item, lacks }: Denial): string {
  if (lacks === 'ownership') return ''
  const letters = lettersOf(bitsOn(host, item) | lacks)
  const name = owns(host, item) ? '' : account
  return `Its owner can add the ACL entry u:${name}:${letters}.`
}

/**
 * One change of the item's ACL that shuts the user out, if its owner can make one. An account that
 * owns the item could undo it, and on a static system that is everyone's account.
 */
export function shutOut(scope: Scope, host: Host, path: string): Remedy | undefined {
  const item = scope.store.item(scope.system.id, path)
  if (!item || !isDynamic(scope.system) || owns(host, item) || !ownerMayChange(scope, item)) {
    return undefined
  }
  const remaining = item.type === 'dir' ? ALL : READ | WRITE
  const steps = editsFor(host, item).flatMap(({ advice, operation, aclString, entries }) => {
    const after = { ...item, acl: aclFrom(entries, item.type) }
    if (bitsOn(host, after) & remaining) return []
    // The outer slashes keep the service from taking the path for a blank one, or for its spec.
    const onPath = { systemId: scope.system.id, path: path === ROOT ? '//' : `/${path}/` }
    const request = { ...requestFor(OPERATIONS.changeAcl, onPath), json: { operation, aclString } }
    return affecting(
      { advice, as: item.owner, ...request },
      othersAffected(scope, host, item, after),
    )
  })
  return steps.find(({ affects }) => !affects) ?? steps[0]
}

interface Edit {
  advice: string
  operation: 'ADD' | 'REMOVE'
  aclString: string
  /** The item's entries afterwards. */
  entries: AclEntry[]
}

function editsFor(host: Host, item: Item): Edit[] {
  const named = namedEntry(host, item)
  const name = named?.name ?? host.account
  // `setfacl` cannot be given such a name.
  if (/[\s\p{C}:,]/u.test(name)) return []
  // The mask is named, or setfacl would work out a new one. An empty one would switch the entry off.
  const denying = `u:${name}:---,m::${lettersOf(maskOf(item) || READ)}`
  const deny: Edit = {
    advice: `add the ACL entries ${denying} to ${item.path}.`,
    operation: 'ADD',
    aclString: denying,
    entries: setEntries(entriesOf(item), parseAclEdits(denying, '-m'), item.type),
  }
  if (!named) return [deny]
  const remove: Edit = {
    advice: `remove the ACL entry u:${name} from ${item.path}.`,
    operation: 'REMOVE',
    aclString: `u:${name}`,
    entries: removeEntries(entriesOf(item), parseAclEdits(`u:${name}`, '-x')),
  }
  return [remove, deny]
}

function ownerMayChange(scope: Scope, item: Item): boolean {
  const host = hostOf(scope, item.owner)
  if (!host || !owns(host, item) || loginOf(scope, item.owner) !== 'works') return false
  const isRefused = denialAt(host, item.path) ?? denialToList(host, item)
  return !isRefused && mayUse(scope, item.owner, item.path, 'MODIFY')
}

function othersAffected(scope: Scope, { username }: Host, before: Item, after: Item): string[] {
  const isChanged = (name: string): boolean => {
    const host = hostOf(scope, name)
    return host !== undefined && bitsOn(host, before) !== bitsOn(host, after)
  }
  const everyone = Array.from(scope.store.users(), (user) => user.username)
  return everyone.filter((name) => name !== username && isChanged(name))
}
