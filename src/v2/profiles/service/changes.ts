import { grantSetter, noAccess, WILDCARD, withoutGrants } from '../../../model/grants.js'
import { NONE } from '../../../model/permission.js'
import type { Grant, Item } from '../../../model/world.js'
import type { Scope } from '../context.js'
import type { Drop, DropOutcome, GrantOutcome } from '../profile.js'
import { direct, effective } from './access.js'
import { dropWarnings, grantWarnings } from './warnings.js'

export function grant(scope: Scope, item: Item, request: Grant): GrantOutcome {
  const { bits, recursive } = request
  const username = request.username === WILDCARD && bits === NONE ? scope.caller : request.username
  const cleared = clear(item, username)
  const stored = bits === NONE ? NONE : bits | direct(scope, username, cleared).bits
  const after = grantSetter({ username, bits: stored, recursive })(cleared)
  return {
    item: after,
    below: recursive ? grantSetter({ username, bits, recursive }) : undefined,
    answer: { status: bits === NONE ? 200 : 201, entries: [effective(scope, username, after)] },
    warnings: grantWarnings(scope, request, item, after),
  }
}

export function drop(scope: Scope, item: Item, request: Drop): DropOutcome {
  const after = clear(item, scope.caller)
  return {
    answer: { status: 200 },
    item: after,
    below: request.recursive ? grantSetter(noAccess(scope.caller)) : undefined,
    warnings: dropWarnings(scope, request, item, after),
  }
}

function clear(item: Item, username: string): Item {
  return item.owner === username ? withoutGrants(item) : grantSetter(noAccess(username))(item)
}
