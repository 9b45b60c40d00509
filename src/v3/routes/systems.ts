import { isOn } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { v3Of } from '../../model/v3-block.js'
import { success, V3Refusal } from '../answers.js'
import { type Call, type CallOf, warnIf } from '../call.js'
import { checkLogin, checkNotForServices, checkSees, findSystem, unauthorized } from '../checks.js'
import { describeSystem, selectFields } from '../describe-system.js'
import type { SuccessOf } from '../operations.js'
import { pageOf, pagingIn } from '../paging.js'
import {
  manages,
  PUBLIC_NAMES,
  type Scope,
  scopeOf,
  sees,
  seesByRow,
  systemPermission,
  systemShare,
} from '../rules/access.js'
import { accountOf, hasCredential, variablesOf } from '../rules/host.js'
import { parseSearch } from '../search.js'
import type { ListMetadata } from '../wire.js'
import { authnMethodIn, secretsAreForServices } from './credentials.js'

const isOwned = ({ system }: Scope, caller: string): boolean => system.owner === caller

const LIST_TYPES = new Map<string, (scope: Scope, caller: string) => unknown>([
  ['OWNED', isOwned],
  ['SHARED_PUBLIC', (scope) => systemShare(scope, PUBLIC_NAMES)],
  ['SHARED_DIRECT', (scope, caller) => systemShare(scope, [caller])],
  ['READ_PERM', (scope, caller) => systemPermission(scope, caller, 'READ', 'MODIFY')],
  ['MINE', (scope, caller) => isOwned(scope, caller) || systemShare(scope, [caller])],
  // Being an admin adds none.
  ['ALL', (scope, caller) => isOwned(scope, caller) || seesByRow(scope, caller)],
])

export function getSystem(call: CallOf<'getSystem'>): SuccessOf<'getSystem'> {
  const { query, caller } = call
  // The method only picks the credential to return, but a wrong one is refused all the same.
  authnMethodIn(call)
  const scope = findSystem(call)
  checkNoImpersonation(call)
  checkNotForServices(query, {
    sharedAppCtx: 'SYSLIB_UNAUTH_SHAREDAPPCTX',
    resourceTenant: 'SYSLIB_UNAUTH_RESOURCETENANT',
  })
  checkSees(call, scope)
  if (isOn(query, 'returnCredentials')) throw secretsAreForServices()
  const system = describeSystem(scope, caller)
  if (isOn(query, 'requireExecPerm')) {
    const mayExecute =
      manages(scope, caller) ??
      systemPermission(scope, caller, 'EXECUTE') ??
      systemShare(scope, [caller, ...PUBLIC_NAMES])
    if (!mayExecute) throw unauthorized(call, scope, 'run jobs on')
    if (!system.canExec) throw new V3Refusal(403, `SYSLIB_NOTEXEC ${system.id} cannot run jobs.`)
  }
  const selected = selectFields(call, system, { byDefault: 'allAttributes' })
  return success('TAPIS_FOUND System found.', selected, null)
}

export function listSystems(call: CallOf<'listSystems'>): SuccessOf<'listSystems'> {
  const { query, caller } = call
  const { store } = call.backend
  const paging = pagingIn(query)
  const matches = parseSearch(query.get('search') ?? '')
  checkNoImpersonation(call)
  const listType = query.get('listType')?.toUpperCase()
  const isListed = LIST_TYPES.get(listType || 'OWNED')
  if (!isListed) {
    const names = [...LIST_TYPES.keys()].join(', ')
    throw new V3Refusal(500, `SYSAPI_SELECT_ERROR listType must be one of ${names}.`)
  }

  const visible = [...store.systems()]
    .filter((system) => isOn(query, 'showDeleted') || !v3Of(system).deleted)
    .map((system) => scopeOf(store, system))
    .filter((scope) => sees(scope, caller) && fitsCredentialFilter(call, scope))
    .map((scope) => ({ scope, system: describeSystem(scope, caller) }))
    .filter(({ system }) => matches(system))
  const found = visible.filter(({ scope }) => isListed(scope, caller)).map(({ system }) => system)
  const page = pageOf(found, paging, 'SYSAPI_SELECT_ERROR')
  const selection = { byDefault: 'summaryAttributes', errorCode: 'SYSAPI_SELECT_ERROR' }
  const result = page.map((system) => selectFields(call, system, selection))

  const { limit, skip, orderBy, startAfter } = paging
  const seemsComplete = (!listType || listType === 'ALL') && limit !== 0
  warnIf(call, 'V28', seemsComplete && found.length < visible.length)
  const total = limit === 0 ? 0 : found.length
  const metadata: ListMetadata = {
    recordCount: page.length,
    recordLimit: limit,
    recordsSkipped: skip,
    orderBy,
    startAfter,
    totalCount: isOn(query, 'computeTotal') ? total : -1,
  }
  return success('TAPIS_FOUND Systems found.', result, metadata)
}

export function getHostVariable(call: CallOf<'getHostVariable'>): SuccessOf<'getHostVariable'> {
  const scope = findSystem(call)
  checkSees(call, scope)
  checkLogin(call, scope, 500)
  const variables = variablesOf(accountOf(scope.system, call.caller))
  const asked = call.param('name')
  const value = variables.get(asked.replace(/^\$/, ''))
  if (value) return success('TAPIS_FOUND Variable found.', { name: value }, null)
  const known = [...variables.keys()].join(', ')
  throw new V3Refusal(500, `The mock's host has no variable ${quote(asked)}, only ${known}.`)
}

function fitsCredentialFilter(call: Call<never, 'hasCredentials'>, scope: Scope): boolean {
  if (!call.query.get('hasCredentials')) return true
  const isWanted = isOn(call.query, 'hasCredentials')
  return hasCredential(scope, call.caller) === isWanted
}

function checkNoImpersonation({ backend, caller, query }: Call<never, 'impersonationId'>): void {
  if (query.get('impersonationId')?.trim() && backend.store.user(caller)?.admin) {
    throw new V3Refusal(501, "The mock lacks impersonationId. Send that user's own token.")
  }
  checkNotForServices(query, { impersonationId: 'SYSLIB_UNAUTH_IMPERSONATE' })
}
