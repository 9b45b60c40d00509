import { joinPath, ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, type PathPermission } from '../../model/rows.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { CallOf, PathCall } from '../call.js'
import { changeRows, warnIf } from '../call.js'
import { checkEnabled, checkOwner, checkSees, findSystem } from '../checks.js'
import { ANY_TEXT, checkNames, fieldsOf, LONGEST_GRANTEE, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import {
  coveringGrant,
  openedBySystemShare,
  type Scope,
  scopeOf,
  statedPermission,
} from '../rules/access.js'
import type { FilePermission } from '../wire.js'

export function getPermission(call: CallOf<'getPermission'>): SuccessOf<'getPermission'> {
  const path = pathOf(call)
  const scope = findSystem(call)
  checkSees(call, scope)
  checkEnabled(scope, 400)
  const named = call.query.get('username')
  const username = named?.trim() ? named : call.caller
  const permission = statedPermission(scope, username, path)

  warnIf(call, 'V2', hasMoreThanStated(scope, username, permission))
  warnIf(call, 'V15', username !== call.caller && call.caller !== scope.system.owner)
  return success('FAPI_PERM_FOUND Permission found.', describe(call, username, permission), {})
}

function hasMoreThanStated(scope: Scope, username: string, stated: PathPermission | null): boolean {
  if (stated === 'MODIFY') return false
  const nextLevel = stated === null ? 'READ' : 'MODIFY'
  return openedBySystemShare(scope, username, nextLevel) !== undefined
}

export function grantPermission(call: PathCall): SuccessOf<'grantPermission'> {
  const path = pathOf(call)
  const scope = ownedSystem(call)
  const field = fieldsOf(call, { username: ANY_TEXT, permission: PATH_PERMISSIONS })
  if (!field) throw new V3Refusal(500, 'The body is empty. Send {"username": …, "permission": …}.')
  const username = field('username')
  const kind = field('permission') === 'READ' ? 'READ' : 'MODIFY'
  checkNames('FILES_PERM_ERR', [username], LONGEST_GRANTEE)

  changeRows(call, scope.system, { add: [{ kind, username, subject: path }] })
  warnIf(call, 'V4', kind === 'READ' && scope.rows.has({ kind: 'MODIFY', username, subject: path }))
  return success('FAPI_PERM_GRANTED Permission granted.', describe(call, username, kind), {})
}

export function revokePermission(call: CallOf<'revokePermission'>): SuccessOf<'revokePermission'> {
  const path = pathOf(call)
  const { system, store } = ownedSystem(call)
  const username = call.query.get('username')
  if (!username) throw invalid('The parameter "username" is required.')
  checkNames('FILES_PERM_ERR', [username], Infinity)

  changeRows(call, system, {
    remove: PATH_PERMISSIONS.map((kind) => ({ kind, username, subject: path })),
  })
  const after = scopeOf(store, system)
  const hasBelow = PATH_PERMISSIONS.some((kind) =>
    after.rows.hasAnyOfUser(kind, username, joinPath(path, '')),
  )
  warnIf(call, 'V5', hasBelow || coveringGrant(after, username, path, ...PATH_PERMISSIONS))
  return success('FAPI_PERM_REVOKED Permission revoked.', null, {})
}

function ownedSystem(call: PathCall): Scope {
  const scope = findSystem(call)
  checkSees(call, scope)
  checkOwner(call, scope, 'FILES_PERM_NOT_AUTH')
  return scope
}

/** The service repeats the path as it was sent. */
function describe(
  { param, backend }: PathCall,
  username: string,
  permission: PathPermission | null,
): FilePermission {
  const path = param('path').trim() ? param('path') : ROOT
  return {
    tenantId: backend.store.tenant(),
    username,
    systemId: param('systemId'),
    path,
    permission,
  }
}
