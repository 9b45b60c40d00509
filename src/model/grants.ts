import { ALL, NONE } from './permission.js'
import type { Grant, Item } from './world.js'

/** The two names whose grants count for everyone. */
export const PUBLIC = 'public'
export const WORLD = 'world'
export const WILDCARD = '*'

export function isEveryone(username: string): boolean {
  return username === PUBLIC || username === WORLD
}

export function fullAccess(username: string): Grant {
  return { username, bits: ALL, recursive: true }
}

export function noAccess(username: string): Grant {
  return { username, bits: NONE, recursive: false }
}

export function storedGrant(item: Item, username: string): Grant | undefined {
  return item.grants.find((grant) => grant.username === username)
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
  return [username, PUBLIC, WORLD].flatMap((name) => storedGrant(item, name) ?? [])
}

/** The merge of a user's own grant with those for everyone, if there is any. */
export function pooledGrant(item: Item, username: string): Grant | undefined {
  const found = grantsFor(item, username)
  return found.length > 0 ? found.reduce(merge) : undefined
}

function withGrants(item: Item, grants: readonly Grant[]): Item {
  const { system, path, type, owner, content, stat } = item
  return { system, path, type, owner, content, grants, stat }
}

/** A change that replaces the user's grant on an item. One with no bits is not stored. */
export function setting(grant: Grant): (item: Item) => Item {
  // Most items of a large tree have no other grant, and can all share this list.
  const alone = grant.bits === NONE ? [] : [grant]
  return (item) => {
    if (item.grants.length === 0) return alone.length === 0 ? item : withGrants(item, alone)
    const others = item.grants.filter(({ username }) => username !== grant.username)
    if (alone.length === 0 && others.length === item.grants.length) return item
    return withGrants(item, others.length === 0 ? alone : others.concat(alone))
  }
}

export function withoutGrants(item: Item): Item {
  return item.grants.length === 0 ? item : withGrants(item, [])
}
