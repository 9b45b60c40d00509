import { Zip, ZipPassThrough } from 'fflate/browser'
import type { Bytes } from '../base/bytes.js'
import { concat } from '../base/bytes.js'
import { joinPath } from '../model/path.js'
import type { Item } from '../model/world.js'
import { modifiedAt } from '../model/world.js'

/** A zip can give no date outside these. */
const ZIP_DATES = { first: Date.UTC(1980, 0, 2), last: Date.UTC(2099, 11, 30) }

/** Stored and not compressed, so that a large tree does not hold up other requests. */
export function zipOf(items: readonly Item[], base: string): Bytes {
  const chunks: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk)
  })
  const prefix = joinPath(base, '')
  for (const item of items) {
    const name = item.path.slice(prefix.length)
    const entry = new ZipPassThrough(item.type === 'dir' ? `${name}/` : name)
    entry.mtime = Math.min(Math.max(modifiedAt(item), ZIP_DATES.first), ZIP_DATES.last)
    zip.add(entry)
    entry.push(item.content, true)
  }
  zip.end()
  return concat(chunks)
}
