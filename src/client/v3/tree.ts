import type { Address } from '../../model/address.js'
import { joinPath, ROOT } from '../../model/path.js'
import { isMisread } from '../../v3/rules/paths.js'
import { type FileEntry, LONGEST_PAGE } from '../../v3/wire.js'
import { countFound, type Watched } from '../progress.js'
import { type Lister, type WalkedItem, walkTree } from '../walk.js'
import type { V3FilesClient } from './files.js'

export function v3Lister(getPage: Lister<FileEntry>['getPage']): Lister<FileEntry> {
  return {
    getPage,
    pageSize: LONGEST_PAGE,
    listsEveryItem: false,
    misreads: isMisread,
    split(path, listing) {
      // A file lists as itself, and a directory as its children alone.
      const own = listing.find((entry) => joinPath(ROOT, entry.path) === path)
      return { own, children: own ? [] : listing }
    },
  }
}

export function listTree(
  calls: Watched & { files: V3FilesClient },
  top: Address,
): Promise<WalkedItem<FileEntry>[]> {
  const lister = v3Lister((path, page) => calls.files.list({ ...top, path }, page))
  return walkTree(lister, top.path, { onFound: countFound(calls) })
}
