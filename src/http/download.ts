import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import type { Item } from '../model/world.js'
import type { Reply } from './reply.js'
import type { RawRequest } from './request.js'

/** Both ends are included. */
interface ByteRange {
  first: number
  last: number
}

/** A file's bytes, or the one range of them that the request asks for. */
export function sendFile(request: RawRequest, file: Item, own: Record<string, string>): Reply {
  const { content } = file
  const headers: Record<string, string> = {
    ...own,
    'Accept-Ranges': 'bytes',
    ...inertHeaders(),
  }
  const range = rangeOf(request, content.length)
  if (!range) return { status: 200, headers, body: content }

  const { first, last } = range
  headers['Content-Range'] = `bytes ${first}-${last}/${content.length}`
  return { status: 206, headers, body: content.subarray(first, last + 1) }
}

/** Types that hold no script, and that a browser would not show in a sandbox. */
const MEDIA = /^(application\/pdf|(image|audio|video)\/[\w.-]+)$/

/** Users' files share an origin with the control routes, so they must never run script. */
export function inertHeaders(type = ''): Record<string, string> {
  const headers = { 'X-Content-Type-Options': 'nosniff' }
  if (MEDIA.test(type)) return headers
  const policy = "sandbox; default-src 'none'; style-src 'unsafe-inline'"
  return { ...headers, 'Content-Security-Policy': policy }
}

/** By RFC 9110, which lets a server answer several ranges with the whole file. */
function rangeOf(request: RawRequest, length: number): ByteRange | undefined {
  const header = request.header('range') ?? ''
  // The mock gives no validator, so none that If-Range names can match.
  if (request.method !== 'GET' || request.header('if-range') || !/^bytes=/i.test(header)) {
    return undefined
  }
  const satisfiable = header
    .slice('bytes='.length)
    .split(',')
    .map((text) => parseRange(text, length))
    .filter((range) => range !== undefined)
  if (satisfiable.length === 0) {
    const message = `The range ${quote(header)} is not within the file's ${length} bytes.`
    throw new Refusal(416, message, { 'Content-Range': `bytes */${length}` })
  }
  const sendsWholeFile = satisfiable.length > 1 || length === 0
  return sendsWholeFile ? undefined : satisfiable[0]
}

/** Reads `2-5`, `2-` or `-5`. Gives nothing for a range that the file cannot satisfy. */
function parseRange(text: string, length: number): ByteRange | undefined {
  const [, from, to] = /^\s*(\d*)-(\d*)\s*$/.exec(text) ?? []
  if (!from) {
    const bytesFromEnd = Number(to || 0)
    if (bytesFromEnd === 0) return undefined
    return { first: Math.max(length - bytesFromEnd, 0), last: length - 1 }
  }
  const first = Number(from)
  const last = to ? Math.min(Number(to), length - 1) : length - 1
  return first <= last ? { first, last } : undefined
}

/** Clients refuse an answer with very long headers, and no disk takes a longer name. */
export function nameForHeader(name: string): string {
  return [...name].slice(-255).join('')
}
