import type { V3Profile } from '../../v3/wire.js'
import { checkedSegment } from '../input.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, listOf } from '../shapes.js'
import type { V3Api } from './api.js'

export interface V3ProfilesClient {
  me(options?: CallOptions): Promise<V3Profile>
  get(username: string, options?: CallOptions): Promise<V3Profile>
  list(page?: Page): Promise<V3Profile[]>
}

export const isV3Profile = hasText<V3Profile>('username')

export function createV3ProfilesClient(api: V3Api): V3ProfilesClient {
  return {
    me: (options) => api.call('getUserInfo', { signal: options?.signal }, isV3Profile),
    async get(username, options) {
      const params = { username: checkedSegment(username) }
      return api.call('getProfile', { params, signal: options?.signal }, isV3Profile)
    },
    list: (page = {}) =>
      paged(page, (query) =>
        api.call('listProfiles', { query, signal: page.signal }, listOf(isV3Profile)),
      ),
  }
}
