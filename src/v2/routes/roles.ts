import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { byCodePoint } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { ROLES, type Role, type System } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { checkUsername, type Fields, readFields, textField } from '../fields.js'
import { profileLink, roleLink, systemLink } from '../links.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../profiles/context.js'
import { managesRoles, roleOf } from '../profiles/roles.js'
import { pageOf } from '../query.js'
import type { RoleEntry } from '../wire.js'
import { addressedSystem, lacksRole } from './systems.js'

const ROLE_NAMES = ['NONE', ...ROLES, 'PUBLISHER'] as const

export function listRoles(call: CallOf<'listRoles'>): SuccessOf<'listRoles'> {
  const scope = addressedSystem(call)
  if (!managesRoles(scope)) return ownRole(call, scope, call.caller)
  const { owner, roles } = scope.system
  const names = new Set([owner, ...[...roles.keys()].sort(byCodePoint)])
  const page = [...names].slice(...pageOf(call.query))
  if (page.length === 0 && call.profile.failsOnEmptyRolePage) {
    throw new Refusal(500, 'Failed to retrieve system roles: the page is empty.')
  }
  return { status: 200, result: page.map((name) => toRoleEntry(call, scope, name)) }
}

export function getRole(call: CallOf<'getRole'>): SuccessOf<'getRole'> {
  const scope = addressedSystem(call)
  const username = call.param('username')
  if (!managesRoles(scope)) return ownRole(call, scope, username)
  if (roleOf(scope, username) === 'NONE')
    throw new Refusal(404, `No roles found for user ${username}`)
  return { status: 200, result: toRoleEntry(call, scope, username) }
}

/** All that someone who does not manage the roles may see. */
function ownRole(call: Call, scope: Scope, username: string): SuccessOf<'listRoles'> {
  const { caller } = call
  if (roleOf(scope, caller) === 'NONE') throw lacksRole('view this system.')
  if (username !== caller) throw lacksRole('view other user roles on this system.')
  return { status: 200, result: [toRoleEntry(call, scope, caller)] }
}

export function setRole(call: CallOf<'setRole'>): SuccessOf<'setRole'> {
  const scope = addressedSystem(call)
  if (!managesRoles(scope)) {
    throw scope.system.public ? notOnPublic() : lacksRole('modify this system')
  }
  const fields = readFields(call)
  const username = usernameOf(textField(fields, 'username'), call.param('username'))
  const role = roleIn(fields)

  let { system } = scope
  const isFixed = username === system.owner || scope.store.user(username)?.admin
  if (!isFixed && role !== roleOf(scope, username)) {
    if (role === 'PUBLISHER') {
      throw new Refusal(400, 'Cannot set PUBLISHER role on storage systems.')
    }
    if (role !== 'NONE' && !system.roles.has(username) && system.roles.size >= LIMITS.roles) {
      throw new Refusal(
        413,
        `The limit of ${LIMITS.roles} roles on a system is reached. Remove some.`,
      )
    }
    const roles = new Map(system.roles)
    if (role === 'NONE') roles.delete(username)
    else roles.set(username, role)
    system = replaceRoles(call, scope, roles)
  }
  return {
    status: role === 'NONE' ? 200 : 201,
    result: [toRoleEntry(call, { ...scope, system }, username)],
  }
}

export function removeRoles(call: CallOf<'removeRoles'>): SuccessOf<'removeRoles'> {
  const scope = addressedSystem(call)
  const username = call.param('username')
  if (scope.system.public) throw notOnPublic()
  if (!managesRoles(scope)) throw lacksRole('update this system')
  const kept = username ? [...scope.system.roles].filter(([name]) => name !== username) : []
  replaceRoles(call, scope, new Map(kept))
  return { status: 200 }
}

function replaceRoles(call: Call, scope: Scope, roles: ReadonlyMap<string, Role>): System {
  const system = { ...scope.system, roles }

  scope.store.putSystem(system)
  warn(call, call.profile.roleWarnings?.(scope, { ...scope, system }))
  return system
}

function usernameOf(inBody: string | undefined, inUrl: string): string {
  if (inUrl && inBody !== undefined && inBody.toLowerCase() !== inUrl.toLowerCase()) {
    throw new Refusal(
      400,
      `The username value in the POST body, ${inBody}, does not match the username in the URL, ${inUrl}`,
    )
  }
  const username = inUrl || inBody
  if (!username) throw new Refusal(400, `No user found matching ${username ?? null}`)
  checkUsername(username)
  return username
}

function roleIn(fields: Fields): (typeof ROLE_NAMES)[number] {
  const text = textField(fields, 'role')
  if (text === undefined) throw new Refusal(400, 'Missing role field.')
  const asked = text === '' ? 'NONE' : text.toUpperCase()
  const role = ROLE_NAMES.find((name) => name === asked)
  if (!role) throw new Refusal(400, `Invalid role value. Valid values are: ${ROLE_NAMES.join(',')}`)
  return role
}

function toRoleEntry({ origin }: Call, scope: Scope, username: string): RoleEntry {
  const { id } = scope.system
  return {
    username,
    role: roleOf(scope, username),
    _links: {
      self: roleLink(origin, id, username),
      parent: systemLink(origin, id),
      profile: profileLink(origin, username),
    },
  }
}

function notOnPublic(): Refusal {
  // The misspelling is the service's.
  return new Refusal(501, 'Share roles are not suported on public systems.')
}
