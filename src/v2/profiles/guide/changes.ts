import { Refusal } from '../../../base/refusal.js'
import {
  grantSetter,
  lastForEachUser,
  noAccess,
  WILDCARD,
  withGrants,
  withoutGrants,
} from '../../../model/grants.js'
import { NONE } from '../../../model/permission.js'
import type { Grant, Item } from '../../../model/world.js'
import type { Scope } from '../context.js'
import type { Drop, GrantOutcome, Outcome } from '../profile.js'
import { access, list, obstacle } from './access.js'

type Change = (item: Item) => Item

export function grant(scope: Scope, item: Item, request: Grant): GrantOutcome {
  const { username, bits, recursive } = request
  if (username !== WILDCARD) {
    const changed = apply(scope, item, recursive, unlessOwner(request))
    const status = bits === NONE || username === item.owner ? 200 : 201
    return { ...changed, answer: { status, entries: [access(scope, username, changed.item)] } }
  }
  if (bits === NONE) return drop(scope, item, { username, recursive })

  const forHolders = item.grants.map((held) => ({ ...request, username: held.username }))
  const changed = apply(scope, item, recursive, (target) => {
    const updates = forHolders.filter((each) => each.username !== target.owner)
    return withGrants(target, lastForEachUser([...target.grants, ...updates]))
  })
  return { ...changed, answer: { status: 200, entries: list(changed.item) } }
}

export function drop(
  scope: Scope,
  item: Item,
  { username = WILDCARD, recursive }: Drop,
): Outcome & { answer: { status: 204 } } {
  if (username === '') {
    throw new Refusal(400, "The username is empty. Leave it out to drop everyone's grants.")
  }
  const change = username === WILDCARD ? withoutGrants : unlessOwner(noAccess(username))
  return { ...apply(scope, item, recursive, change), answer: { status: 204 } }
}

function unlessOwner(grant: Grant): Change {
  const change = grantSetter(grant)
  return (item) => (grant.username === item.owner ? item : change(item))
}

/** A recursive change is made on every item, or refused. */
function apply(scope: Scope, item: Item, recursive: boolean, change: Change): Outcome {
  const blocked = recursive && obstacle(scope, item)
  if (!blocked) return { item: change(item), below: recursive ? change : undefined }
  const cause = `User does not have access to change permissions on ${blocked.path.slice(1)}`
  throw new Refusal(403, `${cause}. A recursive change needs WRITE on every item below.`)
}
