import { Refusal } from '../../base/refusal.js'
import { mimeTypeOf } from '../../http/media-type.js'
import { nameOf } from '../../model/path.js'
import type { Item } from '../../model/world.js'
import { sizeOf } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { lastModifiedOf, uuidOf } from '../describe.js'
import { mediaLink, systemLink } from '../links.js'
import { existing, locate, readable } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import { hasBreakingOffset, pageOf } from '../query.js'
import type { FileInfo } from '../wire.js'

export function listFiles(call: CallOf<'listFiles'>): SuccessOf<'listFiles'> {
  const target = locate(call)
  const item = readable(call, target, existing(target))
  if (hasBreakingOffset(call)) {
    if (item.type === 'file') return { status: 200, result: [] }
    throw new Refusal(400, `Failed to retrieve file listing for ${target.sent}`)
  }
  const [from, to] = pageOf(call.query)
  // The item itself takes the first place, so its children are all one further on.
  const showsItself = from === 0 && (to > 0 || call.profile.listsItselfAtLimitZero)
  const own = showsItself ? [describeListed(call, item)] : []
  const below = target.store.children(item, Math.max(from - 1, 0), Math.max(to - 1, 0)).items
  const result = own.concat(below.map((child) => describe(call, child)))
  return { status: 200, result }
}

function describeListed(call: Call, item: Item): FileInfo {
  const { origin } = call
  const info = describe(call, item)
  const search = encodeURIComponent(
    JSON.stringify({ associationIds: uuidOf(item.system + item.path) }),
  )
  return {
    ...info,
    name: item.type === 'dir' ? '.' : info.name,
    _links: {
      ...info._links,
      metadata: { href: `${origin}/meta/v2/data?q=${search}` },
      history: mediaLink(origin, item, 'history'),
    },
  }
}

function describe(call: Call, item: Item): FileInfo {
  const { origin } = call
  const isDirectory = item.type === 'dir'
  return {
    name: nameOf(item.path),
    path: item.path,
    lastModified: lastModifiedOf(call, item),
    length: sizeOf(item),
    permissions: isDirectory ? 'ALL' : 'READ_WRITE',
    format: isDirectory ? 'folder' : 'raw',
    system: item.system,
    mimeType: mimeTypeOf(item),
    type: item.type,
    _links: { self: mediaLink(origin, item), system: systemLink(origin, item.system) },
  }
}
