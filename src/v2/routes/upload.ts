import { type Bytes, tooLarge } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { isOneSegment } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { isJson, mediaTypeOf } from '../../http/body.js'
import { writeFile } from '../../model/edits.js'
import { checkPath, joinPath } from '../../model/path.js'
import { has, WRITE } from '../../model/permission.js'
import type { Call, CallOf } from '../call.js'
import { toUploadRecord } from '../describe.js'
import { type Fields, isFile, readFields, textField, UPLOAD_FIELD } from '../fields.js'
import { locateMedia, may } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import { recordEvents } from './history.js'

export function uploadFile(call: CallOf<'uploadFile'>): SuccessOf<'uploadFile'> {
  const { profile, backend, caller } = call
  const fields = readFields(call)
  const target = locateMedia(call)
  const directory = target.item
  if (!directory) throw new Refusal(404, `Destination path ${target.sent} does not exist.`)
  if (directory.type !== 'dir') {
    throw new Refusal(400, `Destination path ${target.sent} is not a directory`)
  }

  const { name, content } = uploadIn(call, fields)
  call.trace.fileName = name
  const path = joinPath(directory.path, name)
  checkPath(path)
  const old = target.store.item(directory.system, path)
  if (!may(call, target, path, WRITE)) {
    const mayWriteDirectory = has(profile.access(target, caller, directory).bits, WRITE)
    if (!old && mayWriteDirectory && call.trace.warnings.length === 0) warn(call, ['D16'])
    throw new Refusal(
      profile.status.forbiddenUpload,
      `User does not have access to modify ${target.sent}`,
    )
  }
  if (old?.type === 'dir') throw new Refusal(400, `A directory already exists at ${path.slice(1)}`)

  const file = writeFile(backend, directory, path, content, profile.newItemAccess(caller))
  recordEvents(call, file, 'STAGING_QUEUED', 'STAGING_COMPLETED')
  return { status: 202, result: toUploadRecord(call, file) }
}

function uploadIn({ request, profile }: Call, fields: Fields): { name: string; content: Bytes } {
  if (fields.has('urlToIngest')) {
    throw new Refusal(501, 'The mock lacks the import action. Upload the file itself.')
  }
  if (isJson(mediaTypeOf(request))) {
    throw new Refusal(profile.status.uploadAsJson, 'No valid URL specified')
  }
  const file = fields.get(UPLOAD_FIELD)
  if (!isFile(file)) throw new Refusal(400, 'No file uploaded')
  if (file.content.length > LIMITS.uploadBytes) throw tooLarge(LIMITS.uploadBytes)

  const nameField = [...fields.keys()].find((key) => key.toLowerCase() === 'filename')
  const chosenName = nameField ? textField(fields, nameField) : undefined
  const name = chosenName || file.filename || ''
  if (!isOneSegment(name) || name.includes('\\')) {
    throw new Refusal(400, `The file name ${quote(name)} must be one name, with no slash or "..".`)
  }
  return { name, content: file.content }
}
