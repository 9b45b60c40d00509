import { mapInTurn } from '../../base/values.js'
import type { Address, Target } from '../../model/address.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { orErrorIf, orItemError, TapisError } from '../errors.js'
import type { CallOptions } from '../options.js'
import type { Lister } from '../walk.js'
import { walkTree } from '../walk.js'
import type { FilesClient } from './files.js'
import type { PermissionsClient } from './permissions.js'
import type { SystemsClient } from './systems.js'

/** An item of a v2 tree, with everyone's permissions on it. */
export interface TreeItem {
  path: string
  type: FileInfo['type']
  entries: Entry[]
  /** Why the item's entries or some of its contents are missing. */
  unreadable?: string
}

export interface BasicCalls {
  permissions: PermissionsClient
  files: FilesClient
  systems: SystemsClient
}

export function v2Lister(getPage: Lister<FileInfo>['getPage']): Lister<FileInfo> {
  return {
    getPage,
    pageSize: 100,
    // The service may have no record of an item. A listing makes one for the caller, while a
    // question about its permissions would give the item to the storage login.
    listsEveryItem: true,
    split: (_path, [own, ...children]) => ({ own, children }),
  }
}

/** Lists an item, so that a question about its permissions cannot give it to the storage login. */
export async function recordFirst(
  files: FilesClient,
  target: Target,
  options?: CallOptions,
): Promise<void> {
  // A server with only the permission routes lacks this one, and a missing item has no record to get.
  const isHarmless = (status: number): boolean => [400, 404, 405, 501].includes(status)
  await orErrorIf(files.list(target, { limit: 1, signal: options?.signal }), isHarmless)
}

/** An item and all below it with their permissions, each directory just before its contents. */
export async function permissionTree(
  { permissions, files }: BasicCalls,
  { system, path: top }: Address,
): Promise<TreeItem[]> {
  const lister = v2Lister((path, page) => files.list({ system, path }, page))
  return mapInTurn(await walkTree(lister, top), async ({ path, type, refusal, gap }) => {
    const entries = refusal ?? (await orItemError(permissions.list({ system, path })))
    if (!(entries instanceof TapisError))
      return { path, type, entries, ...(gap && { unreadable: gap }) }
    if (path === top) throw entries
    return { path, type, entries: [], unreadable: entries.message }
  })
}
