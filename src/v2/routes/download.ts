import { Refusal } from '../../base/refusal.js'
import { sendFile } from '../../http/download.js'
import type { Reply } from '../../http/reply.js'
import { joinPath } from '../../model/path.js'
import type { Call } from '../call.js'
import { existing, locate, locateAnywhere, readable } from '../locate.js'
import { unknownMediaSystem } from './media.js'

export function downloadFile(call: Call): Reply {
  const target = locate(call, unknownMediaSystem)
  const item = existing(target)
  if (item.type === 'dir') throw directoryDownload()
  return sendFile(call.request, readable(call, target, item))
}

export function downloadPublicFile(call: Call): Reply {
  const afterUsername = call.rest.replace(/^\/+[^/]*/, '')
  const unknown = (id: string): Refusal =>
    new Refusal(400, `No system found for the published data matching ${id}`)
  const target = locateAnywhere(call, afterUsername, unknown)
  const item = readable(call, target, existing(target))
  if (item.type === 'file') return sendFile(call.request, item)

  const index = ['index.html', 'index.htm']
    .map((name) => target.store.item(item.system, joinPath(item.path, name)))
    .find((candidate) => candidate?.type === 'file')
  if (!index) throw directoryDownload()
  return sendFile(call.request, readable(call, target, index))
}

function directoryDownload(): Refusal {
  return new Refusal(501, 'Directory downloads not supported')
}
