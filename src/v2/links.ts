import { encodePath, encodeSegment } from '../base/url.js'
import type { Item } from '../model/world.js'

type Link = { href: string }

/** The end of the links in a permission entry. */
export function addressOf(item: Item): string {
  return `system/${encodeSegment(item.system)}${encodePath(item.path)}`
}

export function fileLink(origin: string, service: string, address: string): Link {
  return { href: `${origin}/files/v2/${service}/${address}` }
}

/** The file routes double the slash before a path, and escape less than the permission routes. */
export function mediaLink(origin: string, item: Item, service = 'media'): Link {
  const path = encodeURIComponent(item.path)
    .replace(/%(2[46CF]|3[ABD]|40)/g, decodeURIComponent)
    .replaceAll('%2B', '%2b')
  return fileLink(origin, service, `system/${encodeSegment(item.system)}/${path}`)
}

export function profileLink(origin: string, username: string): Link {
  return { href: `${origin}/profiles/v2/${encodeSegment(username)}` }
}

export function systemLink(origin: string, id: string, below = ''): Link {
  return { href: `${origin}/systems/v2/${encodeSegment(id)}${below}` }
}
