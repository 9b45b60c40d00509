import { contentOf } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import type { Target } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { type FileEntry, LONGEST_PAGE, type MoveCopyRequest } from '../../v3/wire.js'
import type { CallOptions, FileContent, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import { onPath, type V3Transport, v3Address } from './input.js'

export interface V3FilesClient {
  /** A directory's children, or a file alone; every page unless there is a `limit`. */
  list(target: Target, page?: Page): Promise<FileEntry[]>
  download(target: Target, options?: CallOptions): Promise<Blob>
  /** @param target The file's own address. Missing parents are made. */
  upload(target: Target, content: FileContent, options?: CallOptions): Promise<void>
  mkdir(target: Target, options?: CallOptions): Promise<void>
  /** @param newPath Give the whole new name: moved into a directory, an item hands it its grants. */
  move(target: Target, newPath: string, options?: CallOptions): Promise<void>
  copy(target: Target, newPath: string, options?: CallOptions): Promise<void>
  /** Refuses the root, since emptying it can wipe the grants of other systems. */
  delete(target: Target, options?: CallOptions): Promise<void>
}

export function createV3FilesClient(api: V3Transport): V3FilesClient {
  const relocating =
    (operation: 'MOVE' | 'COPY'): V3FilesClient['move'] =>
    async (target, path, options) => {
      const json: MoveCopyRequest = {
        operation,
        newPath: v3Address({ ...v3Address(target), path }).path,
      }
      return api.result({ ...onPath('PUT', 'ops', target, options), json }, isNothing)
    }
  return {
    list: (target, page = {}) =>
      paged(
        page,
        (query) =>
          api.result(
            { ...onPath('GET', 'ops', target, page), query },
            listOf(hasText<FileEntry>('name', 'path', 'type')),
          ),
        { size: LONGEST_PAGE },
      ),
    download: async (target, options) => api.blob(onPath('GET', 'content', target, options)),
    async upload(target, file, options) {
      const content = multipart([{ name: 'file', filename: 'file', content: contentOf(file) }])
      return api.result({ ...onPath('POST', 'ops', target, options), content }, isNothing)
    },
    async mkdir(target, options) {
      const json = { path: v3Address(target).path }
      return api.result(
        { ...onPath('POST', 'ops', target, options), route: '/v3/files/ops/{systemId}', json },
        isNothing,
      )
    },
    move: relocating('MOVE'),
    copy: relocating('COPY'),
    async delete(target, options) {
      if (v3Address(target).path === ROOT) {
        throw new TypeError("A system's root is not deleted. Delete its children.")
      }
      return api.result(onPath('DELETE', 'ops', target, options), isNothing)
    },
  }
}
