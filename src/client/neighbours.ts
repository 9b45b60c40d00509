import type { operations } from '../v2/generated.js'
import type { FileInfo, FileRecord, UserProfile } from '../v2/wire.js'
import type { Target } from './address.js'
import { isFileInfo, isFileRecord, isNothing, isProfile, listOf } from './shapes.js'
import { type Api, type Page, paged, pathOf, resultOf } from './transport.js'

const MEDIA = '/files/v2/media/system/{systemId}/{path}'

export interface FilesClient {
  /** A directory, named ".", and then its children; or a file alone. */
  list(target: Target, page?: Page): Promise<FileInfo[]>
  download(target: Target): Promise<Blob>
  /** Downloads a file that `public` may read, and sends no token. */
  downloadPublic(target: Target): Promise<Blob>
  upload(directory: Target, name: string, content: BlobPart): Promise<FileRecord>
  mkdir(directory: Target, path: string): Promise<FileRecord>
  delete(target: Target): Promise<void>
}

export type ProfileQuery = Omit<
  NonNullable<operations['listProfiles']['parameters']['query']>,
  'pretty' | 'naked' | 'filter'
>

export interface ProfilesClient {
  me(): Promise<UserProfile>
  get(username: string): Promise<UserProfile>
  list(query?: ProfileQuery): Promise<UserProfile[]>
}

export function createFilesClient(api: Api): FilesClient {
  const at = (target: Target) => ({ params: { path: pathOf(target) }, parseAs: 'text' as const })
  return {
    list: (target, range = {}) =>
      paged(range, (query) => {
        const params = { path: pathOf(target), query }
        const call = api.GET('/files/v2/listings/system/{systemId}/{path}', {
          params,
          parseAs: 'text',
        })
        return resultOf(call, listOf(isFileInfo))
      }),
    async download(target) {
      const { response } = await api.GET(MEDIA, { ...at(target), parseAs: 'stream' })
      return response.blob()
    },
    async downloadPublic(target) {
      const { response } = await api.GET('/files/v2/download/{username}/system/{systemId}/{path}', {
        params: { path: { username: 'public', ...pathOf(target) } },
        headers: { Authorization: null },
        parseAs: 'stream',
      })
      return response.blob()
    },
    async upload(directory, fileName, content) {
      const fileToUpload = new Blob([content])
      const form = new FormData()
      form.set('fileToUpload', fileToUpload, fileName)
      form.set('fileName', fileName)
      const body = { fileToUpload, fileName }
      return resultOf(
        api.POST(MEDIA, { ...at(directory), body, bodySerializer: () => form }),
        isFileRecord,
      )
    },
    mkdir: async (directory, path) =>
      resultOf(api.PUT(MEDIA, { ...at(directory), body: { action: 'mkdir', path } }), isFileRecord),
    delete: async (target) => resultOf(api.DELETE(MEDIA, at(target)), isNothing),
  }
}

export function createProfilesClient(api: Api): ProfilesClient {
  const get = (username: string): Promise<UserProfile> =>
    resultOf(
      api.GET('/profiles/v2/{username}', { params: { path: { username } }, parseAs: 'text' }),
      isProfile,
    )
  return {
    me: () => get('me'),
    get,
    list: (filter = {}) =>
      paged(filter, (page) => {
        const params = { query: { ...filter, ...page } }
        return resultOf(api.GET('/profiles/v2', { params, parseAs: 'text' }), listOf(isProfile))
      }),
  }
}
