import { contentOf } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import type { Target } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { type FileEntry, LONGEST_PAGE } from '../../v3/wire.js'
import { onSystem } from '../input.js'
import type { CallOptions, FileContent, Page } from '../options.js'
import type { GetPage } from '../paging.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { onPath, v3Address } from './input.js'

interface ListOptions extends Page {
  /** Keeps the names that match. `*` and `?` are wildcards, or after `regex:` it is a search. */
  pattern?: string
}

interface DownloadOptions extends CallOptions {
  /** A directory can be downloaded only as a zip. */
  zip?: boolean
  /** A part of the file: how many bytes to skip, and the most to get. */
  range?: { skip: number; length: number }
}

export interface V3FilesClient {
  /** A directory's children, or a file alone; every page unless there is a `limit`. */
  list(target: Target, options?: ListOptions): Promise<FileEntry[]>
  download(target: Target, options?: DownloadOptions): Promise<Blob>
  /** @param target The file's own address. Missing parents are made. */
  upload(target: Target, content: FileContent, options?: CallOptions): Promise<void>
  mkdir(target: Target, options?: CallOptions): Promise<void>
  /** @param newPath Give the whole new name: moved into a directory, an item hands it its grants. */
  move(target: Target, newPath: string, options?: CallOptions): Promise<void>
  copy(target: Target, newPath: string, options?: CallOptions): Promise<void>
  /** Refuses the root, since emptying it can wipe the grants of other systems. */
  delete(target: Target, options?: CallOptions): Promise<void>
}

/** For a range, the service puts the whole path into a shell command, without quotes. */
const PLAIN_PATH = /^[\w./-]+$/

export const isFileEntry = hasText<FileEntry>('name', 'path', 'type')

export function createV3FilesClient(api: V3Api): V3FilesClient {
  async function moveOrCopy(
    operation: 'MOVE' | 'COPY',
    target: Target,
    path: string,
    options?: CallOptions,
  ) {
    const newPath = v3Address({ ...v3Address(target), path }).path
    const input = { ...onPath(target, options), json: { operation, newPath } }
    return api.call('moveOrCopy', input, isNothing)
  }
  return {
    list(target, page = {}) {
      const getPage: GetPage<FileEntry> = async (bounds) => {
        const query = { ...bounds, pattern: page.pattern }
        return api.call('listFiles', { ...onPath(target, page), query }, listOf(isFileEntry))
      }
      return paged(page, getPage, { size: LONGEST_PAGE })
    },
    async download(target, { signal, zip, range } = {}) {
      const input = { ...onPath(target, { signal }), query: { zip } }
      if (!range) return api.download('downloadFile', input)
      const { skip, length } = range
      if (![skip, length].every((count) => Number.isSafeInteger(count) && count >= 0)) {
        throw new TypeError('The "skip" and "length" of a range must be whole numbers, from 0.')
      }
      if (zip || !PLAIN_PATH.test(input.params.path)) {
        return (await api.download('downloadFile', input)).slice(skip, skip + length)
      }
      // Tapis refuses a length that is less than the number of bytes to skip.
      const headers = { range: `${skip},${Math.max(length, skip)}` }
      return (await api.download('downloadFile', { ...input, headers })).slice(0, length)
    },
    async upload(target, file, options) {
      const content = multipart([{ name: 'file', filename: 'file', content: contentOf(file) }])
      return api.call('uploadFile', { ...onPath(target, options), content }, isNothing)
    },
    async mkdir(target, options) {
      const { system, path } = v3Address(target)
      return api.call('makeDirectory', { ...onSystem(system, options), json: { path } }, isNothing)
    },
    move: (target, newPath, options) => moveOrCopy('MOVE', target, newPath, options),
    copy: (target, newPath, options) => moveOrCopy('COPY', target, newPath, options),
    async delete(target, options) {
      if (v3Address(target).path === ROOT) {
        throw new TypeError("A system's root is not deleted. Delete its children.")
      }
      return api.call('deleteFile', onPath(target, options), isNothing)
    },
  }
}
