import { mapInTurn } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { orRefusal, TapisError } from '../errors.js'
import type { Lister } from '../walk.js'
import { walkTree } from '../walk.js'
import type { FilesClient } from './files.js'
import type { PermissionsClient } from './permissions.js'

/** An item of a v2 tree, with everyone's permissions on it. */
export interface TreeItem {
  path: string
  type: FileInfo['type']
  entries: Entry[]
  /** Why the item's entries and contents are missing, if the caller may not read it. */
  unreadable?: string
}

export interface BasicCalls {
  permissions: PermissionsClient
  files: FilesClient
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

/** An item and all below it with their permissions, each directory just before its contents. */
export async function permissionTree(
  { permissions, files }: BasicCalls,
  { system, path: top }: Address,
): Promise<TreeItem[]> {
  const lister = v2Lister((path, page) => files.list({ system, path }, page))
  return mapInTurn(await walkTree(lister, top), async ({ path, type, refusal }) => {
    const entries = refusal ?? (await orRefusal(permissions.list({ system, path })))
    if (!(entries instanceof TapisError)) return { path, type, entries }
    if (path === top) throw entries
    return { path, type, entries: [], unreadable: entries.message }
  })
}
