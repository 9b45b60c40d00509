import type { Address } from '../../model/address.js'
import { joinPath } from '../../model/path.js'
import type { Entry, FileInfo } from '../../v2/wire.js'
import { orRefusal, TapisError } from '../errors.js'
import type { FilesClient } from './files.js'
import type { PermissionsClient } from './permissions.js'

export interface TreeItem {
  path: string
  type: FileInfo['type']
  entries: Entry[]
  /** Why the item's entries and contents are missing, if the caller may not read it. */
  unreadable?: string
}

export interface Walker {
  permissions: PermissionsClient
  files: FilesClient
}

/** An item and all below it with their permissions, each directory just before its contents. */
export async function walkTree({ permissions, files }: Walker, top: Address): Promise<TreeItem[]> {
  const items: TreeItem[] = []

  async function visit(path: string, knownType?: FileInfo['type']): Promise<void> {
    const address = { system: top.system, path }
    const read = async (): Promise<[Entry[], FileInfo[]]> => [
      await permissions.list(address),
      knownType === 'file' ? [] : await files.list(address),
    ]
    // Only the top has no known type, and a refusal there is the caller's to hear.
    const found = knownType ? await orRefusal(read()) : await read()
    if (found instanceof TapisError) {
      items.push({ path, type: knownType ?? 'dir', entries: [], unreadable: found.message })
      return
    }
    const [entries, [self, ...children]] = found
    items.push({ path, type: self?.type ?? 'file', entries })
    for (const child of children) await visit(joinPath(path, child.name), child.type)
  }

  await visit(top.path)
  return items
}
