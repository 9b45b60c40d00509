import { hashOf } from '../base/bytes.js'
import { encodeSegment } from '../base/url.js'
import { nameOf } from '../model/path.js'
import { type Item, lastModifiedOf } from '../model/world.js'
import { mediaLink, profileLink, systemLink } from './links.js'
import type { FileRecord } from './wire.js'

/** A hash of the address, in the shape of the service's ids. */
export function uuidOf(address: string, kind = '002'): string {
  return `${hashOf(address)}-242ac113-0001-${kind}`
}

export function toFileRecord(origin: string, item: Item): FileRecord {
  return {
    name: nameOf(item.path),
    uuid: uuidOf(item.system + item.path),
    owner: item.owner,
    internalUsername: null,
    lastModified: lastModifiedOf(item),
    source: null,
    path: item.path,
    status: 'STAGING_COMPLETED',
    systemId: item.system,
    nativeFormat: item.type === 'file' ? 'raw' : 'dir',
    _links: {
      self: mediaLink(origin, item),
      system: systemLink(origin, item.system),
      profile: profileLink(origin, item.owner),
      history: mediaLink(origin, item, 'history'),
    },
  }
}

export function toUploadRecord(origin: string, file: Item): FileRecord {
  const record = toFileRecord(origin, file)
  return {
    ...record,
    source: `http://127.0.0.1/${encodeSegment(record.name)}`,
    status: 'STAGING_QUEUED',
    _links: { ...record._links, notification: [] },
  }
}
