import { WILDCARD, withGrant, withoutGrants } from '../../model/grants.js'
import { NONE } from '../../model/permission.js'
import { descendants } from '../../model/store.js'
import type { Grant, Item } from '../../model/world.js'
import { Refusal } from '../../refusal.js'
import type { Drop, Outcome, Scope } from '../profile.js'
import { access, list, obstacle } from './access.js'

export function grant(scope: Scope, item: Item, request: Grant): Outcome {
  const { username, bits, recursive } = request
  if (username === WILDCARD && bits === NONE) return drop(scope, item, { username, recursive })

  const grants =
    username === WILDCARD
      ? item.grants.map((held) => ({ username: held.username, bits, recursive }))
      : [request]
  const apply = (target: Item): Item => grants.reduce(unlessOwner, target)
  const changes = reach(scope, item, recursive).map(apply)

  if (username === WILDCARD) return { status: 200, changes, entries: list(apply(item)) }
  const status = bits === NONE || username === item.owner ? 200 : 201
  return { status, changes, entries: [access(scope, username, apply(item))] }
}

export function drop(scope: Scope, item: Item, { username, recursive }: Drop): Outcome {
  if (username === '') {
    throw new Refusal(400, "The username is empty. Leave it out to drop everyone's grants.")
  }
  const apply = (target: Item): Item =>
    username === undefined || username === WILDCARD
      ? withoutGrants(target)
      : unlessOwner(target, { username, bits: NONE, recursive })
  return { status: 204, changes: reach(scope, item, recursive).map(apply) }
}

function unlessOwner(item: Item, grant: Grant): Item {
  return grant.username === item.owner ? item : withGrant(item, grant)
}

/** The items that a change is made on: all of them, or a refusal. */
function reach(scope: Scope, item: Item, recursive: boolean): Item[] {
  if (!recursive) return [item]
  const tree = descendants(scope.store, item, [item])
  const blocked = obstacle(scope, item, tree)
  if (!blocked) return tree
  const cause = `User does not have access to change permissions on ${blocked.path.slice(1)}`
  throw new Refusal(403, `${cause}. A recursive change needs WRITE on every item below.`)
}
