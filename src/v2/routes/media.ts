import { type Bytes, tooLarge } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { isOneSegment } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { hasDotDot, joinPath, normalizePath, parentOf, ROOT } from '../../model/path.js'
import { nearestItem } from '../../model/store.js'
import { type Item, NO_CONTENT } from '../../model/world.js'
import type { Call } from '../call.js'
import { toFileRecord } from '../describe.js'
import { isFile, readFields, textField } from '../fields.js'
import { checkPath, locate, mayWriteAt, relative } from '../locate.js'
import type { Success } from '../profiles/profile.js'

const LACKING_ACTIONS = ['move', 'copy', 'rename', 'touch', 'import']

export function unknownMediaSystem(id: string): Refusal {
  return new Refusal(404, `No system found for user with id ${id}`)
}

export function uploadFile(call: Call): Success {
  const upload = readUpload(call)
  const target = locate(call, unknownMediaSystem)
  const directory = target.item
  const destination = `Destination path ${relative(target.path)}`
  if (!directory) throw new Refusal(404, `${destination} does not exist.`)
  if (directory.type !== 'dir') throw new Refusal(400, `${destination} is not a directory`)
  if (!upload) throw new Refusal(400, 'No file uploaded')

  const { name, content } = upload
  if (!isOneSegment(name) || name.includes('\\')) {
    throw new Refusal(400, `The file name ${quote(name)} must be one name, with no slash or "..".`)
  }
  const path = joinPath(directory.path, name)
  checkPath(path)
  if (!mayWriteAt(call, target, path)) {
    throw new Refusal(403, `User does not have access to modify ${relative(target.path)}`)
  }
  const old = target.store.item(directory.system, path)
  if (old?.type === 'dir') throw new Refusal(400, `A directory already exists at ${relative(path)}`)

  call.backend.checkRoom({ items: old ? 0 : 1, bytes: content.length - (old?.content.length ?? 0) })
  const file = put(call, {
    ...(old ?? newItem(call, directory, path, 'file')),
    content,
    stat: undefined,
  })
  return { status: 202, result: toFileRecord(call.origin, file) }
}

function readUpload(call: Call): { name: string; content: Bytes } | undefined {
  const fields = readFields(call)
  if (fields.has('urlToIngest')) throw lacking('import')
  const file = fields.get('fileToUpload')
  if (!isFile(file)) return undefined
  if (file.content.length > LIMITS.uploadBytes) throw tooLarge(LIMITS.uploadBytes)
  return { name: textField(fields, 'fileName') || (file.filename ?? ''), content: file.content }
}

export function performAction(call: Call): Success {
  const fields = readFields(call)
  const target = locate(call, unknownMediaSystem)
  const action = textField(fields, 'action')?.toLowerCase()
  if (!action) throw new Refusal(400, 'Please provide a file action to perform')
  if (LACKING_ACTIONS.includes(action)) throw lacking(action)
  if (action !== 'mkdir') throw new Refusal(501, 'Action null not supported')

  const addition = textField(fields, 'path')
  if (!addition) throw new Refusal(400, 'No path value provided. Name the directory to create.')
  if (hasDotDot(addition)) throw new Refusal(400, `The path ${quote(addition)} may not hold "..".`)
  const path = normalizePath(`${target.path}/${addition}`) ?? ROOT
  checkPath(path)
  if (!mayWriteAt(call, target, target.path)) {
    const addressed = relative(target.path)
    throw new Refusal(403, `User does not have access to modify the requested path ${addressed}`)
  }
  if (!mayWriteAt(call, target, path)) {
    throw new Refusal(403, `User does not have access to create the directory ${relative(path)}`)
  }
  return makeDirectory(call, nearestItem(target.store, target.system.id, path), path)
}

function makeDirectory(call: Call, nearest: Item, path: string): Success {
  if (nearest.type === 'file') {
    throw new Refusal(400, `A file already exists at ${relative(nearest.path)}`)
  }
  if (nearest.path === path) {
    const message = `Directory ${relative(path)} already exists`
    return { status: 200, message, result: toFileRecord(call.origin, nearest) }
  }
  const missing: string[] = []
  for (let at = path; at !== nearest.path; at = parentOf(at)) missing.unshift(at)
  call.backend.checkRoom({ items: missing.length, bytes: 0 })
  const made = missing.reduce((parent, at) => put(call, newItem(call, parent, at, 'dir')), nearest)
  return { status: 201, result: toFileRecord(call.origin, made) }
}

export function deleteFile(call: Call): Success {
  const target = locate(call, unknownMediaSystem)
  const { item, path } = target
  if (!mayWriteAt(call, target, path)) {
    throw new Refusal(item ? 403 : 401, `User does not have permission to delete ${relative(path)}`)
  }
  if (!item) throw new Refusal(404, `Remote path ${relative(path)} does not exist.`)
  if (path === ROOT) throw new Refusal(400, 'The root of a system cannot be deleted.')
  target.store.remove(item)
  call.trace.changed = true
  return { status: 200 }
}

function newItem({ profile, caller }: Call, parent: Item, path: string, type: Item['type']): Item {
  const grants = profile.grantsOfNewItem(parent).filter(({ username }) => username !== caller)
  return {
    system: parent.system,
    path,
    type,
    owner: caller,
    content: NO_CONTENT,
    grants,
    stat: undefined,
  }
}

function put(call: Call, item: Item): Item {
  call.backend.store.put(item)
  call.trace.changed = true
  return item
}

function lacking(action: string): Refusal {
  return new Refusal(501, `The mock lacks the ${action} action. It has upload, mkdir and delete.`)
}
