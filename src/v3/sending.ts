import { Zip, ZipPassThrough } from 'fflate/browser'
import { type Bytes, concat } from '../base/bytes.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { encodeSegment } from '../base/url.js'
import { inertHeaders, nameForHeader } from '../http/download.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { Reply } from '../http/reply.js'
import { joinPath, nameOf, parentOf, ROOT } from '../model/path.js'
import { v3Of } from '../model/v3-block.js'
import { type Item, modifiedAt } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { Scope } from './rules/access.js'
import { TOKEN_HEADER } from './wire.js'

// The answers that carry a file's bytes.

export const OCTET_STREAM = 'application/octet-stream'

export interface Delivery {
  disposition: 'attachment' | 'inline'
  type: string
}

export function fileReply(file: Item, delivery: Delivery, bytes = file.content): Reply {
  const reply = bytesReply(nameOf(file.path), delivery, bytes)
  reply.headers['Cache-Control'] = 'max-age=3600'
  // The service sends no Vary, so a browser would show one user's download to the next.
  reply.headers.Vary = `${TOKEN_HEADER}, ${NAMESPACE_HEADER}, Range, More`
  return reply
}

export function zipReply(scope: Scope, top: Item, delivery: Delivery): Reply {
  const { system, store } = scope
  if (top.path === ROOT && v3Of(system).settings.rootDir === ROOT) {
    throw new V3Refusal(400, `FILES_CONT_NOZIP The root of ${system.id} is the root of its host.`)
  }
  const items = top.type === 'dir' ? store.descendants(top) : [top]
  if (items.length > LIMITS.zipEntries) {
    throw new Refusal(
      413,
      `A zip has at most ${LIMITS.zipEntries} entries. Download a part of the tree.`,
    )
  }
  const name = top.path === ROOT ? 'systemRoot' : nameOf(top.path).replace(/\.[^.]*$/, '')
  return bytesReply(`${name}.zip`, delivery, zipOf(items, parentOf(top.path)))
}

/** A zip can give no date outside these. */
const ZIP_DATES = { first: Date.UTC(1980, 0, 2), last: Date.UTC(2099, 11, 30) }

/** Stored and not compressed, so that a large tree does not hold up other requests. */
function zipOf(items: readonly Item[], base: string): Bytes {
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

function bytesReply(name: string, { disposition, type }: Delivery, body: Bytes): Reply {
  const headers = {
    'Content-Type': type,
    'Content-Disposition': `${disposition}; ${filenameParameter(name)}`,
    ...inertHeaders(type),
  }
  return { status: 200, headers, body }
}

/** The service's own form, where a header can carry the name. */
function filenameParameter(wholeName: string): string {
  const name = nameForHeader(wholeName)
  const plain = name.replace(/[^ -~\xa0-\xff]|["\\]/gu, '_')
  const parameter = `filename="${plain}"`
  return plain === name ? parameter : `${parameter}; filename*=UTF-8''${encodeSegment(name)}`
}
