import { quote } from '../base/values.js'
import { warn } from '../http/api.js'
import type { QueryReader } from '../http/operation.js'
import { isDynamic, loginKeyOf } from '../model/credentials.js'
import { ROOT } from '../model/path.js'
import { type PathPermission, Rows } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { Item } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { PathCall, SystemCall } from './call.js'
import { type Call, warnIf } from './call.js'
import { v2GrantHint } from './fixture-hints.js'
import { checkReach } from './host-checks.js'
import { pathOf } from './input.js'
import {
  access,
  findShares,
  findSharesExactly,
  manages,
  pathShare,
  type Scope,
  scopeOf,
  sees,
} from './rules/access.js'
import { loginOf } from './rules/host.js'
import { hasOddEnding } from './rules/paths.js'

// The checks that routes share. Each route makes them in the service's order.

const CACHE_MS = 60_000

/** A deleted system counts as unknown. */
export function findSystem(call: SystemCall, code = 'SYSAPI_NOT_FOUND'): Scope {
  return findSystemById(call, call.param('systemId'), code)
}

export function findSystemById({ backend }: Call, id: string, code = 'SYSAPI_NOT_FOUND'): Scope {
  const system = backend.store.system(id)
  if (system && !v3Of(system).deleted) return scopeOf(backend.store, system)
  const layer = code === 'SYSAPI_NOSYSTEM' ? 'check' : 'route'
  const cause = system ? `The system ${id} is deleted.` : `There is no system ${quote(id)}.`
  throw new V3Refusal(404, `${code} ${cause}`, layer)
}

/**
 * The system of a request about one user's permissions or credentials.
 * @param onRefusal Runs just before the caller is refused for not seeing it.
 */
export function findVisibleSystem(call: SystemCall, onRefusal?: (scope: Scope) => void): Scope {
  const scope = findSystem(call, 'SYSAPI_NOSYSTEM')
  if (sees(scope, call.caller)) return scope
  onRefusal?.(scope)
  const cause = `${call.caller} may not see the system ${scope.system.id}.`
  throw new V3Refusal(500, `SYSAPI_CHECK_ERROR ${cause}`, 'check')
}

export function unauthorized(
  { caller, trace }: Call,
  { system }: Scope,
  action: string,
): V3Refusal {
  trace.item ??= { system: system.id, path: ROOT }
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

export function checkOwner(call: PathCall, scope: Scope, code: string): void {
  const { id, owner } = scope.system
  if (call.caller === owner) return
  warnIf(call, 'V16', manages(scope, call.caller))
  call.trace.item = { system: id, path: pathOf(call) }
  throw new V3Refusal(403, `${code} Only the owner of ${id}, ${owner}, may do this.`)
}

/** An access that a request needs. */
export interface Need {
  path: string
  permission: PathPermission
}

/** The system of a file request, once the caller has the access for each path. */
export function authorize(call: SystemCall, ...needs: Need[]): Scope {
  return authorizeOn(call, findSystem(call), needs)
}

export function authorizeOn(call: Call, actual: Scope, needs: Need[]): Scope {
  checkEnabled(actual)
  const scope = call.isStale ? asCached(call, actual) : actual
  warnOfOddVerdict(call, scope, needs)
  for (const need of needs) checkAccess(call, scope, need)
  checkSees(call, scope)
  return actual
}

/**
 * Refuses unless Tapis can log in to the host for the caller.
 * @param statusIfMissing The routes that carry a file's content report a missing credential as a 500.
 */
export function checkLogin(call: Call, scope: Scope, statusIfMissing: 401 | 500): void {
  const login = loginOf(scope, call.caller)
  if (login === 'works') return
  const { username, method } = loginKeyOf(scope.system, call.caller)
  const credential = `${method} credential of ${username} for the system ${scope.system.id}`
  if (login === 'refused') {
    throw new V3Refusal(
      401,
      `FILES_CLIENT_SSH_SESSION_POOL_ERROR The host refuses the ${credential}.`,
    )
  }
  warn(call, ['V39'])
  const message = `SSH_POOL_MISSING_CREDENTIALS There is no ${credential}.`
  throw new V3Refusal(
    statusIfMissing,
    statusIfMissing === 500 ? `FILES_OPSC_ERR ${message}` : message,
  )
}

/** The item at a path, for a route that works on it on the host. */
export function authorizedItem(call: PathCall, permission: PathPermission): [Scope, Item] {
  const path = pathOf(call)
  const scope = authorize(call, { path, permission })
  checkLogin(call, scope, 401)
  checkReach(call, scope, 'denied403', path)
  return [scope, findItem(scope, path)]
}

export function findItem(scope: Scope, path: string, code = 'FILES_CLIENT_SSH_NOT_FOUND'): Item {
  const item = scope.store.item(scope.system.id, path)
  if (item) return item
  throw new V3Refusal(404, `${code} There is nothing at ${path}.`)
}

/** @param codes For each parameter that only another Tapis service may send, the code of the refusal. */
export function checkNotForServices<Name extends string>(
  query: QueryReader<Name>,
  codes: Partial<Record<Name, string>>,
): void {
  for (const name in codes) {
    if (query.get(name)?.trim())
      throw new V3Refusal(403, `${codes[name]} Only a service may send ${name}.`)
  }
}

function checkAccess(call: Call, scope: Scope, { path, permission }: Need): void {
  const { caller } = call
  call.trace.item = { system: scope.system.id, path }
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
  const words = ['FILES_NOT_AUTHORIZED', cause, v2GrantHint(scope, caller, path)]
  throw new V3Refusal(403, words.filter(Boolean).join(' '))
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
