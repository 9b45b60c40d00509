import { contentOf } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import type { Target } from '../../model/address.js'
import type { ActionRequest, FileInfo, FileRecord, HistoryEvent } from '../../v2/wire.js'
import type { CallOptions, FileContent, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import { paramsOf, type V2Transport } from './input.js'
import { isFileInfo, isFileRecord } from './shapes.js'

const MEDIA = '/files/v2/media/system/{systemId}/{path}'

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

export function createFilesClient(api: V2Transport): FilesClient {
  const media = (target: Target, options?: CallOptions) =>
    ({ route: MEDIA, params: paramsOf(target), signal: options?.signal }) as const
  const action = (name: string) => async (target: Target, path: string, options?: CallOptions) => {
    const json: ActionRequest = { action: name, path }
    return api.result({ ...media(target, options), method: 'PUT', json }, isFileRecord)
  }
  return {
    list: (target, page = {}) =>
      paged(page, (query) =>
        api.result(
          {
            ...media(target, page),
            method: 'GET',
            route: '/files/v2/listings/system/{systemId}/{path}',
            query,
          },
          listOf(isFileInfo),
        ),
      ),
    download: async (target, options) => api.blob({ ...media(target, options), method: 'GET' }),
    downloadPublic: async (target, options) =>
      api.blob({
        method: 'GET',
        route: '/files/v2/download/{username}/system/{systemId}/{path}',
        params: { username: 'public', ...paramsOf(target) },
        anonymous: true,
        signal: options?.signal,
      }),
    async upload(directory, filename, file, options) {
      const content = multipart([
        { name: 'fileToUpload', filename, content: contentOf(file) },
        { name: 'fileName', content: contentOf(filename) },
      ])
      return api.result({ ...media(directory, options), method: 'POST', content }, isFileRecord)
    },
    mkdir: action('mkdir'),
    rename: action('rename'),
    move: action('move'),
    copy: action('copy'),
    history: (target, page = {}) =>
      paged(
        page,
        (query) =>
          api.result(
            {
              ...media(target, page),
              method: 'GET',
              route: '/files/v2/history/system/{systemId}/{path}',
              query,
            },
            listOf(hasText<HistoryEvent>('status', 'createdBy')),
          ),
        { mayRepeat: true },
      ),
    delete: async (target, options) =>
      api.result({ ...media(target, options), method: 'DELETE' }, isNothing),
  }
}
