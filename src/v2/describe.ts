import { encodeText } from '../base/bytes.js'
import { encodeSegment } from '../base/url.js'
import { nameOf } from '../model/path.js'
import type { Item } from '../model/world.js'
import { lastModifiedOf } from '../model/world.js'
import { addressOf, fileLink, profileLink, systemLink } from './links.js'
import { relative } from './locate.js'
import type { FileRecord } from './wire.js'

/** A hash of the address, in the shape of the service's ids. */
export function uuidOf(item: Item): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of encodeText(item.system + item.path)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  }
  return `${hash}-242ac113-0001-002`
}

export function toFileRecord(origin: string, item: Item): FileRecord {
  const address = addressOf(item)
  const name = nameOf(item.path)
  const isFile = item.type === 'file'
  return {
    name,
    uuid: uuidOf(item),
    owner: item.owner,
    internalUsername: null,
    lastModified: lastModifiedOf(item),
    source: isFile ? `http://127.0.0.1/${encodeSegment(name)}` : null,
    path: relative(item.path),
    status: isFile ? 'STAGING_QUEUED' : 'STAGING_COMPLETED',
    systemId: item.system,
    nativeFormat: isFile ? 'raw' : 'dir',
    _links: {
      self: fileLink(origin, 'media', address),
      system: systemLink(origin, item),
      profile: profileLink(origin, item.owner),
      history: fileLink(origin, 'history', address),
      ...(isFile && { notification: [] }),
    },
  }
}
