import { Refusal } from '../../base/refusal.js'
import { sortedBy } from '../../base/values.js'
import type { User } from '../../model/world.js'
import { emailOf } from '../../model/world.js'
import type { Call } from '../call.js'
import type { Success } from '../profiles/profile.js'
import { pageOf } from '../query.js'
import type { UserProfile } from '../wire.js'

const FILTERS: readonly [parameter: string, field: keyof UserProfile][] = [
  ['username', 'username'],
  ['name', 'full_name'],
  ['email', 'email'],
  ['first_name', 'first_name'],
  ['last_name', 'last_name'],
  ['status', 'status'],
]

export function getProfiles(call: Call): Success {
  const name = call.rest.replace(/^\/+|\/$/g, '')
  if (name === '') return listProfiles(call)
  const user = call.backend.store.user(name === 'me' ? call.caller : name)
  if (!user) throw new Refusal(404, 'Error retrieving user details.')
  return { status: 200, message: 'User details retrieved successfully.', result: toProfile(user) }
}

function listProfiles({ backend, query }: Call): Success {
  const filter = FILTERS.find(([parameter]) => query.get(parameter))
  const result = sortedBy(backend.store.users(), (user) => user.username)
    .map(toProfile)
    .filter((profile) => !filter || profile[filter[1]] === query.get(filter[0]))
    .slice(...pageOf(query))
  return { status: 200, message: 'Users retrieved successfully.', result }
}

function toProfile(user: User): Required<UserProfile> {
  const { username, details } = user
  const { first_name = '', last_name = '' } = details
  return {
    username,
    first_name,
    last_name,
    full_name: details.full_name ?? (`${first_name} ${last_name}`.trim() || username),
    email: emailOf(user),
    phone: details.phone ?? '',
    mobile_phone: details.mobile_phone ?? '',
    status: details.status ?? 'Active',
    uid: details.uid ?? 0,
    create_time: details.create_time ?? '20140905072223Z',
  }
}
