import type { Bytes } from '../base/bytes.js'

/** An answer as it goes on the wire. */
export interface Reply {
  status: number
  headers: Record<string, string>
  body: string | Bytes | null
}

export function json(status: number, body: unknown, pretty = false): Reply {
  if (body === undefined) return { status, headers: {}, body: null }
  const text = pretty ? JSON.stringify(body, null, 2) : JSON.stringify(body)
  return { status, headers: { 'Content-Type': 'application/json' }, body: text }
}

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body, { status, headers })
}
