import { Refusal } from '../../base/refusal.js'
import type { User } from '../../model/world.js'
import { emailOf } from '../../model/world.js'
import type { CallOf } from '../call.js'
import type { SuccessOf } from '../operations.js'
import { pageOf } from '../query.js'
import type { UserProfile } from '../wire.js'

/** Only the first of these that is given applies. */
const FILTERS = [
  { parameter: 'username', field: 'username' },
  { parameter: 'name', field: 'full_name' },
  { parameter: 'email', field: 'email' },
  { parameter: 'first_name', field: 'first_name' },
  { parameter: 'last_name', field: 'last_name' },
  { parameter: 'status', field: 'status' },
] as const

export function getProfile({
  backend,
  caller,
  param,
}: CallOf<'getProfile'>): SuccessOf<'getProfile'> {
  const username = param('username')
  const user = backend.store.user(username === 'me' ? caller : username)
  if (!user) throw new Refusal(404, 'Error retrieving user details.')
  return { status: 200, message: 'User details retrieved successfully.', result: toProfile(user) }
}

export function listProfiles({
  backend,
  query,
}: CallOf<'listProfiles'>): SuccessOf<'listProfiles'> {
  const filter = FILTERS.find(({ parameter }) => query.get(parameter))
  const result = [...backend.store.users()]
    .map(toProfile)
    .filter((profile) => !filter || profile[filter.field] === query.get(filter.parameter))
    .slice(...pageOf(query))
  return { status: 200, message: 'Users retrieved successfully.', result }
}

function toProfile(user: User): Required<UserProfile> {
  const { username, details } = user
  const { first_name = '', last_name = '' } = details
  const usualName = `${first_name} ${last_name}`.trim() || username
  return {
    username,
    first_name,
    last_name,
    full_name: details.full_name ?? usualName,
    email: emailOf(user),
    phone: details.phone ?? '',
    mobile_phone: details.mobile_phone ?? '',
    status: details.status ?? 'Active',
    uid: details.uid ?? 0,
    create_time: details.create_time ?? '20140905072223Z',
  }
}
