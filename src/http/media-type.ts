import { lookup } from 'mrmime'
import type { Item } from '../model/world.js'

/** The types that mrmime lacks, or knows by another name than the one that the mock gives. */
const OWN_TYPES = new Map([
  ['av1', 'video/av1'],
  ['avi', 'video/x-msvideo'],
  ['eot', 'application/vnd.ms-fontobject'],
  ['ico', 'image/x-icon'],
  ['mid', 'audio/x-midi'],
  ['midi', 'audio/x-midi'],
  ['opus', 'audio/opus'],
  ['rtf', 'application/rtf'],
  ['xml', 'application/xml'],
])

export function mimeTypeOf(item: Item): string {
  if (item.type === 'dir') return 'text/directory'
  return typeByExtension(item.path) ?? 'application/octet-stream'
}

export function typeByExtension(path: string): string | undefined {
  const extension = /\.([a-z\d]+)$/.exec(path.toLowerCase())?.[1] ?? ''
  // mrmime's table is a plain object, so an extension such as "constructor" finds a function.
  const found: unknown = OWN_TYPES.get(extension) ?? lookup(extension)
  return typeof found === 'string' ? found : undefined
}
