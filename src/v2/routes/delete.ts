import { Refusal } from '../../base/refusal.js'
import { remove } from '../../model/edits.js'
import { ROOT } from '../../model/path.js'
import { WRITE } from '../../model/permission.js'
import type { CallOf } from '../call.js'
import { contentsToCheck, locateMedia, may, warnIfClosed } from '../locate.js'
import type { SuccessOf } from '../operations.js'

export function deleteFile(call: CallOf<'deleteFile'>): SuccessOf<'deleteFile'> {
  const target = locateMedia(call)
  const { item, path, sent } = target
  if (!may(call, target, path, WRITE)) {
    throw new Refusal(item ? 403 : 401, `User does not have permission to delete ${sent}`)
  }
  if (!item) throw new Refusal(404, `Remote path ${sent} does not exist.`)
  if (path === ROOT) throw new Refusal(400, 'The root of a system cannot be deleted.')
  // No profile refuses this, so it only ever warns.
  if (call.profile.checksOnlyTop) warnIfClosed(call, target, contentsToCheck(target, item), WRITE)

  remove(call.backend, item)
  return { status: 200 }
}
