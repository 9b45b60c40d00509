import { shellWord } from '../../base/curl.js'
import { isOn } from '../../base/url.js'
import { getOrAdd, quote } from '../../base/values.js'
import { type Acl, modeLetters, modeOf, withMode } from '../../model/acl.js'
import { type Item, modifiedAt, sizeOf } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import { type Call, type CallOf, type PathCall, warnIf } from '../call.js'
import { authorize, authorizedItem, checkLogin, findItem } from '../checks.js'
import { checkLists, checkReach, hostObjection } from '../host-checks.js'
import { ANY_TEXT, fieldsOf, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../rules/access.js'
import { parseMode } from '../rules/chmod.js'
import { absolutePathOf, GROUP_ID, userIdOf } from '../rules/host.js'
import { hostOf, ownerOnHost } from '../rules/host-access.js'
import { denialToChangeAcls } from '../rules/host-changes.js'
import { inSeconds } from '../times.js'

const UNIX_NAME = /^[a-z_][a-z\d_-]{0,30}[a-z\d_$-]?$/

/** Why a command failed on the host. */
export interface CommandFailure {
  exitCode: number
  cause: string
}

export function getStat(call: PathCall): SuccessOf<'getStat'> {
  const [scope, item] = authorizedItem(call, 'READ')
  const { store, system } = scope
  const host = hostOf(scope, call.caller)
  const time = inSeconds(modifiedAt(item))
  const stat = {
    absolutePath: absolutePathOf(system, item.path),
    uid: userIdOf(store, host ? ownerOnHost(host, item) : item.owner),
    gid: GROUP_ID,
    size: sizeOf(item),
    perms: modeLetters(item),
    accessTime: time,
    modifyTime: time,
    dir: item.type === 'dir',
    link: false,
  }
  return success('FAPI_OP_COMPLETE Item found.', stat, {})
}

export function runHostCommand(call: CallOf<'runHostCommand'>): SuccessOf<'runHostCommand'> {
  const path = pathOf(call)
  const field = fieldsOf(call, { operation: ['CHMOD', 'CHOWN', 'CHGRP'], argument: ANY_TEXT })
  if (!field) throw invalid('The body is empty. Send {"operation": …, "argument": …}.')
  const program = field('operation').toLowerCase()
  const argument = field('argument')
  const scope = authorize(call, { path, permission: 'MODIFY' })
  checkLogin(call, scope, 401)
  const isUsable = program === 'chmod' ? argument.trim() !== '' : UNIX_NAME.test(argument)
  if (!isUsable)
    throw new V3Refusal(500, `FILES_OPS_ERR ${program} cannot take ${quote(argument)}.`)
  checkReach(call, scope, 'denied403', path)
  const item = findItem(scope, path)
  checkLists(call, scope, item)

  const isRecursive = isOn(call.query, 'recursive')
  const failure =
    program === 'chmod'
      ? chmod(call, scope, item, argument, isRecursive)
      : { exitCode: 1, cause: "Operation not permitted, since the host's account is not root" }
  const operands = [argument, absolutePathOf(scope.system, path)]
  return outcome(call, [program, ...(isRecursive ? ['-R'] : [])], operands, failure)
}

function chmod(
  call: Call,
  scope: Scope,
  top: Item,
  mode: string,
  isRecursive: boolean,
): CommandFailure | undefined {
  const change = parseMode(mode)
  if (!change) return { exitCode: 1, cause: `invalid mode: ${quote(mode)}` }
  const newAcl = (item: Item): Acl | undefined => withMode(item, change(modeOf(item), item.type))
  return changeAcls(call, scope, top, newAcl, { isRecursive, skipsUnchanged: false })
}

/**
 * Changes nothing if the host refuses any item.
 * @param newAcl May look only at an item's type and ACL, since it is asked once for each pair of them.
 */
export function changeAcls(
  call: Call,
  scope: Scope,
  top: Item,
  newAcl: (item: Item) => Acl | undefined,
  manner: { isRecursive: boolean; skipsUnchanged: boolean },
): CommandFailure | undefined {
  const known: Record<Item['type'], AclChanges> = { file: new Map(), dir: new Map() }
  const changed = (item: Item): Item => {
    const { acl } = getOrAdd(known[item.type], item.acl, () => ({ acl: newAcl(item) }))
    return acl === item.acl ? item : { ...item, acl }
  }
  const cause = hostObjection(call, scope, (host) => denialToChangeAcls(host, top, changed, manner))
  if (cause) return { exitCode: 1, cause }
  scope.store.put(changed(top))
  if (manner.isRecursive) scope.store.regrantBelow(top, changed)
  return undefined
}

type AclChanges = Map<Acl | undefined, { acl: Acl | undefined }>

/** @param words The program and its options. */
export function outcome(
  call: Call,
  words: readonly string[],
  operands: readonly string[],
  failure: CommandFailure | undefined,
): SuccessOf<'runHostCommand'> {
  warnIf(call, 'V37', failure)
  const result = {
    command: [...words, ...operands.map(shellWord)].join(' '),
    exitCode: failure?.exitCode ?? 0,
    stdOut: '',
    stdErr: failure ? `${words[0]}: ${failure.cause}\n` : '',
  }
  return success('FAPI_LINUX_OP_DONE The command has run.', result, {})
}
