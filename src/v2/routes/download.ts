import { Refusal } from '../../base/refusal.js'
import { encodeSegment } from '../../base/url.js'
import { quote } from '../../base/values.js'
import type { Reply } from '../../http/reply.js'
import { joinPath, nameOf } from '../../model/path.js'
import type { Item } from '../../model/world.js'
import type { Call } from '../call.js'
import { mimeTypeOf } from '../describe.js'
import { existing, locate, locateAnywhere, readable } from '../locate.js'
import { unknownMediaSystem } from './media.js'

export function downloadFile(call: Call): Reply {
  const target = locate(call, unknownMediaSystem)
  const item = existing(target)
  if (item.type === 'dir') throw directoryDownload()
  return send(call, readable(call, target, item))
}

export function downloadPublicFile(call: Call): Reply {
  const afterUsername = call.rest.replace(/^\/+[^/]*/, '')
  const unknown = (id: string): Refusal =>
    new Refusal(400, `No system found for the published data matching ${id}`)
  const target = locateAnywhere(call, afterUsername, unknown)
  const item = readable(call, target, existing(target))
  if (item.type === 'file') return send(call, item)

  const index = ['index.html', 'index.htm']
    .map((name) => target.store.item(item.system, joinPath(item.path, name)))
    .find((candidate) => candidate?.type === 'file')
  if (!index) throw directoryDownload()
  return send(call, readable(call, target, index))
}

function directoryDownload(): Refusal {
  return new Refusal(501, 'Directory downloads not supported')
}

function send({ request }: Call, file: Item): Reply {
  const { content } = file
  const headers: Record<string, string> = {
    'Content-Type': mimeTypeOf(file),
    'Content-Disposition': `inline; filename*=UTF-8''${encodeSegment(nameOf(file.path))}`,
    'Accept-Ranges': 'bytes',
    // Users' files share an origin with the control routes, so they must never run script.
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
  }
  const range = request.headers.get('range')
  if (!range) return { status: 200, headers, body: content }

  const [first, last] = parseRange(range, content.length)
  headers['Content-Range'] = `bytes ${first}-${last}/${content.length}`
  return { status: 206, headers, body: content.subarray(first, last + 1) }
}

function parseRange(header: string, length: number): [first: number, last: number] {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? []
  const first = from ? Number(from) : Math.max(length - Number(to || 0), 0)
  const last = from && to ? Math.min(Number(to), length - 1) : length - 1
  if (first <= last) return [first, last]
  const message = `The range ${quote(header)} is not one range within the file's ${length} bytes.`
  throw new Refusal(416, message, { 'Content-Range': `bytes */${length}` })
}
