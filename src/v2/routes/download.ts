import { Refusal } from '../../base/refusal.js'
import { encodeSegment } from '../../base/url.js'
import { nameForHeader, sendFile } from '../../http/download.js'
import { mimeTypeOf } from '../../http/media-type.js'
import type { Reply } from '../../http/reply.js'
import { PUBLIC } from '../../model/grants.js'
import { joinPath, nameOf } from '../../model/path.js'
import type { Item } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { existing, type Located, locateAnywhere, locateMedia, readable } from '../locate.js'
import { recordEvents } from './history.js'

export function downloadFile(call: CallOf<'downloadFile'>): Reply {
  const target = locateMedia(call)
  const item = existing(target)
  if (item.type === 'dir') throw directoryDownload()
  return send(call, target, item)
}

export function downloadPublicFile(call: CallOf<'downloadPublicFile'>): Reply {
  const unknown = (id: string): Refusal =>
    new Refusal(400, `No system found for the published data matching ${id}`)
  const target = locateAnywhere(call, unknown)
  const item = existing(target)
  if (item.type === 'file') return send(call, target, item)
  if (call.profile.guardsIndexDirectory) readable(call, target, item)

  const index = ['index.html', 'index.htm']
    .map((name) => target.store.item(item.system, joinPath(item.path, name)))
    .find((candidate) => candidate?.type === 'file')
  if (!index) throw directoryDownload()
  return send(call, target, index)
}

function directoryDownload(): Refusal {
  return new Refusal(501, 'Directory downloads not supported')
}

function send(call: Call, target: Located, file: Item): Reply {
  const reply = sendFile(call.request, readable(call, target, file), {
    'Content-Type': mimeTypeOf(file),
    'Content-Disposition': `inline; filename*=UTF-8''${encodeSegment(nameForHeader(nameOf(file.path)))}`,
  })
  if (call.request.method === 'GET') recordEvents({ ...call, caller: PUBLIC }, file, 'DOWNLOAD')
  return reply
}
