import { Refusal } from '../../base/refusal.js'
import { isWellFormed } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { WILDCARD } from '../../model/grants.js'
import { ALL, type Bits, EXECUTE, has, NONE, READ, WRITE } from '../../model/permission.js'
import type { Grant } from '../../model/world.js'
import { type Item, usernameProblem } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { toEntries, toSummary } from '../entries.js'
import { checkUsername, type Fields, flagField, readFields, textField } from '../fields.js'
import { existing, type Located, locate, may, readable } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import type { Outcome, Profile } from '../profiles/profile.js'
import { hasBreakingOffset, pageOf } from '../query.js'
import { type FileEvent, note } from './history.js'

// The checks come in the order in which the real service makes them, and with its messages.

export function listPermissions(call: CallOf<'listPermissions'>): SuccessOf<'listPermissions'> {
  const { profile, query, origin } = call
  const permission = query.get('permission.eq')
  const wanted = permission ? bitsNamed(profile, permission) : undefined
  const target = locate(call)
  const item = readable(call, target, existing(target))

  if (hasBreakingOffset(call)) {
    throw new Refusal(400, `Failed to retrieve permissions for ${target.sent}`)
  }

  const exactName = query.get('username.eq')
  const username = exactName || query.get('username') || undefined
  const all = username ? [profile.access(target, username, item)] : profile.list(target, item)
  const matching = wanted === undefined ? all : all.filter(({ bits }) => bits === wanted)
  const shown = matching.slice(...pageOf(query))
  warn(call, profile.listWarnings?.(target, item, shown, username))

  const [first] = shown
  const wantsSummary = username && !exactName && profile.summarizesOneUser
  if (wantsSummary && first) return { status: 200, result: toSummary(origin, item, first) }
  return { status: 200, result: toEntries(origin, item, shown) }
}

export function grantPermission(call: CallOf<'grantPermission'>): SuccessOf<'grantPermission'> {
  const fields = readFields(call)
  const target = locate(call)
  const username = usernameIn(fields)
  // The service finds a name too long only when its database does.
  const isCheckedLate = call.profile.checksLengthLate && isWellFormed(username)
  if (!isCheckedLate) checkUsername(username)
  const item = existing(target)
  if (!may(call, target, item.path, WRITE)) {
    const message =
      'User does not have permission to manage permissions on this file for directory.'
    throw new Refusal(403, message)
  }
  const recursive = flagField(fields, 'recursive') === true && item.type === 'dir'
  const bits = requestedBits(call, fields, target, item)
  if (usernameProblem(username)) {
    throw new Refusal(call.profile.status.longUsername, 'Failed to update permissions.')
  }
  const outcome = call.profile.grant(target, item, { username, bits, recursive })
  commit(call, outcome)
  call.trace.grantedRecursively = recursive
  const named = username === WILDCARD && bits === NONE ? call.caller : username
  recordChange(call, item, { username: named, bits, recursive })
  const { answer } = outcome
  if (answer.status === 204) return answer
  return { status: answer.status, result: toEntries(call.origin, outcome.item, answer.entries) }
}

export function dropPermissions(call: CallOf<'dropPermissions'>): SuccessOf<'dropPermissions'> {
  const { query } = call
  const target = locate(call)
  const mayWrite = may(call, target, target.path, WRITE)
  const forbidden = `User does not have access to change permissions on ${target.sent}`

  const missing = target.item ? undefined : call.profile.dropOfMissing?.(mayWrite)
  if (missing) {
    warn(call, missing.warnings)
    throw new Refusal(missing.status, mayWrite ? 'File/folder does not exist' : forbidden)
  }
  const item = existing(target)
  if (!mayWrite) throw new Refusal(403, forbidden)

  const username = query.get('username.eq') ?? query.get('username') ?? undefined
  const recursive = flagField(query, 'recursive') === true && item.type === 'dir'
  const outcome = call.profile.drop(target, item, { username, recursive })
  commit(call, outcome)
  recordChange(call, item, { username: call.caller, bits: NONE, recursive })
  return outcome.answer
}

/** The service records a revoke, and then one grant for each bit, or a single one for ALL. */
function recordChange(
  call: Call,
  { system, path }: Item,
  { username, bits, recursive }: Grant,
): void {
  const granted = bits === ALL ? [ALL] : [READ, WRITE, EXECUTE].filter((bit) => has(bits, bit))
  const events = granted.map((): FileEvent => 'PERMISSION_GRANT')
  const own = note(call.caller, 'PERMISSION_REVOKE', ...events)
  const below = recursive ? { ...own, by: username } : undefined
  call.backend.journal.record({ system, path, own, below })
}

function commit(call: Call, { item, below, warnings }: Outcome): void {
  const { store } = call.backend
  if (below) store.regrantBelow(item, below)
  store.put(item)
  warn(call, warnings)
}

function usernameIn(fields: Fields): string {
  if (fields.size === 0) {
    throw new Refusal(
      400,
      'No content found. Please send your content as a multipart/form-data file upload or as application/json with valid JSON content in the request body.',
    )
  }
  const username = textField(fields, 'username')
  if (!username) throw new Refusal(400, 'No username specified')
  return username
}

function requestedBits(call: Call, fields: Fields, target: Located, item: Item): Bits {
  const { profile } = call
  const name = textField(fields, 'permission')
  if (name !== undefined) return bitsNamed(profile, name.toUpperCase())

  const callerBits = profile.access(target, call.caller, item).bits
  const unnamed = profile.unnamedBits?.((flag) => flagField(fields, flag), callerBits)
  if (!unnamed) throw new Refusal(400, `No permission specified. ${validValues(profile)}`)
  warn(call, unnamed.warnings)
  return unnamed.bits
}

function bitsNamed(profile: Profile, name: string): Bits {
  const bits = profile.permissionNames.get(name)
  if (bits === undefined) {
    throw new Refusal(400, `Invalid permission value. ${validValues(profile)}`)
  }
  return bits
}

function validValues(profile: Profile): string {
  return `Valid values are: ${[...profile.permissionNames.keys()].join(',')}`
}
