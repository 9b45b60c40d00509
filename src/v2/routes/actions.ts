import { Refusal } from '../../base/refusal.js'
import { quote } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { makeDirectories, move } from '../../model/edits.js'
import { hasDotDot, ROOT } from '../../model/path.js'
import { READ, WRITE } from '../../model/permission.js'
import { nearestItem } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import type { CallOf } from '../call.js'
import { toFileRecord } from '../describe.js'
import { readFields, textField } from '../fields.js'
import { contentsToCheck, existing, locateMedia, may, refuseOrWarnBelow } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import type { FileRecord } from '../wire.js'
import { copyItem } from './copy.js'
import { type Action, checkPlace, type Destination, destination } from './destination.js'
import { type FileEvent, recordEvents } from './history.js'

// PUT on the media route. The checks come in the service's order, and with its messages.

const ACTIONS = new Map<string, (action: Action) => SuccessOf<'makeDirectory'>>([
  ['mkdir', mkdir],
  ['rename', rename],
  ['move', moveItem],
  ['copy', copyItem],
  ['touch', touch],
])

export function performAction(call: CallOf<'makeDirectory'>): SuccessOf<'makeDirectory'> {
  const fields = readFields(call)
  const target = locateMedia(call)
  const name = textField(fields, 'action')?.toLowerCase()
  if (!name) throw new Refusal(400, 'Please provide a file action to perform')
  const perform = ACTIONS.get(name)
  if (!perform) throw new Refusal(501, 'Action null not supported')
  const given = textField(fields, 'path') || undefined
  if (name === 'mkdir' && given && hasDotDot(given)) {
    throw new Refusal(400, `The path ${quote(given)} may not hold "..".`)
  }

  if (!may(call, target, target.path, name === 'copy' ? READ : WRITE)) {
    const verb = name === 'copy' ? 'copy' : 'modify'
    throw new Refusal(403, `User does not have access to ${verb} the requested path ${target.sent}`)
  }
  const mayBeMissing = name === 'mkdir' && call.profile.makesAddressedDirectory
  const source = mayBeMissing
    ? nearestItem(target.store, target.system.id, target.path)
    : existing(target)
  return perform({ call, target, source, given })
}

function touch(): never {
  throw new Refusal(501, 'Action TOUCH not supported')
}

function mkdir(action: Action): SuccessOf<'makeDirectory'> {
  const { call, target, given } = action
  if (!given) throw new Refusal(400, 'No path value provided. Name the directory to create.')
  const needsSlash = target.sent !== '' && !target.sent.endsWith('/')
  const text = needsSlash ? `${target.sent}/${given}` : target.sent + given
  const { path, nearest } = destination(action, text, `create the directory ${text}`)
  if (nearest.type === 'file' && nearest.path === path) {
    throw new Refusal(400, `A file already exists at ${text}`)
  }
  if (nearest.type === 'file') {
    throw new Refusal(
      call.profile.status.mkdirBelowFile,
      `A file already exists at ${nearest.path.slice(1)}`,
    )
  }
  const directory = makeDirectories(
    call.backend,
    nearest,
    path,
    call.profile.newItemAccess(call.caller),
  )
  recordEvents(call, directory, 'CREATED')
  const result = toFileRecord(call, directory)
  if (directory !== nearest) return { status: 201, result }
  return { status: 200, message: `Directory ${text} already exists`, result }
}

function rename(action: Action): SuccessOf<'makeDirectory'> {
  const { target, given } = action
  if (!given) throw new Refusal(400, "No 'path' value provided. Name what to rename the item to.")
  if (target.path === ROOT) throw new Refusal(400, 'No path specified.')
  const directory = target.sent.replace(/[^/]+\/*$/, '')
  const text = directory + given
  const to = destination(action, text, 'rename the requested resource')
  if (to.item) throw new Refusal(400, `A File or folder at ${text} already exists`)
  return { status: 200, message: 'Rename success', result: relocate(action, to, 'RENAME') }
}

function moveItem(action: Action): SuccessOf<'makeDirectory'> {
  const text = action.given ?? 'null'
  const to = destination(action, action.given ?? ROOT, `move data to ${text}`)
  if (to.item?.type === action.source.type) {
    throw new Refusal(400, `Destination already exists: ${text}`)
  }
  if (to.item) {
    throw new Refusal(
      400,
      `${to.item.type === 'dir' ? 'Folder' : 'File'} at ${text} already exists`,
    )
  }
  return { status: 200, message: 'Move success', result: relocate(action, to, 'MOVED') }
}

function relocate({ call, target, source }: Action, to: Destination, event: FileEvent): FileRecord {
  const { profile, caller } = call
  checkPlace(source, to)
  refuseOrWarnBelow(call, target, contentsToCheck(target, source), WRITE)
  const wouldLoseAccess = ({ owner, grants }: Item): boolean =>
    owner !== caller || grants.length > 0
  const stripsAccess =
    !profile.movesGrantsBelow && target.store.descendants(source).some(wouldLoseAccess)
  const moved = move(call.backend, source, to.path, profile.movesGrantsBelow ? undefined : caller)
  if (stripsAccess) warn(call, ['D13'])
  recordEvents(call, moved, event)
  return toFileRecord(call, moved)
}
