import { formatAddress, type Target } from '../../model/address.js'
import type { TransferTask } from '../../v3/wire.js'
import { checkedSegment } from '../input.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { v3Address } from './input.js'

export interface V3TransfersClient {
  /**
   * Asks for a copy, also to another system. It is made later, so `get` the task to see how it ended.
   * @param destination The whole path of the copy.
   */
  create(
    source: Target,
    destination: Target,
    options?: CallOptions & { tag?: string },
  ): Promise<TransferTask>
  get(uuid: string, options?: CallOptions): Promise<TransferTask>
  list(page?: Page): Promise<TransferTask[]>
}

const isTask = hasText<TransferTask>('uuid', 'status')

export function createV3TransfersClient(api: V3Api): V3TransfersClient {
  const uriOf = (target: Target): string => formatAddress(v3Address(target), 'v3')
  return {
    async create(source, destination, { signal, tag } = {}) {
      const elements = [{ sourceURI: uriOf(source), destinationURI: uriOf(destination) }]
      return api.call('createTransfer', { json: { tag, elements }, signal }, isTask)
    },
    get: async (uuid, options) =>
      api.call(
        'getTransfer',
        { params: { id: checkedSegment(uuid) }, signal: options?.signal },
        isTask,
      ),
    list: (page = {}) =>
      paged(page, (query) =>
        api.call('listTransfers', { query, signal: page.signal }, listOf(isTask)),
      ),
  }
}
