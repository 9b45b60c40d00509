import { noAccess, WILDCARD, withGrant, withoutGrants } from '../../model/grants.js'
import { NONE } from '../../model/permission.js'
import { descendants } from '../../model/store.js'
import type { Grant, Item } from '../../model/world.js'
import type { Drop, Outcome, Scope } from '../profile.js'
import { direct, effective } from './access.js'
import { dropWarnings, grantWarnings } from './warnings.js'

export function grant(scope: Scope, item: Item, request: Grant): Outcome {
  const { bits, recursive } = request
  const username = request.username === WILDCARD && bits === NONE ? scope.caller : request.username
  const asked: Grant = { username, bits, recursive }

  const cleared = clear(item, username)
  const after =
    bits === NONE
      ? cleared
      : withGrant(cleared, { ...asked, bits: bits | direct(scope, username, cleared).bits })
  const below = recursive ? descendants(scope.store, item) : []
  return {
    status: bits === NONE ? 200 : 201,
    entries: [effective(scope, username, after)],
    changes: below.map((inner) => withGrant(inner, asked)).concat(after),
    warnings: grantWarnings(scope, request, { before: item, after, below }),
  }
}

export function drop(scope: Scope, item: Item, request: Drop): Outcome {
  const after = clear(item, scope.caller)
  const below = request.recursive ? descendants(scope.store, item) : []
  const nothing = noAccess(scope.caller)
  return {
    status: 200,
    changes: below.map((inner) => withGrant(inner, nothing)).concat(after),
    warnings: dropWarnings(scope, request, { before: item, after, below }),
  }
}

function clear(item: Item, username: string): Item {
  return item.owner === username ? withoutGrants(item) : withGrant(item, noAccess(username))
}
