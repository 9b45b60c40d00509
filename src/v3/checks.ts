import { quote } from '../base/values.js'
import { type PathPermission, Rows } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import { V3Refusal } from './answers.js'
import { type Call, warnIf } from './call.js'
import {
  access,
  findSharesExactly,
  isDynamic,
  manages,
  pathShare,
  type Scope,
  scopeOf,
  sees,
} from './rules/access.js'

// The checks that routes share. Each route makes them in the service's order.

const CACHE_MS = 60_000

export function findSystem(
  { backend: { store }, params: [id = ''] }: Call,
  code = 'SYSAPI_NOT_FOUND',
): Scope {
  const system = store.system(id)
  if (system) return scopeOf(store, system)
  throw new V3Refusal(
    404,
    `${code} There is no system ${quote(id)}.`,
    code === 'SYSAPI_NOSYSTEM' ? 'check' : 'route',
  )
}

export function unauthorized({ caller }: Call, { system }: Scope, deed: string): V3Refusal {
  return new V3Refusal(403, `SYSLIB_UNAUTH ${caller} may not ${deed} the system ${system.id}.`)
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

/** The system of an `ops` or `content` request, once the caller has the access for each path. */
export function authorize(call: Call, ...needs: [path: string, needed: PathPermission][]): Scope {
  const { caller } = call
  const actual = findSystem(call)
  checkEnabled(actual)
  const scope = call.isStale ? asCached(call, actual) : actual
  const grounds = needs.map(([path, needed]) => access(scope, caller, path, needed))
  const isSeen = sees(scope, caller)
  const isOddlyNamed = needs.some(([path]) => /[% ](\/|$)/.test(path))
  if (isOddlyNamed && isSeen) {
    const literally = needs.every(([path, needed]) =>
      access(scope, caller, path, needed, findSharesExactly),
    )
    warnIf(call, 'V17', literally !== grounds.every(Boolean))
  }
  warnIf(call, 'V1', !isSeen && grounds.every(Boolean))

  for (const [index, [path, needed]] of needs.entries()) {
    const ground = grounds[index]
    if (typeof ground === 'object' && ground.kind !== 'SHARE') checkSees(call, scope)
    if (ground) continue
    warnIf(call, 'V3', isSeen && isDynamic(scope.system) && pathShare(scope, caller, path))
    warnIf(call, 'V16', manages(scope, caller))
    throw new V3Refusal(
      403,
      `FILES_NOT_AUTHORIZED ${caller} lacks ${needed} on ${path} of ${scope.system.id}.`,
    )
  }
  checkSees(call, scope)
  return actual
}

/** The service caches all but path shares. */
function asCached({ backend }: Call, scope: Scope): Scope {
  const add = backend.journal
    .removedRows(scope.system.id, CACHE_MS)
    .filter(({ kind }) => kind !== 'SHARE')
  return { ...scope, rows: new Rows(scope.rows).change({ add }) }
}
