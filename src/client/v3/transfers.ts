import { mapInTurn } from '../../base/values.js'
import { formatAddress, type Target } from '../../model/address.js'
import { joinPath } from '../../model/path.js'
import type { TransferTask } from '../../v3/wire.js'
import { checkedSegment } from '../input.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { v3Address } from './input.js'

export interface V3TransfersClient {
  /**
   * Asks for a copy, also to another system. It is made later, so `get` the task to see how it ended.
   * @param destination A file's new name, or with a final slash the directory to put it in. For a
   * directory, the one that is to get its contents.
   */
  create(
    source: Target,
    destination: Target,
    options?: CallOptions & { tag?: string },
  ): Promise<TransferTask>
  /** A task with its counters. */
  get(uuid: string, options?: CallOptions): Promise<TransferTask>
  /** The same, with its elements and their items in `parentTasks`. */
  details(uuid: string, options?: CallOptions): Promise<TransferTask>
  /** The caller's tasks, newest first. Tapis lists no counters, so each task costs a request. */
  list(page?: Page): Promise<TransferTask[]>
  /** Marks even a finished task as cancelled, and undoes nothing. */
  cancel(uuid: string, options?: CallOptions): Promise<void>
}

const isTask = hasText<TransferTask>('uuid', 'status')

export function createV3TransfersClient(api: V3Api): V3TransfersClient {
  const onTask = (uuid: string, options?: CallOptions) => ({
    params: { id: checkedSegment(uuid) },
    signal: options?.signal,
  })
  const get = async (uuid: string, options?: CallOptions): Promise<TransferTask> =>
    api.call('getTransfer', { ...onTask(uuid, options), query: { includeSummary: true } }, isTask)
  return {
    async create(source, destination, { signal, tag } = {}) {
      const elements = [{ sourceURI: uriOf(source), destinationURI: uriOf(destination) }]
      return api.call('createTransfer', { json: { tag, elements }, signal }, isTask)
    },
    get,
    details: async (uuid, options) => api.call('getTransferDetails', onTask(uuid, options), isTask),
    async list(page = {}) {
      const tasks = await paged(page, (query) =>
        api.call('listTransfers', { query, signal: page.signal }, listOf(isTask)),
      )
      return mapInTurn(tasks, ({ uuid }) => get(uuid, page))
    },
    cancel: async (uuid, options) => api.call('cancelTransfer', onTask(uuid, options), isNothing),
  }
}

/** Elsewhere a final slash is dropped, but here it has a meaning. */
function uriOf(target: Target): string {
  const { system, path } = v3Address(target)
  const hasSlash = (typeof target === 'string' ? target : target.path).endsWith('/')
  return formatAddress({ system, path: hasSlash ? joinPath(path, '') : path }, 'v3')
}
