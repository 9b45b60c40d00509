import { Refusal } from '../../base/refusal.js'
import { quote } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { type Bits, WRITE } from '../../model/permission.js'
import { type Item, usernameProblem } from '../../model/world.js'
import type { Call } from '../call.js'
import { toEntries, toSummary } from '../entries.js'
import { type Fields, flagField, readFields, textField } from '../fields.js'
import { existing, locate, may, mayWriteAt, readable, relative, type Target } from '../locate.js'
import type { Outcome, Profile, Success } from '../profiles/profile.js'
import { pageOf } from '../query.js'

// The checks come in the order in which the real service makes them, and with its messages.

export function listPermissions(call: Call): Success {
  const { profile, query, origin } = call
  const permission = query.get('permission.eq')
  const wanted = permission ? bitsNamed(profile, permission) : undefined
  const target = locate(call)
  const item = readable(call, target, existing(target))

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
  const item = existing(target)
  if (!may(call, target, item, WRITE)) {
    const message =
      'User does not have permission to manage permissions on this file for directory.'
    throw new Refusal(403, message)
  }
  const recursive = flagField(fields, 'recursive') === true && item.type === 'dir'
  const bits = requestedBits(call, fields, target, item)
  const outcome = call.profile.grant(target, item, { username, bits, recursive })
  call.trace.grantedRecursively = recursive
  return commit(call, outcome)
}

export function dropPermissions(call: Call): Success {
  const { query } = call
  const target = locate(call)
  const mayWrite = mayWriteAt(call, target, target.path)
  const forbidden = `User does not have access to change permissions on ${relative(target.path)}`

  const missing = target.item ? undefined : call.profile.dropOfMissing?.(mayWrite)
  if (missing) {
    warn(call, missing.warnings)
    throw new Refusal(missing.status, mayWrite ? 'File/folder does not exist' : forbidden)
  }
  const item = existing(target)
  if (!mayWrite) throw new Refusal(403, forbidden)

  const username = query.get('username.eq') ?? query.get('username') ?? undefined
  const recursive = flagField(query, 'recursive') === true && item.type === 'dir'
  return commit(call, call.profile.drop(target, item, { username, recursive }))
}

function commit(call: Call, { status, item, below, entries, warnings }: Outcome): Success {
  call.backend.store.put(item)
  if (below) call.backend.store.regrantBelow(item, below)
  call.trace.changed = true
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
  const problem = usernameProblem(username)
  if (problem) throw new Refusal(400, `The username ${quote(username)} ${problem}.`)
  return username
}

function requestedBits(call: Call, fields: Fields, target: Target, item: Item): Bits {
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
  if (bits === undefined)
    throw new Refusal(400, `Invalid permission value. ${validValues(profile)}`)
  return bits
}

function validValues(profile: Profile): string {
  return `Valid values are: ${[...profile.permissionNames.keys()].join(',')}`
}
