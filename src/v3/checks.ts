import { quote } from '../base/values.js'
import { type PathPermission, Rows } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import { V3Refusal } from './answers.js'
import type { SystemCall } from './call.js'
import { type Call, warnIf } from './call.js'
import {
  access,
  findShares,
  findSharesExactly,
  isDynamic,
  manages,
  pathShare,
  type Scope,
  scopeOf,
  sees,
} from './rules/access.js'
import { hasOddEnding } from './rules/paths.js'

// The checks that routes share. Each route makes them in the service's order.

const CACHE_MS = 60_000

export function findSystem({ backend, param }: SystemCall, code = 'SYSAPI_NOT_FOUND'): Scope {
  const id = param('systemId')
  const system = backend.store.system(id)
  if (system) return scopeOf(backend.store, system)
  const layer = code === 'SYSAPI_NOSYSTEM' ? 'check' : 'route'
  throw new V3Refusal(404, `${code} There is no system ${quote(id)}.`, layer)
}

export function unauthorized({ caller }: Call, { system }: Scope, action: string): V3Refusal {
  return new V3Refusal(403, `SYSLIB_UNAUTH ${caller} may not ${action} the system ${system.id}.`)
}

export function checkSees(call: Call, scope: Scope): void {
  if (!sees(scope, call.caller)) throw unauthorized(call, scope, 'see')
}

export function checkEnabled({ system }: Scope, status = 404): void {
  if (!v3Of(system).enabled) {
    throw new V3Refusal(status, `FILES_SYS_NOTENABLED The system ${system.id} is disabled.`)
  }
}

export function checkOwner(call: Call, scope: Scope, code: string): void {
  const { id, owner } = scope.system
  if (call.caller === owner) return
  warnIf(call, 'V16', manages(scope, call.caller))
  throw new V3Refusal(403, `${code} Only the owner of ${id}, ${owner}, may do this.`)
}

/** An access that a request needs. */
export interface Need {
  path: string
  permission: PathPermission
}

/** The system of an `ops` or `content` request, once the caller has the access for each path. */
export function authorize(call: SystemCall, ...needs: Need[]): Scope {
  const actual = findSystem(call)
  checkEnabled(actual)
  const scope = call.isStale ? asCached(call, actual) : actual
  warnOfOddVerdict(call, scope, needs)
  for (const need of needs) checkAccess(call, scope, need)
  checkSees(call, scope)
  return actual
}

function checkAccess(call: Call, scope: Scope, { path, permission }: Need): void {
  const { caller } = call
  const ground = access(scope, caller, path, permission)
  if (ground) {
    // Unless a path share gives the access, the service loads the system as the caller right away.
    if (typeof ground === 'object' && ground.kind !== 'SHARE') checkSees(call, scope)
    return
  }
  warnIf(
    call,
    'V3',
    sees(scope, caller) && isDynamic(scope.system) && pathShare(scope, caller, path),
  )
  warnIf(call, 'V16', manages(scope, caller))
  const cause = `${caller} lacks ${permission} on ${path} of ${scope.system.id}.`
  throw new V3Refusal(403, `FILES_NOT_AUTHORIZED ${cause}`)
}

function warnOfOddVerdict(call: Call, scope: Scope, needs: Need[]): void {
  const hasAccess = (find: typeof findShares): boolean =>
    needs.every(({ path, permission }) => access(scope, call.caller, path, permission, find))
  if (!sees(scope, call.caller)) {
    warnIf(call, 'V1', hasAccess(findShares))
  } else if (needs.some(({ path }) => hasOddEnding(path))) {
    warnIf(call, 'V17', hasAccess(findShares) !== hasAccess(findSharesExactly))
  }
}

/** The system as the service's cache has it, with the rows that went lately. Path shares are not cached. */
function asCached({ backend }: Call, scope: Scope): Scope {
  const add = backend.journal
    .removedRows(scope.system.id, CACHE_MS)
    .filter(({ kind }) => kind !== 'SHARE')
  return { ...scope, rows: new Rows(scope.rows).change({ add }) }
}
