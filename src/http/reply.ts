import { brand } from '../base/brand.js'
import { type Bytes, encodeText } from '../base/bytes.js'

/** An answer as it goes on the wire. A large one can come in pieces. */
export interface Reply {
  status: number
  headers: Record<string, string>
  body: string | Bytes | { pieces: Iterable<string> } | null
  /** Why a request was refused, for the log. */
  message?: string
}

/** What `fetch` rejects with when a fault drops the connection. A real one is a TypeError too. */
export class DroppedConnection extends TypeError {
  static {
    brand(DroppedConnection, 'DroppedConnection')
  }
  constructor() {
    super('fetch failed: a fault rule dropped the connection')
  }
}

export function json(status: number, body: unknown, pretty = false): Reply {
  if (body === undefined) return { status, headers: {}, body: null }
  const text = pretty ? JSON.stringify(body, null, 2) : JSON.stringify(body)
  return { status, headers: { 'Content-Type': 'application/json' }, body: text }
}

export function plainText(status: number, text: string): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' }, body: text }
}

export function isInPieces(body: Reply['body']): body is { pieces: Iterable<string> } {
  return typeof body === 'object' && body !== null && 'pieces' in body
}

/** Gives a reply its Content-Length, and takes away a body that RFC 9110 does not allow. */
export function withFraming(reply: Reply, method: string): Reply {
  const { status, headers } = reply
  if (status === 204 || status === 205 || status === 304) return { status, headers, body: null }
  const { body } = reply
  if (!isInPieces(body)) headers['Content-Length'] = String(byteLengthOf(body))
  return method === 'HEAD' ? { status, headers, body: null } : reply
}

function byteLengthOf(body: string | Bytes | null): number {
  // Most answers are ASCII, and so need no encoding to be measured.
  const isBeyondAscii = typeof body === 'string' && /[\x80-\uffff]/.test(body)
  return isBeyondAscii ? encodeText(body).length : (body?.length ?? 0)
}
