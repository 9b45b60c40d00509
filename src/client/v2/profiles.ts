import type { operations } from '../../v2/generated.js'
import type { UserProfile } from '../../v2/wire.js'
import type { CallOptions } from '../options.js'
import { paged } from '../paging.js'
import { listOf } from '../shapes.js'
import type { V2Api } from './api.js'
import { isProfile } from './shapes.js'

export type ProfileQuery = Omit<
  NonNullable<operations['listProfiles']['parameters']['query']>,
  'pretty' | 'naked' | 'filter'
>

export interface ProfilesClient {
  me(options?: CallOptions): Promise<UserProfile>
  get(username: string, options?: CallOptions): Promise<UserProfile>
  list(query?: ProfileQuery & CallOptions): Promise<UserProfile[]>
}

export function createProfilesClient(api: V2Api): ProfilesClient {
  const get: ProfilesClient['get'] = async (username, options) =>
    api.call('getProfile', { params: { username }, signal: options?.signal }, isProfile)
  return {
    me: (options) => get('me', options),
    get,
    list: ({ signal, ...filter } = {}) =>
      paged(filter, (page) =>
        api.call('listProfiles', { query: { ...filter, ...page }, signal }, listOf(isProfile)),
      ),
  }
}
