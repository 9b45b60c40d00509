import { hashOf } from '../base/bytes.js'
import { isoTime } from '../base/clock.js'
import { encodeSegment } from '../base/url.js'
import { nameOf } from '../model/path.js'
import { FIXED_TIME, type Item } from '../model/world.js'
import type { Call } from './call.js'
import { mediaLink, profileLink, systemLink } from './links.js'
import type { FileRecord } from './wire.js'

/** A hash of the address, in the shape of the service's ids. */
export function uuidOf(address: string, kind = '002'): string {
  return `${hashOf(address)}-242ac113-0001-${kind}`
}

/** v2 keeps to fixed dates, so that equal states give equal answers, unless the mock has its own clock. */
export function lastModifiedOf({ backend }: Call, { writtenAt, stat }: Item): string {
  if (backend.clock.isOwn && writtenAt !== undefined) return isoTime(writtenAt)
  return stat?.lastModified ?? FIXED_TIME
}

export function toFileRecord(call: Call, item: Item): FileRecord {
  const { origin } = call
  return {
    name: nameOf(item.path),
    uuid: uuidOf(item.system + item.path),
    owner: item.owner,
    internalUsername: null,
    lastModified: lastModifiedOf(call, item),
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

export function toUploadRecord(call: Call, file: Item): FileRecord {
  const record = toFileRecord(call, file)
  return {
    ...record,
    source: `http://127.0.0.1/${encodeSegment(record.name)}`,
    status: 'STAGING_QUEUED',
    _links: { ...record._links, notification: [] },
  }
}
