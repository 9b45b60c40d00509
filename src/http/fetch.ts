import { abortable, throwIfAborted } from '../base/abort.js'
import { contentIn, contentOf } from './content.js'
import { isInPieces, type Reply } from './reply.js'
import type { RawRequest } from './request.js'

// The fetch API, to and from the core's own requests and replies.

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

export function needFetch(): void {
  if (typeof Response !== 'undefined' && typeof Request !== 'undefined') return
  throw new TypeError(
    'tapis-pems-kit needs the fetch API, which this environment lacks. In Jest, install jest-fixed-jsdom and set testEnvironment to "jest-fixed-jsdom".',
  )
}

/** A bare path counts as `http://localhost`, and so does the relative one of a redirect. */
export function fromFetch(input: string | URL | Request, init: RequestInit = {}): RawRequest {
  const given = typeof input === 'object' && 'method' in input ? input : undefined
  const address = given?.url ?? String(input)
  const path = address.replace(/^(\.\.\/)+/, '/')
  const url = new URL(path.startsWith('/') ? `http://localhost${path}` : address)
  const headers = given && !init.headers ? given.headers : new Headers(init.headers)
  const signal = init.signal ?? given?.signal
  throwIfAborted(signal)
  const method = (init.method ?? given?.method ?? 'GET').toUpperCase()
  const content = given && init.body === undefined ? contentIn(given) : contentOf(init.body)
  return {
    method,
    origin: url.origin,
    path: url.pathname,
    search: url.search,
    signal,
    header(name) {
      const sent = headers.get(name)
      if (sent !== null) return sent
      if (name === 'content-type' && content.type) return content.type
      return undefined
    },
    headers: () => [...headers],
    read: async (limit) =>
      Number(headers.get('content-length')) > limit
        ? undefined
        : abortable(content.read(limit), signal),
  }
}

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(isInPieces(body) ? [...body.pieces].join('') : body, { status, headers })
}

/** The signal, if the global `Request` takes it. Node's does not take jsdom's. */
export function usableSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (!signal) return undefined
  try {
    new Request('http://localhost', { signal })
    return signal
  } catch {
    return undefined
  }
}
