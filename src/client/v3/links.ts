import type { Target } from '../../model/address.js'
import type { components } from '../../v3/generated.js'
import { LONGEST_PAGE, type V3Link } from '../../v3/wire.js'
import { checkedSegment } from '../input.js'
import type { CallOptions } from '../options.js'
import { type GetPage, paged } from '../paging.js'
import { hasText, isChangeCount, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { onPath } from './input.js'

/** By default a link has one use, and lasts 30 days. `allowedUses: -1` is no limit. */
type LinkTerms = components['schemas']['LinkRequest'] & CallOptions

export interface V3LinksClient {
  /** Makes a PostIt, whose `redeemUrl` gives the item to anyone, as long as the caller can read it. */
  create(target: Target, terms?: LinkTerms): Promise<V3Link>
  get(id: string, options?: CallOptions): Promise<V3Link>
  /** The caller's links, spent and expired ones too. With `all`, a tenant admin gets everyone's. */
  list(options?: CallOptions & { all?: boolean }): Promise<V3Link[]>
  update(id: string, terms: LinkTerms): Promise<V3Link>
  delete(id: string, options?: CallOptions): Promise<void>
  /** Uses the link once, with no token. A directory comes as a zip. */
  redeem(id: string, options?: CallOptions & { zip?: boolean }): Promise<Blob>
}

const isLink = hasText<V3Link>('id', 'redeemUrl')

export function createV3LinksClient(api: V3Api): V3LinksClient {
  const onLink = (id: string, options?: CallOptions) => ({
    params: { id: checkedSegment(id) },
    signal: options?.signal,
  })
  return {
    create: async (target, { signal, ...json } = {}) =>
      api.call('createLink', { ...onPath(target, { signal }), json }, isLink),
    get: async (id, options) => api.call('getLink', onLink(id, options), isLink),
    list({ signal, all } = {}) {
      const listType = all ? 'ALL' : 'OWNED'
      // Without an order, the service's pages may overlap.
      const fixed = { listType, select: 'allAttributes', orderBy: 'created' } as const
      const getPage: GetPage<V3Link> = ({ limit, offset: skip }) =>
        api.call('listLinks', { query: { ...fixed, limit, skip }, signal }, listOf(isLink))
      return paged({}, getPage, { size: LONGEST_PAGE })
    },
    update: async (id, { signal, ...json }) =>
      api.call('updateLink', { ...onLink(id, { signal }), json }, isLink),
    async delete(id, options) {
      await api.call('deleteLink', onLink(id, options), isChangeCount)
    },
    redeem: async (id, options) =>
      api.download('redeemLink', { ...onLink(id, options), query: { zip: options?.zip } }),
  }
}
