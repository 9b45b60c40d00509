import { warn } from '../../http/api.js'
import { PATH_ROW_KINDS, type Row, V3_PUBLIC } from '../../model/rows.js'
import { success, V3Refusal } from '../answers.js'
import type { SystemCall } from '../call.js'
import { baseUrlOf, type Call, changeRows, warnIf } from '../call.js'
import { checkSees, findSystem, unauthorized } from '../checks.js'
import { checkNames, usersIn } from '../input.js'
import type { SuccessOf } from '../operations.js'
import {
  isPublicName,
  mayShareSystem,
  type Scope,
  scopeOf,
  sees,
  systemShare,
  V3_PUBLIC_WITHOUT_TOKEN,
} from '../rules/access.js'
import { schemaViolation } from '../schemas.js'
import type { SystemShares } from '../wire.js'

export function getSystemShares(call: SystemCall): SuccessOf<'getSystemShares'> {
  const scope = findSystem(call)
  checkSees(call, scope)
  return success('TAPIS_FOUND Shares found.', sharesOfSystem(scope), null)
}

export function sharesOfSystem({ rows }: Scope): SystemShares {
  const names = [
    ...new Set(rows.startingWith('SYSTEM_SHARE').map(({ username }) => username)),
  ].sort()
  return {
    publicShare: names.some(isPublicName),
    users: names.filter((name) => !isPublicName(name)),
  }
}

export function shareSystem(call: SystemCall): SuccessOf<'shareSystem'> {
  const users = namedUsers(call)
  share(call, users)
  for (const name of users.filter(isPublicName)) warn(call, [name === V3_PUBLIC ? 'V18' : 'V26'])
  return updated(call)
}

export function unshareSystem(call: SystemCall): SuccessOf<'unshareSystem'> {
  unshare(call, namedUsers(call))
  return updated(call)
}

export function shareSystemPublicly(call: SystemCall): SuccessOf<'shareSystemPublicly'> {
  share(call, [V3_PUBLIC])
  return updated(call)
}

export function unshareSystemPublicly(call: SystemCall): SuccessOf<'unshareSystemPublicly'> {
  unshare(call, [V3_PUBLIC])
  return updated(call)
}

function share(call: SystemCall, users: string[]): void {
  const scope = shareable(call, users)
  const newcomers = users.filter((username) => !sees(scope, username))
  const { add } = changeRows(call, scope.system, { add: callersShares(call, users) })
  warnIf(call, 'V22', add.length > 0 && call.caller !== scope.system.owner)
  const revivesOldAccess = newcomers.some((username) => isComingBack(call, scope, username))
  warnIf(call, 'V24', revivesOldAccess)
}

function unshare(call: SystemCall, users: string[]): void {
  const { store, system } = shareable(call, users)
  changeRows(call, system, { remove: callersShares(call, users) })
  const after = scopeOf(store, system)
  warnIf(call, 'V23', systemShare(after, users))
  warnIf(call, 'V26', users.includes(V3_PUBLIC) && systemShare(after, [V3_PUBLIC_WITHOUT_TOKEN]))
}

function namedUsers(call: Call): string[] {
  const users = usersIn(call, schemaViolation)
  if (users.length === 0) throw new V3Refusal(500, 'SYSAPI_SHR_UPD_ERR "users" is empty.')
  return users
}

function shareable(call: SystemCall, users: string[]): Scope {
  const scope = findSystem(call, 'SYSLIB_NOT_FOUND')
  if (!mayShareSystem(scope, call.caller)) throw unauthorized(call, scope, 'share')
  checkNames('SYSAPI_SHR_UPD_ERR', users)
  return scope
}

function callersShares({ caller }: Call, users: string[]): Row[] {
  return users.map((username) => ({ kind: 'SYSTEM_SHARE', username, subject: caller }))
}

export function updated({ backend, request }: Call): SuccessOf<'shareSystem'> {
  return success(
    'SYSAPI_UPDATED Updated.',
    { url: baseUrlOf(backend, request) + request.path },
    null,
  )
}

/** Whether a user who was removed from the system still has grants or shares on its files. */
export function isComingBack(
  { backend }: Call,
  { system, rows }: Scope,
  username: string,
): boolean {
  const hasFileRows = PATH_ROW_KINDS.some((kind) => rows.hasAnyOfUser(kind, username))
  return (
    hasFileRows &&
    backend.journal
      .removedRows(system.id)
      .some((row) => row.username === username && row.kind.startsWith('SYSTEM'))
  )
}
