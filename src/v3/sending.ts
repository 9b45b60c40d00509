import type { Bytes } from '../base/bytes.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { encodeSegment } from '../base/url.js'
import { inertHeaders, nameForHeader } from '../http/download.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { Reply } from '../http/reply.js'
import { nameOf, parentOf, ROOT } from '../model/path.js'
import { v3Of } from '../model/v3-block.js'
import type { Item } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { checkReads, listedBelow } from './host-checks.js'
import type { Scope } from './rules/access.js'
import { endsInSlash } from './rules/paths.js'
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

/** @param sentPath If it ends in a slash, the entries are named from inside the item. */
export function zipReply(
  call: Call,
  scope: Scope,
  top: Item,
  sentPath: string,
  delivery: Delivery,
): Promise<Reply> {
  const { system } = scope
  if (top.path === ROOT && v3Of(system).settings.rootDir === ROOT) {
    throw new V3Refusal(400, `FILES_CONT_NOZIP The root of ${system.id} is the root of its host.`)
  }
  const items = top.type === 'dir' ? listedBelow(call, scope, top) : [top]
  checkReads(call, scope, items)
  if (items.length > LIMITS.zipEntries) {
    throw new Refusal(
      413,
      `A zip has at most ${LIMITS.zipEntries} entries. Download a part of the tree.`,
    )
  }
  const name = top.path === ROOT ? 'systemRoot' : nameOf(top.path).replace(/\.[^.]*$/, '')
  const base = endsInSlash(sentPath) ? top.path : parentOf(top.path)
  // Few downloads need it, so a page loads it on demand. A refusal above is still thrown at once.
  return import('./zip.js').then(({ zipOf }) =>
    bytesReply(`${name}.zip`, delivery, zipOf(items, base)),
  )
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
