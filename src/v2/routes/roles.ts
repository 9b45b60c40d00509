import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { encodeSegment } from '../../base/url.js'
import { sortedBy } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { rolesWeight } from '../../model/weight.js'
import { ROLES, type Role, type System } from '../../model/world.js'
import type { Call } from '../call.js'
import { checkUsername, type Fields, readFields, textField } from '../fields.js'
import { profileLink, systemLink } from '../links.js'
import type { Scope, Success } from '../profiles/profile.js'
import { managesRoles, roleOf } from '../profiles/roles.js'
import { pageOf } from '../query.js'
import type { RoleEntry } from '../wire.js'
import { lacksRole, systemNamed } from './systems.js'

export const ROLES_PATH = /^\/+([^/]+)\/+roles(?:\/+(.*?))?\/*$/s

const ROLE_NAMES = ['NONE', ...ROLES, 'PUBLISHER'] as const

/** The system, and the user that the URL names, if any. */
function addressed(call: Call): [Scope, string | undefined] {
  const [, id = '', username] = ROLES_PATH.exec(call.rest) ?? []
  return [systemNamed(call, id), username || undefined]
}

export function getRoles(call: Call): Success {
  const [scope, username] = addressed(call)
  const { system, caller } = scope
  const entryOf = (name: string): RoleEntry => toRoleEntry(call, scope, name)
  if (!managesRoles(scope)) {
    if (roleOf(scope, caller) === 'NONE') throw lacksRole('view this system.')
    if (username && username !== caller) throw lacksRole('view other user roles on this system.')
    return { status: 200, result: [entryOf(caller)] }
  }
  if (username) {
    if (roleOf(scope, username) === 'NONE') {
      throw new Refusal(404, `No roles found for user ${username}`)
    }
    return { status: 200, result: entryOf(username) }
  }
  const names = new Set([system.owner, ...sortedBy(system.roles.keys(), (name) => name)])
  const page = [...names].slice(...pageOf(call.query))
  const status = page.length > 0 ? 200 : call.profile.status.emptyRolePage
  if (status !== 200) {
    throw new Refusal(status, 'Failed to retrieve system roles: the page is empty.')
  }
  return { status, result: page.map(entryOf) }
}

export function setRole(call: Call): Success {
  const [scope, inUrl] = addressed(call)
  if (!managesRoles(scope)) {
    throw scope.system.public ? notOnPublic() : lacksRole('modify this system')
  }
  const fields = readFields(call)
  const username = usernameOf(textField(fields, 'username'), inUrl)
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

export function removeRoles(call: Call): Success {
  const [scope, username] = addressed(call)
  if (scope.system.public) throw notOnPublic()
  if (!managesRoles(scope)) throw lacksRole('update this system')
  const kept = [...scope.system.roles].filter(([name]) => username && name !== username)
  replaceRoles(call, scope, new Map(kept))
  return { status: 200 }
}

function replaceRoles(call: Call, scope: Scope, roles: ReadonlyMap<string, Role>): System {
  const system = { ...scope.system, roles }
  call.backend.checkBudget(rolesWeight(system), roles.size < scope.system.roles.size)
  scope.store.putSystem(system)
  warn(call, call.profile.roleWarnings?.(scope, { ...scope, system }))
  return system
}

function usernameOf(inBody: string | undefined, inUrl: string | undefined): string {
  if (inUrl && inBody !== undefined && inBody.toLowerCase() !== inUrl.toLowerCase()) {
    throw new Refusal(
      400,
      `The username value in the POST body, ${inBody}, does not match the username in the URL, ${inUrl}`,
    )
  }
  const username = inUrl ?? inBody
  if (!username) throw new Refusal(400, `No user found matching ${username ?? null}`)
  checkUsername(username)
  return username
}

function roleIn(fields: Fields): (typeof ROLE_NAMES)[number] {
  const text = textField(fields, 'role')
  if (text === undefined) throw new Refusal(400, 'Missing role field.')
  const role = ROLE_NAMES.find((name) => name === (text.toUpperCase() || 'NONE'))
  if (!role) throw new Refusal(400, `Invalid role value. Valid values are: ${ROLE_NAMES.join(',')}`)
  return role
}

function toRoleEntry({ origin }: Call, scope: Scope, username: string): RoleEntry {
  const { id } = scope.system
  return {
    username,
    role: roleOf(scope, username),
    _links: {
      self: systemLink(origin, id, `/roles/${encodeSegment(username)}`),
      parent: systemLink(origin, id),
      profile: profileLink(origin, username),
    },
  }
}

function notOnPublic(): Refusal {
  // The misspelling is the service's.
  return new Refusal(501, 'Share roles are not suported on public systems.')
}
