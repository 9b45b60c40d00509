import { READ } from '../../model/permission.js'
import type { PathPermission } from '../../model/rows.js'
import { mayUse, type Scope } from './access.js'
import { type Denial, denialAt, type Host, hostOf } from './host-access.js'
import { DryRun } from './host-changes.js'

// Both gates together: Tapis's own checks, and then the host's.

/** Reading is a download or a listing. Writing is an upload onto a file or a free path, or into a directory. */
export function denialToUse(host: Host, path: string, needed: PathPermission): Denial | undefined {
  if (needed === 'READ') return denialAt(host, path, READ)
  const dryRun = new DryRun(host)
  const isDirectory = host.store.item(host.system.id, path)?.type === 'dir'
  return isDirectory ? dryRun.denialToAddTo(path) : dryRun.denialToPut(path, 'file')
}

/** Whether a request gets through, if Tapis can log in to the host for the user. */
export function getsThrough(
  scope: Scope,
  username: string,
  path: string,
  needed: PathPermission,
): boolean {
  if (!mayUse(scope, username, path, needed)) return false
  const host = hostOf(scope, username)
  return !host || !denialToUse(host, path, needed)
}
