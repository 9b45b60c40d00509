import { warn } from '../../http/api.js'
import type { Reply } from '../../http/reply.js'
import { EVERYONE, PATH_PERMISSIONS, type Row } from '../../model/rows.js'
import { success, V3Refusal } from '../answers.js'
import { baseUrlOf, type Call, changeRows, warnIf } from '../call.js'
import { checkSees, findSystem, unauthorized } from '../checks.js'
import { checkNames, usersIn } from '../input.js'
import {
  isPublicName,
  mayShareSystem,
  PUBLIC_NAMES,
  type Scope,
  scopeOf,
  sees,
  systemShare,
} from '../rules/access.js'
import type { SystemShares } from '../wire.js'

export function getSystemShares(call: Call): Reply {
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

export function shareSystem(call: Call, users: string[]): Reply {
  const scope = shareable(call, users)
  const blind = users.filter((username) => !sees(scope, username))
  const { add } = changeRows(call, scope.system, { add: callersShares(call, users) })
  warnIf(call, 'V22', add.length > 0 && call.caller !== scope.system.owner)
  warnIf(
    call,
    'V24',
    blind.some((username) => isComingBack(call, scope, username)),
  )
  return updated(call)
}

export function shareSystemWithUsers(call: Call): Reply {
  const users = namedUsers(call)
  const reply = shareSystem(call, users)
  for (const name of users.filter(isPublicName)) warn(call, [name === EVERYONE ? 'V18' : 'V26'])
  return reply
}

export function unshareSystem(call: Call, users = namedUsers(call)): Reply {
  const { store, system } = shareable(call, users)
  changeRows(call, system, { remove: callersShares(call, users) })
  const after = scopeOf(store, system)
  warnIf(call, 'V23', systemShare(after, users))
  warnIf(call, 'V26', users.includes(EVERYONE) && systemShare(after, PUBLIC_NAMES.slice(1)))
  return updated(call)
}

function namedUsers(call: Call): string[] {
  const users = usersIn(call, (cause) => new V3Refusal(400, `TAPIS_JSON_VALIDATION_ERROR ${cause}`))
  if (users.length === 0) throw new V3Refusal(500, 'SYSAPI_SHR_UPD_ERR "users" is empty.')
  return users
}

function shareable(call: Call, users: string[]): Scope {
  const scope = findSystem(call, 'SYSLIB_NOT_FOUND')
  if (!mayShareSystem(scope, call.caller)) throw unauthorized(call, scope, 'share')
  checkNames('SYSAPI_SHR_UPD_ERR', users)
  return scope
}

function callersShares({ caller }: Call, users: string[]): Row[] {
  return users.map((username) => ({ kind: 'SYSTEM_SHARE', username, subject: caller }))
}

function updated({ backend, request }: Call): Reply {
  return success(
    'SYSAPI_UPDATED Shares updated.',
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
  const hasFileRows = [...PATH_PERMISSIONS, 'SHARE' as const].some(
    (kind) => !rows.ofUser(kind, username).next().done,
  )
  return (
    hasFileRows &&
    backend.journal
      .removedRows(system.id)
      .some((row) => row.username === username && row.kind.startsWith('SYSTEM'))
  )
}
