import { contentOf } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import type { ActionRequest, FileInfo, FileRecord } from '../../v2/wire.js'
import type { Target } from '../address.js'
import type { CallOptions, FileContent, Page } from '../options.js'
import { paged } from '../paging.js'
import { isFileInfo, isFileRecord, isNothing, listOf } from '../shapes.js'
import { paramsOf, type V2Transport } from './routes.js'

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
  delete(target: Target, options?: CallOptions): Promise<void>
}

export function createFilesClient(api: V2Transport): FilesClient {
  const media = (target: Target, options?: CallOptions) =>
    ({ route: MEDIA, params: paramsOf(target), signal: options?.signal }) as const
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
    async mkdir(directory, path, options) {
      const json: ActionRequest = { action: 'mkdir', path }
      return api.result({ ...media(directory, options), method: 'PUT', json }, isFileRecord)
    },
    delete: async (target, options) =>
      api.result({ ...media(target, options), method: 'DELETE' }, isNothing),
  }
}
