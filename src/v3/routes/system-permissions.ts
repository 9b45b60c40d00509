import type { Refusal } from '../../base/refusal.js'
import {
  type Row,
  SYSTEM_PERMISSIONS,
  type SystemPermission,
  systemPermissionsOf,
} from '../../model/rows.js'
import { created, success, V3Refusal } from '../answers.js'
import type { CallOf } from '../call.js'
import { type Call, changeRows, warnIf } from '../call.js'
import { findVisibleSystem, unauthorized } from '../checks.js'
import { checkNames, LONGEST_GRANTEE, listIn } from '../input.js'
import type { Success, SuccessOf } from '../operations.js'
import {
  manages,
  type Scope,
  scopeOf,
  sees,
  systemPermission,
  systemShare,
} from '../rules/access.js'
import { isComingBack } from './system-access.js'

type UserCall = Call<'systemId' | 'username'>

export function getSystemPermissions(call: UserCall): SuccessOf<'getSystemPermissions'> {
  const username = call.param('username')
  const isAboutSelf = username === call.caller
  const scope = findVisibleSystem(call, () => warnIf(call, 'V25', isAboutSelf))
  checkNames('SYSAPI_PERMS_ERROR', [username], Infinity)
  const holds = systemPermission(scope, call.caller, 'READ', 'MODIFY')
  warnIf(call, 'V25', isAboutSelf && !holds)
  if (!holds && !manages(scope, call.caller)) {
    throw unauthorized(call, scope, 'read the permissions on')
  }
  return success(
    'TAPIS_FOUND Permissions found.',
    { names: systemPermissionsOf(scope.rows, username).sort() },
    null,
  )
}

export function grantSystemPermissions(call: UserCall): SuccessOf<'grantSystemPermissions'> {
  const username = call.param('username')
  const scope = findVisibleSystem(call)
  const names = namesInBody(call)
  checkNames('SYSAPI_PERMS_ERROR', [username], Infinity)
  if (!manages(scope, call.caller)) throw unauthorized(call, scope, 'grant permissions on')
  checkNames('SYSAPI_PERMS_ERROR', [username], LONGEST_GRANTEE)

  const implied: SystemPermission[] = names.includes('MODIFY') ? [...names, 'READ'] : names
  warnIf(
    call,
    'V24',
    implied.includes('READ') && !sees(scope, username) && isComingBack(call, scope, username),
  )
  changeRows(call, scope.system, { add: rowsOf(username, implied) })
  return created(`SYSAPI_PERMS_GRANTED Permissions granted. ${describeChange(call, implied)}`, null)
}

export function revokeSystemPermissions(call: UserCall): SuccessOf<'revokeSystemPermissions'> {
  const scope = findVisibleSystem(call)
  return revoke(call, scope, namesInBody(call))
}

export function revokeSystemPermission(
  call: CallOf<'revokeSystemPermission'>,
): SuccessOf<'revokeSystemPermission'> {
  const username = call.param('username')
  const name = call.param('permission')
  const scope = findVisibleSystem(call)
  if (!isPermission(name) || username.trim() === '') {
    throw new V3Refusal(
      400,
      `SYSAPI_PERMS_ENUM_ERROR Name a user, and one of ${SYSTEM_PERMISSIONS.join(', ')}.`,
    )
  }
  return revoke(call, scope, [name], [name])
}

/** @param named What the message names, if not all that is revoked. */
function revoke(
  call: UserCall,
  scope: Scope,
  names: SystemPermission[],
  named?: SystemPermission[],
): Success<null, 201> {
  const username = call.param('username')
  const { store, system } = scope
  checkNames('SYSAPI_PERMS_ERROR', [username], Infinity)
  const givesUpOwn = call.caller === username && mayGiveUp(scope, username, names)
  if (!givesUpOwn && !manages(scope, call.caller)) {
    throw unauthorized(call, scope, 'revoke these permissions on')
  }
  const implied: SystemPermission[] = names.includes('READ') ? [...names, 'MODIFY'] : names
  changeRows(call, system, { remove: rowsOf(username, implied) })
  warnIf(call, 'V24', names.includes('READ') && systemShare(scopeOf(store, system), [username]))
  return created(
    `SYSAPI_PERMS_REVOKED Permissions revoked. ${describeChange(call, named ?? implied)}`,
    null,
  )
}

function describeChange({ param }: UserCall, names: SystemPermission[]): string {
  const permissions = [...new Set(names)].join(',')
  return `System: ${param('systemId')} User: ${param('username')} Permissions: ${permissions}`
}

function mayGiveUp(scope: Scope, username: string, names: SystemPermission[]): boolean {
  if (names.includes('MODIFY')) return !!systemPermission(scope, username, 'MODIFY')
  return names.includes('READ') && !!systemPermission(scope, username, 'READ', 'MODIFY')
}

function isPermission(value: unknown): value is SystemPermission {
  return SYSTEM_PERMISSIONS.some((name) => name === value)
}

function namesInBody(call: Call): SystemPermission[] {
  const refuse = (cause: string): Refusal =>
    new V3Refusal(400, `SYSAPI_PERMS_JSON_INVALID ${cause}`)
  const holds = `any of ${SYSTEM_PERMISSIONS.join(', ')}`
  const names = listIn(call, { key: 'permissions', holds, isMember: isPermission }, refuse)
  if (names.length === 0) throw new V3Refusal(400, 'SYSAPI_PERMS_NOPERMS "permissions" is empty.')
  return names
}

function rowsOf(username: string, names: SystemPermission[]): Row[] {
  return [...new Set(names)].map((subject) => ({ kind: 'SYSTEM_PERMISSION', username, subject }))
}
