import { isOn } from '../../base/url.js'
import { quote } from '../../base/values.js'
import type { RawRequest } from '../../http/request.js'
import { invalid, V3Refusal } from '../answers.js'
import type { CallOf } from '../call.js'
import { authorize, checkLogin, checkNotForServices, findItem } from '../checks.js'
import { checkReach, checkReads } from '../host-checks.js'
import { pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import { type Delivery, fileReply, OCTET_STREAM, zipReply } from '../sending.js'
import { FOR_SERVICES } from './listings.js'

const PAGE_BYTES = 1024
const ATTACHMENT: Delivery = { disposition: 'attachment', type: OCTET_STREAM }

interface FilePortion {
  skip: number
  most: number
  disposition: Delivery['disposition']
}

export function downloadFile(
  call: CallOf<'downloadFile'>,
): SuccessOf<'downloadFile'> | Promise<SuccessOf<'downloadFile'>> {
  const path = pathOf(call)
  const part = partAskedFor(call.request)
  checkNotForServices(call.query, FOR_SERVICES)
  const scope = authorize(call, { path, permission: 'READ' })
  checkLogin(call, scope, 500)
  const isZip = isOn(call.query, 'zip')
  checkReach(call, scope, isZip ? 'denied403' : 'operation500', path)
  if (isZip) return zipReply(call, scope, findItem(scope, path), call.param('path'), ATTACHMENT)

  const file = findItem(scope, path, 'FILES_CONT_NO_FILEINFO')
  if (file.type === 'dir') throw new V3Refusal(400, `FILES_CONT_DIR_NOZIP ${path} is a directory.`)
  checkReads(call, scope, [file])
  if (!part) return fileReply(file, ATTACHMENT)
  const { skip, most, disposition } = part
  const bytes = file.content.subarray(skip, skip + most)
  return fileReply(file, { disposition, type: 'text/plain' }, bytes)
}

/** The service takes the second number of a range for a count, though it checks it like an end. */
function partAskedFor(request: RawRequest): FilePortion | undefined {
  const range = request.header('range')
  if (range !== undefined) {
    const [skip, most] = /^\d+,\d+$/.test(range) ? range.split(',').map(Number) : []
    if (skip !== undefined && most !== undefined && skip <= most) {
      return { skip, most, disposition: 'attachment' }
    }
    throw invalid(
      `The header range must be two rising numbers, such as 0,4, but is ${quote(range)}.`,
    )
  }
  const page = request.header('more')
  if (page === undefined) return undefined
  if (!/^0*[1-9]\d*$/.test(page)) {
    throw invalid(`The header more must be a page's number, from 1, but is ${quote(page)}.`)
  }
  const skip = (Number(page) - 1) * PAGE_BYTES
  return { skip, most: skip + PAGE_BYTES - 1, disposition: 'inline' }
}
