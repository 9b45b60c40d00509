import { byCodePoint, firstIndex, sortedBy } from '../base/values.js'
import { ALL, NONE } from './permission.js'
import type { Grant, Item } from './world.js'

/** The two names whose grants count for everyone. */
export const PUBLIC = 'public'
export const WORLD = 'world'
export const WILDCARD = '*'
/** A name that no user has, whose access shows what everyone has. */
export const NOBODY = 'tapis-pems-nobody'

export function isPublicOrWorld(username: string): boolean {
  return username === PUBLIC || username === WORLD
}

export function fullAccess(username: string): Grant {
  return { username, bits: ALL, recursive: true }
}

export function noAccess(username: string): Grant {
  return { username, bits: NONE, recursive: false }
}

export function inOrder(grants: Iterable<Grant>): Grant[] {
  return sortedBy(grants, ({ username }) => username)
}

/** In order, and with only the last grant of each user. */
export function lastForEachUser(grants: readonly Grant[]): Grant[] {
  const byUser = new Map(grants.map((grant) => [grant.username, grant]))
  return inOrder(byUser.values())
}

function indexFor({ grants }: Item, username: string): number {
  return firstIndex(grants, (grant) => byCodePoint(grant.username, username) >= 0)
}

export function storedGrant(item: Item, username: string): Grant | undefined {
  const grant = item.grants[indexFor(item, username)]
  return grant?.username === username ? grant : undefined
}

/** Keeps the first grant's name, and adds the second's bits and flag. */
export function merge(first: Grant, second: Grant): Grant {
  return {
    username: first.username,
    bits: first.bits | second.bits,
    recursive: first.recursive || second.recursive,
  }
}

export function grantsFor(item: Item, username: string): Grant[] {
  return [username, PUBLIC, WORLD]
    .map((name) => storedGrant(item, name))
    .filter((grant) => grant !== undefined)
}

/** The merge of a user's own grant with those for everyone, if there is any. */
export function mergedGrant(item: Item, username: string): Grant | undefined {
  const found = grantsFor(item, username)
  return found.length > 0 ? found.reduce(merge) : undefined
}

export function withGrants(item: Item, grants: readonly Grant[]): Item {
  // Spelt out, since a spread would make a recursive grant several times slower.
  const { system, path, type, owner, content, stat, writtenAt, acl } = item
  return { system, path, type, owner, content, grants, stat, writtenAt, acl }
}

/** A change that replaces the user's grant on an item. One with no bits is not stored. */
export function grantSetter(grant: Grant): (item: Item) => Item {
  // Most items of a large tree have no other grant, and can all share this list.
  const toStore = grant.bits === NONE ? [] : [grant]
  return (item) => {
    const index = indexFor(item, grant.username)
    const hasOldGrant = item.grants[index]?.username === grant.username
    if (!hasOldGrant && toStore.length === 0) return item
    if (item.grants.length === 0) return withGrants(item, toStore)
    return withGrants(item, item.grants.toSpliced(index, hasOldGrant ? 1 : 0, ...toStore))
  }
}

export function withoutGrants(item: Item): Item {
  return item.grants.length === 0 ? item : withGrants(item, [])
}
