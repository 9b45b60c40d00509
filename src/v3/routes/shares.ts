import type { Refusal } from '../../base/refusal.js'
import { isOn } from '../../base/url.js'
import { sortedBy } from '../../base/values.js'
import { chainOf, isWithin, joinPath } from '../../model/path.js'
import type { Rows } from '../../model/rows.js'
import { type Row, type RowChange, V3_PUBLIC } from '../../model/rows.js'
import type { System } from '../../model/world.js'
import { success, V3Refusal } from '../answers.js'
import type { CallOf, PathCall } from '../call.js'
import { type Call, changeRows, warnIf } from '../call.js'
import { checkEnabled, checkOwner, checkSees, findSystem } from '../checks.js'
import { checkNames, pathOf, usersIn } from '../input.js'
import type { SuccessOf } from '../operations.js'
import {
  coveringGrant,
  findShares,
  findSharesExactly,
  isPublicName,
  manages,
  pathShare,
  type Scope,
  sees,
} from '../rules/access.js'
import { hasOddEnding, withoutTrailingSpaces } from '../rules/paths.js'
import type { ShareInfo } from '../wire.js'

export function getShares(call: PathCall): SuccessOf<'getShares'> {
  const path = pathOf(call)
  const { caller } = call
  const scope = findSystem(call)
  call.trace.item = { system: scope.system.id, path }
  const mayAsk = scope.system.owner === caller || coveringGrant(scope, caller, path, 'READ')
  warnIf(call, 'V1', mayAsk && !sees(scope, caller))
  checkSees(call, scope)
  checkEnabled(scope)
  if (!mayAsk) {
    warnIf(
      call,
      'V14',
      coveringGrant(scope, caller, path, 'MODIFY') ?? pathShare(scope, caller, path),
    )
    warnIf(call, 'V16', manages(scope, caller))
    throw new V3Refusal(
      403,
      `FILES_NOT_AUTHORIZED ${caller} needs a READ grant on ${path} to see its shares.`,
    )
  }
  const sent = call.param('path')
  const info = shareInfo(scope, sent, path, findShares)
  if (hasOddEnding(path)) {
    const literalInfo = shareInfo(scope, sent, path, findSharesExactly)
    warnIf(call, 'V17', JSON.stringify(info) !== JSON.stringify(literalInfo))
  }
  return success('FAPI_SHARE_FOUND Shares found.', info, null)
}

function shareInfo(
  { rows }: Scope,
  sentPath: string,
  path: string,
  find: typeof findShares,
): ShareInfo {
  const found = chainOf(path).flatMap((subject) => {
    // A pattern can find several shares that look the same in the answer.
    const shares = new Map(
      Array.from(find(rows, subject), (row) => [`${row.username}\0${row.grantor}`, row]),
    )
    return [...shares.values()].map(({ username, grantor }) => ({
      username,
      path: subject,
      grantor,
    }))
  })
  const publicPath = found.find(({ username }) => isPublicName(username))?.path
  const named = sortedBy(
    found.filter(({ username }) => !isPublicName(username)),
    (each) => `${each.username}\0${each.path}\0${each.grantor}`,
  )
  return {
    isPublic: publicPath !== undefined,
    isPublicPath: publicPath === path ? sentPath : (publicPath ?? null),
    userSet: [...new Set(named.map(({ username }) => username))],
    userShareInfoSet: named,
  }
}

export function sharePath(call: PathCall): SuccessOf<'sharePath'> {
  const { add } = share(call, namedUsers(call))
  const hasPublished = add.some(({ username }) => isPublicName(username))
  warnIf(call, 'V18', hasPublished)
  return success('FAPI_SHARE_U_UPDATED Shares updated.', null, null)
}

export function unsharePath(call: PathCall): SuccessOf<'unsharePath'> {
  unshare(call, namedUsers(call))
  return success('FAPI_SHARE_U_UPDATED Shares updated.', null, null)
}

export function sharePathPublicly(call: PathCall): SuccessOf<'sharePathPublicly'> {
  share(call, [V3_PUBLIC])
  return success('FAPI_SHARE_P_UPDATED Public sharing updated.', null, null)
}

export function unsharePathPublicly(call: PathCall): SuccessOf<'unsharePathPublicly'> {
  unshare(call, [V3_PUBLIC])
  return success('FAPI_SHARE_P_UPDATED Public sharing updated.', null, null)
}

export function unshareAll(call: CallOf<'unshareAll'>): SuccessOf<'unshareAll'> {
  const path = pathOf(call)
  const { system, store } = ownedSystem(call)
  const isRecursive = isOn(call.query, 'recurse')
  clearShares(call, system, path, { isRecursive })
  if (!isRecursive) {
    const sharesBelow = store.rows(system).startingWith('SHARE', joinPath(path, ''))
    warnIf(call, 'V6', sharesBelow.length > 0)
  }
  return success('FAPI_SHARE_DEL_ALL Shares removed.', null, null)
}

export function clearShares(
  call: Call,
  system: System,
  path: string,
  { isRecursive }: { isRecursive: boolean },
): void {
  const rows = call.backend.store.rows(system)
  const remove = [...findShares(rows, isRecursive ? `${path}%` : path)]
  const missesOwn =
    rows.at('SHARE', path).length > 0 && !remove.some(({ subject }) => subject === path)
  changeRows(call, system, { remove })
  const overreaches = remove.some(({ subject }) =>
    isRecursive ? !isWithin(subject, path) : subject !== path,
  )
  warnIf(call, isRecursive ? 'V7' : 'V17', overreaches || missesOwn)
}

function share(call: PathCall, users: string[]): Required<RowChange> {
  const path = pathOf(call)
  const { system } = ownedSystem(call)
  checkNames('FILES_SHARE_ERR', users)
  return changeRows(call, system, { add: callersShares(call, users, path) })
}

function unshare(call: PathCall, users: string[]): void {
  const path = pathOf(call)
  const { system, store, rows } = ownedSystem(call)
  checkNames('FILES_SHARE_ERR', users)
  const subject = withoutTrailingSpaces(path)
  const isShared = (stored: Rows, at: string): boolean =>
    users.some((username) => stored.sharesWith(username, at).length > 0)
  if (subject !== path) warnIf(call, 'V17', isShared(rows, path) || isShared(rows, subject))
  changeRows(call, system, { remove: callersShares(call, users, subject) })
  warnIf(call, 'V35', isShared(store.rows(system), subject))
}

function callersShares({ caller }: Call, users: string[], subject: string): Row[] {
  return users.map((username) => ({ kind: 'SHARE', username, subject, grantor: caller }))
}

function namedUsers(call: Call): string[] {
  const refuse = (cause: string): Refusal =>
    new V3Refusal(400, `FAPI_SHARE_JSON_INVALID ${cause}`, 'check')
  const users = usersIn(call, refuse)
  if (users.length === 0) throw refuse('"users" is empty.')
  return users
}

function ownedSystem(call: PathCall): Scope {
  const scope = findSystem(call)
  checkSees(call, scope)
  checkEnabled(scope)
  checkOwner(call, scope, 'FILES_NOT_AUTHORIZED')
  return scope
}
