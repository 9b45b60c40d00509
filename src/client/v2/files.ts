import { contentOf } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import type { Target } from '../../model/address.js'
import { PUBLIC } from '../../model/grants.js'
import type { FileInfo, FileRecord, HistoryEvent } from '../../v2/wire.js'
import type { CallOptions, FileContent, Page } from '../options.js'
import type { GetPage } from '../paging.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import type { V2Api } from './api.js'
import { onItem } from './api.js'
import { isFileInfo, isFileRecord } from './shapes.js'

export interface FilesClient {
  /** A directory, named ".", and then its children; or a file alone. */
  list(target: Target, page?: Page): Promise<FileInfo[]>
  download(target: Target, options?: CallOptions): Promise<Blob>
  /** Downloads a file that `public` may read, and sends no token. */
  downloadPublic(target: Target, options?: CallOptions): Promise<Blob>
  upload(
    directory: Target,
    name: string,
    content: FileContent,
    options?: CallOptions,
  ): Promise<FileRecord>
  mkdir(directory: Target, path: string, options?: CallOptions): Promise<FileRecord>
  /** Gives an item another name in its directory. */
  rename(target: Target, name: string, options?: CallOptions): Promise<FileRecord>
  /** @param path The item's whole new path, on the same system. */
  move(target: Target, path: string, options?: CallOptions): Promise<FileRecord>
  /** @param path The copy's whole path, or an existing directory to copy a file or contents into. */
  copy(target: Target, path: string, options?: CallOptions): Promise<FileRecord>
  delete(target: Target, options?: CallOptions): Promise<void>
  /** What has happened to an item, oldest first. */
  history(target: Target, page?: Page): Promise<HistoryEvent[]>
}

const isHistoryEvent = hasText<HistoryEvent>('status', 'createdBy')

export function createFilesClient(api: V2Api): FilesClient {
  async function act(action: string, target: Target, path: string, options?: CallOptions) {
    const input = { ...onItem(target, options), json: { action, path } }
    return api.call('makeDirectory', input, isFileRecord)
  }
  return {
    list: (target, page = {}) =>
      paged(page, (query) =>
        api.call('listFiles', { ...onItem(target, page), query }, listOf(isFileInfo)),
      ),
    download: async (target, options) => api.download('downloadFile', onItem(target, options)),
    async downloadPublic(target, options) {
      const { params, signal } = onItem(target, options)
      return api.download('downloadPublicFile', { params: { ...params, username: PUBLIC }, signal })
    },
    async upload(directory, filename, file, options) {
      const content = multipart([
        { name: 'fileToUpload', filename, content: contentOf(file) },
        { name: 'fileName', content: contentOf(filename) },
      ])
      return api.call('uploadFile', { ...onItem(directory, options), content }, isFileRecord)
    },
    mkdir: (directory, path, options) => act('mkdir', directory, path, options),
    rename: (target, name, options) => act('rename', target, name, options),
    move: (target, path, options) => act('move', target, path, options),
    copy: (target, path, options) => act('copy', target, path, options),
    history(target, page = {}) {
      const getPage: GetPage<HistoryEvent> = (query) =>
        api.call('listHistory', { ...onItem(target, page), query }, listOf(isHistoryEvent))
      return paged(page, getPage, { mayRepeat: true })
    },
    delete: async (target, options) => api.call('deleteFile', onItem(target, options), isNothing),
  }
}
