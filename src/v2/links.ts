import { encodePath, encodeSegment } from '../base/url.js'
import type { Item } from '../model/world.js'

/** The end that all of an item's URLs share. */
export function addressOf(item: Item): string {
  return `system/${encodeSegment(item.system)}${encodePath(item.path)}`
}

export function fileLink(origin: string, service: string, address: string): { href: string } {
  return { href: `${origin}/files/v2/${service}/${address}` }
}

export function profileLink(origin: string, username: string): { href: string } {
  return { href: `${origin}/profiles/v2/${encodeSegment(username)}` }
}

export function systemLink(origin: string, item: Item): { href: string } {
  return { href: `${origin}/systems/v2/${encodeSegment(item.system)}` }
}
