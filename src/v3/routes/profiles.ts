import { quote } from '../../base/values.js'
import { emailOf, type User } from '../../model/world.js'
import { invalid, success } from '../answers.js'
import type { Call, CallOf } from '../call.js'
import { integerIn } from '../input.js'
import type { SuccessOf } from '../operations.js'
import type { V3Profile } from '../wire.js'

export function getUserInfo(call: Call): SuccessOf<'getUserInfo'> {
  return profileOf(call, call.caller)
}

export function getProfile(call: CallOf<'getProfile'>): SuccessOf<'getProfile'> {
  return profileOf(call, call.param('username'))
}

function profileOf({ backend }: Call, username: string): SuccessOf<'getProfile'> {
  const user = backend.store.user(username)
  if (!user) throw invalid(`There is no user ${quote(username)}.`)
  return success(
    'User profile retrieved successfully.',
    describeUser(user, backend.store.tenant()),
    {},
  )
}

export function listProfiles({
  backend,
  query,
}: CallOf<'listProfiles'>): SuccessOf<'listProfiles'> {
  const limit = integerIn(query, 'limit', 0, invalid)
  const offset = Math.max(integerIn(query, 'offset', 0, invalid), 0)
  const users = [...backend.store.users()]
  const page = users.slice(offset, limit > 0 ? offset + limit : undefined)
  return success(
    'Profiles retrieved successfully.',
    page.map((user) => describeUser(user, backend.store.tenant())),
    {},
  )
}

function describeUser(user: User, tenant: string): V3Profile {
  const { username, details } = user
  return {
    username,
    email: emailOf(user),
    given_name: details.first_name ?? null,
    last_name: details.last_name ?? null,
    dn: `cn=${username},ou=tenants.${tenant},dc=tapis`,
    uid: details.uid ?? null,
    phone: details.phone ?? null,
    mobile_phone: details.mobile_phone ?? null,
    create_time: details.create_time ?? null,
  }
}
