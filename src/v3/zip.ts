import { deflateSync, Zip, ZipPassThrough } from 'fflate/browser'
import type { Bytes } from '../base/bytes.js'
import { concat } from '../base/bytes.js'
import { joinPath } from '../model/path.js'
import type { Item } from '../model/world.js'
import { modifiedAt } from '../model/world.js'

/** A zip can give no date outside these. */
const ZIP_DATES = { first: Date.UTC(1980, 0, 2), last: Date.UTC(2099, 11, 30) }

/** Only so many bytes of a zip are compressed, so that a large tree does not hold up other requests. */
const COMPRESSED_BYTES = 2 * 1024 * 1024
/** Setting out to compress an entry takes about as long as this many bytes do. */
const ENTRY_BYTES = 2048
const DEFLATE = 8

/**
 * An entry's sizes follow its data, so a reader of a stream finds its end only if it is deflated.
 * fflate's own `ZipDeflate` sets up large buffers for each entry, even at level 0.
 */
class DeflatedEntry extends ZipPassThrough {
  override compression = DEFLATE
  level: 0 | 1 = 0

  protected override process(content: Uint8Array): void {
    this.ondata(null, deflateSync(content, { level: this.level }), true)
  }
}

export function zipOf(items: readonly Item[], base: string): Bytes {
  const chunks: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk)
  })
  const prefix = joinPath(base, '')
  let budget = COMPRESSED_BYTES
  for (const item of items) {
    const name = item.path.slice(prefix.length)
    const entry = new DeflatedEntry(item.type === 'dir' ? `${name}/` : name)
    const cost = item.content.length + ENTRY_BYTES
    if (cost <= budget) {
      budget -= cost
      entry.level = 1
    }
    entry.mtime = Math.min(Math.max(modifiedAt(item), ZIP_DATES.first), ZIP_DATES.last)
    zip.add(entry)
    entry.push(item.content, true)
  }
  zip.end()
  return concat(chunks)
}
