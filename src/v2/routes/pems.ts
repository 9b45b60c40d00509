import { Refusal } from '../../base/refusal.js'
import { isWellFormed } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { WILDCARD } from '../../model/grants.js'
import { ALL, type Bits, EXECUTE, has, NONE, READ, WRITE } from '../../model/permission.js'
import { type Item, usernameProblem } from '../../model/world.js'
import type { Call } from '../call.js'
import { toEntries, toSummary } from '../entries.js'
import { checkUsername, type Fields, flagField, readFields, textField } from '../fields.js'
import { existing, type Located, locate, may, readable } from '../locate.js'
import type { Outcome, Profile, Success } from '../profiles/profile.js'
import { hasOddOffset, pageOf } from '../query.js'
import { type FileEvent, note } from './history.js'

// The checks come in the order in which the real service makes them, and with its messages.

export function listPermissions(call: Call): Success {
  const { profile, query, origin } = call
  const permission = query.get('permission.eq')
  const wanted = permission ? bitsNamed(profile, permission) : undefined
  const target = locate(call)
  const item = readable(call, target, existing(target))

  if (hasOddOffset(call)) {
    throw new Refusal(400, `Failed to retrieve permissions for ${target.sent}`)
  }

  const exactName = query.get('username.eq')
  const username = exactName || query.get('username') || undefined
  const all = username ? [profile.access(target, username, item)] : profile.list(target, item)
  const matching = wanted === undefined ? all : all.filter(({ bits }) => bits === wanted)
  const shown = matching.slice(...pageOf(query))
  warn(call, profile.listWarnings?.(target, item, shown, username))

  const only = username && !exactName && profile.summarizesOneUser && shown[0]
  const result = only ? toSummary(origin, item, only) : toEntries(origin, item, shown)
  return { status: 200, result }
}

export function grantPermission(call: Call): Success {
  const fields = readFields(call)
  const target = locate(call)
  const username = usernameIn(fields)
  // The service finds a name too long only when its database does.
  const isLate = call.profile.status.longUsername >= 500
  if (!isLate || !isWellFormed(username)) checkUsername(username)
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
  commit(call, outcome, bits === NONE)
  call.trace.grantedRecursively = recursive
  recordChange(
    call,
    item,
    username === WILDCARD && bits === NONE ? call.caller : username,
    bits,
    recursive,
  )
  return report(call, outcome)
}

export function dropPermissions(call: Call): Success {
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
  commit(call, outcome, true)
  recordChange(call, item, call.caller, NONE, recursive)
  return report(call, outcome)
}

function recordChange(
  call: Call,
  { system, path }: Item,
  named: string,
  bits: Bits,
  recursive: boolean,
): void {
  const count = bits === ALL ? 1 : [READ, WRITE, EXECUTE].filter((bit) => has(bits, bit)).length
  const events = Array.from({ length: count }, (): FileEvent => 'PERMISSION_GRANT')
  const own = note(call.caller, 'PERMISSION_REVOKE', ...events)
  call.backend.journal.record({
    system,
    path,
    own,
    below: recursive ? { ...own, by: named } : undefined,
  })
}

function commit({ backend }: Call, { item, below }: Outcome, isRemoval: boolean): void {
  const { store } = backend
  const atTop = store.growthByReplacing(item)
  backend.checkBudget(atTop, isRemoval)
  const room = {
    spare: backend.spareWeight() - atTop,
    admit: (growth: number) => backend.checkBudget(atTop + growth, isRemoval),
  }
  if (below) store.regrantBelow(item, below, room)
  store.put(item)
}

function report(call: Call, { status, item, entries, warnings }: Outcome): Success {
  warn(call, warnings)
  return { status, result: entries && toEntries(call.origin, item, entries) }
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
