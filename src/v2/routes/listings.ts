import { mimeTypeOf } from '../../http/download.js'
import { firstSegment, nameOf } from '../../model/path.js'
import type { Item } from '../../model/world.js'
import { lastModifiedOf, sizeOf } from '../../model/world.js'
import type { Call } from '../call.js'
import { uuidOf } from '../describe.js'
import { addressOf, fileLink, systemLink } from '../links.js'
import { existing, locate, readable } from '../locate.js'
import type { Scope, Success } from '../profiles/profile.js'
import { pageOf } from '../query.js'
import type { FileInfo } from '../wire.js'

export function listFiles(call: Call): Success {
  const target = locate(call)
  const item = readable(call, target, existing(target))
  const [from, to] = pageOf(call.query)
  // The item itself takes the first place, so its children are all one further on.
  const own = from === 0 && to > 0 ? [describeListed(call.origin, target, item)] : []
  const below = target.store.children(item, Math.max(from - 1, 0), Math.max(to - 1, 0)).items
  const result = own.concat(below.map((child) => describe(call.origin, target, child)))
  return { status: 200, result }
}

function describeListed(origin: string, scope: Scope, item: Item): FileInfo {
  const info = describe(origin, scope, item)
  const search = encodeURIComponent(JSON.stringify({ associationIds: uuidOf(item) }))
  return {
    ...info,
    name: item.type === 'dir' ? '.' : info.name,
    _links: {
      ...info._links,
      metadata: { href: `${origin}/meta/v2/data?q=${search}` },
      history: fileLink(origin, 'history', addressOf(item)),
    },
  }
}

function describe(origin: string, { system, caller }: Scope, item: Item): FileInfo {
  const isDirectory = item.type === 'dir'
  const isCallers = system.public && (item.owner === caller || firstSegment(item.path) === caller)
  return {
    name: nameOf(item.path),
    path: item.path,
    lastModified: lastModifiedOf(item),
    length: sizeOf(item),
    permissions: isCallers ? 'ALL' : 'READ_WRITE',
    format: isDirectory ? 'folder' : 'raw',
    system: item.system,
    mimeType: mimeTypeOf(item),
    type: item.type,
    _links: { self: fileLink(origin, 'media', addressOf(item)), system: systemLink(origin, item) },
  }
}
