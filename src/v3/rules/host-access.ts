import {
  type AclEntry,
  entriesOf,
  lettersOf,
  maskOf,
  modeLetters,
  modeOf,
} from '../../model/acl.js'
import { isDynamic } from '../../model/credentials.js'
import { chainOf } from '../../model/path.js'
import { ALL, type Bits, EXECUTE, READ } from '../../model/permission.js'
import { v3Of } from '../../model/v3-block.js'
import type { Item } from '../../model/world.js'
import type { Scope } from './access.js'
import { accountOf, userIdOf } from './host.js'

// The second gate: what a host that enforces its modes and ACLs lets an account do. It has no groups.

/** A system's host, as one user meets it. */
export interface Host extends Pick<Scope, 'store' | 'system'> {
  readonly username: string
  readonly account: string
}

export interface Denial {
  readonly account: string
  readonly item: Item
  /** The bits that the account lacks, or that only the item's owner may do this. */
  readonly lacks: Bits | 'ownership'
}

/** Nothing if the system's host refuses nobody. */
export function hostOf({ store, system }: Scope, username: string): Host | undefined {
  if (!system.v3?.hostEnforces) return undefined
  return { store, system, username, account: accountOf(system, username) }
}

/**
 * The one check of the host, for requests and explanations alike: the account must get through each
 * directory above the path, and have the needed bits on the item there, if there is one.
 */
export function denialAt(host: Host, path: string, needed: Bits = 0): Denial | undefined {
  for (const each of chainOf(path).reverse()) {
    const item = host.store.item(host.system.id, each)
    if (item && each === path) return denialOn(host, item, needed)
    if (item?.type !== 'dir') return undefined
    const denial = denialOn(host, item, EXECUTE)
    if (denial) return denial
  }
  return undefined
}

/** For an item that is known to be within reach. */
export function denialOn(host: Host, item: Item, needed: Bits): Denial | undefined {
  const lacks = needed & ~bitsOn(host, item)
  return lacks === 0 ? undefined : { account: host.account, item, lacks }
}

export function bitsOn(host: Host, item: Item): Bits {
  const mode = modeOf(item)
  if (owns(host, item)) return mode >> 6
  const mask = maskOf(item)
  // Linux does not look at an ACL whose mask is empty.
  const named = mask === 0 ? undefined : namedEntry(host, item)
  return named ? named.bits & mask : mode & ALL
}

export function namedEntry({ store, account }: Host, item: Item): AclEntry | undefined {
  if (item.acl === undefined) return undefined
  const isAccount = (name: string): boolean =>
    name === account || (/^\d+$/.test(name) && Number(name) === userIdOf(store, account))
  return entriesOf(item).find(
    ({ isDefault, tag, name }) => !isDefault && tag === 'user' && isAccount(name),
  )
}

export function owns(host: Host, item: Item): boolean {
  return ownerOnHost(host, item) === host.account
}

/** A user's items follow them to a login name of their own, but not to another user's. */
export function ownerOnHost({ store, system }: Host, { owner }: Item): string {
  if (!isDynamic(system)) return v3Of(system).effectiveUserId
  const account = accountOf(system, owner)
  return store.user(account) ? owner : account
}

/** The user who owns what the account makes. */
export function makerOn({ store, system, username, account }: Host): string {
  return isDynamic(system) && store.user(account) ? account : username
}

/** Listing a file takes only reaching it. */
export function denialToList(host: Host, item: Item): Denial | undefined {
  return item.type === 'dir' ? denialOn(host, item, READ) : undefined
}

export function looksEmpty(host: Host, directory: Item): boolean {
  return denialOn(host, directory, EXECUTE) !== undefined
}

/** What a recursive listing shows below an item, each directory just before its contents. */
export function visibleBelow(host: Host, top: Item): Item[] {
  const found: Item[] = []
  const visit = (item: Item): void => {
    if (item.type === 'file' || looksEmpty(host, item)) return
    for (const child of host.store.children(item, 0, Infinity).items) {
      found.push(child)
      visit(child)
    }
  }
  visit(top)
  return found
}

export function firstDenial<T>(
  values: Iterable<T>,
  check: (value: T) => Denial | undefined,
): Denial | undefined {
  for (const value of values) {
    const denial = check(value)
    if (denial) return denial
  }
  return undefined
}

const BIT_NAMES = ['execute (x)', 'write (w)', 'read (r)']

/** Such as "jdoe lacks read (r) on /a, which is rw------- and belongs to nryan". */
export function describeDenial(host: Host, { account, item, lacks }: Denial): string {
  const owner = ownerOnHost(host, item)
  if (lacks === 'ownership')
    return `${account} does not own ${item.path}, which belongs to ${owner}`
  const names = BIT_NAMES.filter((_name, place) => lacks & (1 << place)).reverse()
  const named = owns(host, item) ? undefined : namedEntry(host, item)
  const entry = named ? `, has the entry u:${named.name}:${lettersOf(named.bits)}` : ''
  return `${account} lacks ${names.join(' and ')} on ${item.path}, which is ${modeLetters(item)}${entry} and belongs to ${owner}`
}
