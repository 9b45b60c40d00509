import { quote } from '../../base/values.js'
import { type Acl, type AclEntry, aclFrom, entriesOf, lettersOf } from '../../model/acl.js'
import {
  type AclEdit,
  AclError,
  baseEntries,
  parseAclEdits,
  removeEntries,
  setEntries,
  withoutDefaults,
} from '../../model/setfacl.js'
import type { Store } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import { success, V3Refusal } from '../answers.js'
import { type Call, type PathCall, warnIf } from '../call.js'
import { authorizedItem } from '../checks.js'
import { checkLists } from '../host-checks.js'
import { ANY_TEXT, knownFieldsOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../rules/access.js'
import { absolutePathOf, isKnownToHost } from '../rules/host.js'
import { hostOf } from '../rules/host-access.js'
import { type CommandFailure, changeAcls, outcome } from './host.js'

const OPTIONS = { ADD: '-m', REMOVE: '-x', REMOVE_ALL: '-b', REMOVE_DEFAULT: '-k' } as const
const RECURSION = { NONE: [], PHYSICAL: ['-RP'], LOGICAL: ['-RL'] } as const

type Option = (typeof OPTIONS)[keyof typeof OPTIONS]

export function getAcl(call: PathCall): SuccessOf<'getAcl'> {
  const [scope, item] = authorizedItem(call, 'READ')
  checkLists(call, scope, item)
  const entries = entriesOf(item).map(({ isDefault, tag, name, bits }) => ({
    defaultAcl: isDefault,
    type: tag,
    principal: name || null,
    permissions: lettersOf(bits),
  }))
  return success('FAPI_LINUX_OP_DONE ACL found.', entries, {})
}

export function changeAcl(call: PathCall): SuccessOf<'changeAcl'> {
  const body = knownFieldsOf(call, {
    operation: Object.keys(OPTIONS),
    aclString: ANY_TEXT,
    recursionMethod: Object.keys(RECURSION),
  })
  if (!body) throw new V3Refusal(500, 'The body is empty. Send {"operation": …, "aclString": …}.')
  const [scope, item] = authorizedItem(call, 'MODIFY')
  checkLists(call, scope, item)
  const { system } = scope
  const { operation, aclString = null, recursionMethod = 'NONE' } = body
  const option = chosenFrom(OPTIONS, 'operation', operation)
  const recursion = chosenFrom(RECURSION, 'recursionMethod', recursionMethod)
  const takesEntries = option === '-m' || option === '-x'
  if (takesEntries && aclString === null)
    throw new V3Refusal(500, `${operation} needs "aclString".`)

  const entries = takesEntries ? [String(aclString)] : []
  const failure = setfacl(call, scope, item, option, String(aclString), recursion.length > 0)
  warnIf(
    call,
    'V38',
    option === '-m' && !failure && call.caller !== system.owner && !hostOf(scope, call.caller),
  )
  const operands = [...entries, absolutePathOf(system, item.path)]
  return outcome(call, ['setfacl', ...recursion, option], operands, failure)
}

/** The service does not check for these fields, and crashes without them. */
function chosenFrom<Value>(table: Record<string, Value>, field: string, choice: unknown): Value {
  const value = table[String(choice)]
  if (value) return value
  throw new V3Refusal(500, `"${field}" must be one of ${Object.keys(table).join(', ')}.`)
}

function setfacl(
  call: Call,
  scope: Scope,
  top: Item,
  option: Option,
  text: string,
  isRecursive: boolean,
): CommandFailure | undefined {
  const edits = option === '-m' || option === '-x' ? editsIn(scope.store, text, option) : []
  if (!Array.isArray(edits)) return edits

  let failure: CommandFailure | undefined
  const newAcl = (item: Item): Acl | undefined => {
    try {
      return aclFrom(applied(option, edits, item), item.type)
    } catch (error) {
      if (!(error instanceof AclError)) throw error
      // As setfacl does, it leaves this item alone and goes on.
      failure = { exitCode: 1, cause: error.message }
      return item.acl
    }
  }
  const refusal = changeAcls(call, scope, top, newAcl, { isRecursive, skipsUnchanged: true })
  if (refusal) return refusal
  const setsDefaults = option === '-m' && edits.some(({ isDefault }) => isDefault)
  if (setsDefaults && top.type === 'file' && !isRecursive) {
    return { exitCode: 1, cause: 'Only directories can have default ACLs' }
  }
  return failure
}

function editsIn(store: Store, text: string, option: '-m' | '-x'): AclEdit[] | CommandFailure {
  try {
    const edits = parseAclEdits(text, option)
    const users = new Set(edits.filter(({ tag }) => tag === 'user').map(({ name }) => name))
    const stranger = [...users].find((name) => name !== '' && !isKnownToHost(store, name))
    if (stranger) throw new AclError(`the host has no user ${quote(stranger)}`)
    return edits
  } catch (error) {
    if (!(error instanceof AclError)) throw error
    return { exitCode: 2, cause: `Option ${option}: ${error.message}` }
  }
}

function applied(option: Option, edits: readonly AclEdit[], item: Item): AclEntry[] {
  const entries = entriesOf(item)
  switch (option) {
    case '-m':
      return setEntries(entries, edits, item.type)
    case '-x':
      return removeEntries(entries, edits)
    case '-b':
      return baseEntries(entries)
    case '-k':
      return withoutDefaults(entries)
  }
}
