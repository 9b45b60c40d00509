import { encodePath, encodeSegment } from '../base/url.js'
import { fillPath, pathPrefix } from '../http/operation.js'
import type { Item } from '../model/world.js'
import { OPERATIONS } from './generated.js'

type Href = { href: string }

// Links are made for each entry of an answer, so their starts are worked out once.
const FILE_PREFIXES = {
  pems: pathPrefix(OPERATIONS.listPermissions),
  media: pathPrefix(OPERATIONS.downloadFile),
  history: pathPrefix(OPERATIONS.listHistory),
}
const PROFILE_PREFIX = pathPrefix(OPERATIONS.getProfile)

type FileService = keyof typeof FILE_PREFIXES

/** The end of the links in a permission entry. */
export function addressOf(item: Item): string {
  return encodeSegment(item.system) + encodePath(item.path)
}

export function fileLink(origin: string, service: FileService, address: string): Href {
  return { href: origin + FILE_PREFIXES[service] + address }
}

/** The escapes of `$&,/:;=@`, which the file routes leave as they are. */
const NEEDLESS_ESCAPES = /%(24|26|2C|2F|3A|3B|3D|40)/g

/** The file routes double the slash before a path, and escape less than the permission routes. */
export function mediaLink(origin: string, item: Item, service: FileService = 'media'): Href {
  const path = encodeURIComponent(item.path)
    .replace(NEEDLESS_ESCAPES, decodeURIComponent)
    .replaceAll('%2B', '%2b')
  return fileLink(origin, service, `${encodeSegment(item.system)}/${path}`)
}

export function profileLink(origin: string, username: string): Href {
  return { href: origin + PROFILE_PREFIX + encodeSegment(username) }
}

export function systemLink(origin: string, systemId: string): Href {
  return { href: origin + fillPath(OPERATIONS.getSystem, { systemId }) }
}

export function rolesLink(origin: string, systemId: string): Href {
  return { href: origin + fillPath(OPERATIONS.listRoles, { systemId }) }
}

export function roleLink(origin: string, systemId: string, username: string): Href {
  return { href: origin + fillPath(OPERATIONS.getRole, { systemId, username }) }
}
