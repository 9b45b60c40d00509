import { Refusal } from '../../../base/refusal.js'
import {
  grantSetter,
  inOrder,
  noAccess,
  WILDCARD,
  withGrants,
  withoutGrants,
} from '../../../model/grants.js'
import { NONE } from '../../../model/permission.js'
import type { Grant, Item } from '../../../model/world.js'
import type { Drop, Outcome, Scope } from '../profile.js'
import { access, list, obstacle } from './access.js'

type Change = (item: Item) => Item

export function grant(scope: Scope, item: Item, request: Grant): Outcome {
  const { username, bits, recursive } = request
  if (username !== WILDCARD) {
    const changed = apply(scope, item, recursive, unlessOwner(request))
    const status = bits === NONE || username === item.owner ? 200 : 201
    return { status, ...changed, entries: [access(scope, username, changed.item)] }
  }
  if (bits === NONE) return drop(scope, item, { username, recursive })

  const forHolders = item.grants.map((held) => ({ ...request, username: held.username }))
  const changed = apply(scope, item, recursive, (target) => {
    const all = [...target.grants, ...forHolders.filter((each) => each.username !== target.owner)]
    return withGrants(target, inOrder(new Map(all.map((each) => [each.username, each])).values()))
  })
  return { status: 200, ...changed, entries: list(changed.item) }
}

export function drop(scope: Scope, item: Item, { username = WILDCARD, recursive }: Drop): Outcome {
  if (username === '') {
    throw new Refusal(400, "The username is empty. Leave it out to drop everyone's grants.")
  }
  const change = username === WILDCARD ? withoutGrants : unlessOwner(noAccess(username))
  return { status: 204, ...apply(scope, item, recursive, change) }
}

function unlessOwner(grant: Grant): Change {
  const change = grantSetter(grant)
  return (item) => (grant.username === item.owner ? item : change(item))
}

/** A recursive change is made on every item, or refused. */
function apply(
  scope: Scope,
  item: Item,
  recursive: boolean,
  change: Change,
): Pick<Outcome, 'item' | 'below'> {
  const blocked = recursive && obstacle(scope, item)
  if (!blocked) return { item: change(item), below: recursive ? change : undefined }
  const cause = `User does not have access to change permissions on ${blocked.path.slice(1)}`
  throw new Refusal(403, `${cause}. A recursive change needs WRITE on every item below.`)
}
