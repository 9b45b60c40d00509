import { quote } from '../../base/values.js'
import { findCredential, isDynamic, loginKeyOf } from '../../model/credentials.js'
import { PATH_ROW_KINDS, rowUsernameProblem } from '../../model/rows.js'
import { v3Of } from '../../model/v3-block.js'
import { success, V3Refusal } from '../answers.js'
import { type CallOf, changeRows, type SystemCall, warnIf } from '../call.js'
import { checkSees, findSystem, unauthorized } from '../checks.js'
import type { SuccessOf } from '../operations.js'
import { manages, type Scope, scopeOf } from '../rules/access.js'
import { loginOf } from '../rules/host.js'
import { updateSystem } from '../update-system.js'
import { credentialsWithout } from './credentials.js'

const NOT_FOUND = 'SYSLIB_NOT_FOUND'

export function isSystemEnabled(call: SystemCall): SuccessOf<'isSystemEnabled'> {
  const scope = findSystem(call, NOT_FOUND)
  checkSees(call, scope)
  return success('TAPIS_FOUND System found.', { aBool: v3Of(scope.system).enabled }, null)
}

export function enableSystem(call: SystemCall): SuccessOf<'enableSystem'> {
  const { system } = managed(call, findSystem(call, NOT_FOUND), 'enable')
  updateSystem(call, system, { enabled: true })
  return changes(1)
}

export function disableSystem(call: SystemCall): SuccessOf<'disableSystem'> {
  const { system } = managed(call, findSystem(call, NOT_FOUND), 'disable')
  updateSystem(call, system, { enabled: false })
  return changes(1)
}

export function deleteSystem(call: SystemCall): SuccessOf<'deleteSystem'> {
  const scope = managed(call, findEvenIfDeleted(call), 'delete')
  const { system, rows } = scope
  const permissions = rows.startingWith('SYSTEM_PERMISSION')
  warnIf(call, 'V33', permissions.length > 0 || hasSharesOrGrants(scope))
  changeRows(call, system, { remove: permissions })
  const { effectiveUserId } = v3Of(system)
  const credentials = isDynamic(system) ? undefined : credentialsWithout(scope, effectiveUserId)
  updateSystem(call, system, { deleted: true, credentials })
  return changes(1)
}

export function undeleteSystem(call: SystemCall): SuccessOf<'undeleteSystem'> {
  const scope = managed(call, findEvenIfDeleted(call), 'undelete')
  const { system } = scope
  if (v3Of(system).deleted) {
    warnIf(call, 'V33', hasSharesOrGrants(scope))
    warnIf(call, 'V34', !isDynamic(system) && loginOf(scope, call.caller) === 'missing')
  }
  updateSystem(call, system, { deleted: false })
  return changes(1)
}

export function changeOwner(call: CallOf<'changeOwner'>): SuccessOf<'changeOwner'> {
  const newOwner = call.param('username')
  const problem = rowUsernameProblem(newOwner)
  if (problem)
    throw new V3Refusal(400, `SYSAPI_UPDATE_ERROR The name ${quote(newOwner)} ${problem}.`)
  const { store, system, rows } = managed(call, findSystem(call, NOT_FOUND), 'hand over')
  const oldOwner = system.owner
  if (newOwner === oldOwner) return changes(0)

  updateSystem(call, system, {}, newOwner)
  const hasShared =
    rows.at('SYSTEM_SHARE', oldOwner).length > 0 ||
    rows.startingWith('SHARE').some(({ grantor }) => grantor === oldOwner)
  warnIf(call, 'V35', hasShared)
  warnIf(call, 'V42', !store.user(newOwner))
  const login = loginKeyOf(system, newOwner)
  warnIf(call, 'V43', login.username === oldOwner && findCredential(store, system, login))
  return changes(1)
}

function findEvenIfDeleted(call: SystemCall): Scope {
  const { store } = call.backend
  const system = store.system(call.param('systemId'))
  return system ? scopeOf(store, system) : findSystem(call, NOT_FOUND)
}

function managed(call: SystemCall, scope: Scope, action: string): Scope {
  if (!manages(scope, call.caller)) throw unauthorized(call, scope, action)
  return scope
}

function hasSharesOrGrants({ rows }: Scope): boolean {
  const kinds = ['SYSTEM_SHARE', ...PATH_ROW_KINDS] as const
  return kinds.some((kind) => rows.startingWith(kind).length > 0)
}

function changes(count: number): SuccessOf<'enableSystem'> {
  return success('SYSAPI_UPDATED System updated.', { changes: count }, null)
}
