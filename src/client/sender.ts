import { abortable, throwIfAborted } from '../base/abort.js'
import { usableSignal } from '../http/fetch.js'
import type { Content } from '../http/multipart.js'
import { ConnectionError } from './errors.js'
import type { FetchOnce } from './redirects.js'
import { followRedirects } from './redirects.js'

// The one way to a server, for the clients, the contract runner and capture.

export interface Endpoint {
  /** Every URL starts with this, so no token can be led elsewhere. */
  url: string
  fetch(url: string, init: RequestInit): Promise<Response>
  headerFor(token: string): [name: string, value: string]
  /** If not, a redirect is the answer. */
  followsRedirects: boolean
}

export interface Outgoing {
  method: string
  /** The encoded path, with any query. */
  target: string
  token?: string
  headers?: Record<string, string>
  /** A multipart body brings its own `contentType`. */
  body?: string | Content
  contentType?: string
  signal?: AbortSignal
  /** A browser's cache may hold the bytes that another user was given for this URL. */
  skipsCache?: boolean
}

/**
 * Sends one request, and reads the answer whatever its status.
 * @throws ConnectionError, or the signal's reason.
 */
export async function send<Body>(
  endpoint: Endpoint,
  outgoing: Outgoing,
  read: (response: Response) => Promise<Body>,
): Promise<{ response: Response; body: Body }> {
  const { method, signal } = outgoing
  const headers = headersOf(endpoint, outgoing)
  const body =
    typeof outgoing.body === 'object' ? await outgoing.body.read(Infinity) : outgoing.body

  async function overTheWire<Result>(work: () => Promise<Result>): Promise<Result> {
    throwIfAborted(signal)
    try {
      return await abortable(work(), signal)
    } catch (error) {
      throwIfAborted(signal)
      throw new ConnectionError(endpoint.url, error)
    }
  }
  const common: RequestInit = { headers, signal: usableSignal(signal) }
  if (outgoing.skipsCache) common.cache = 'no-store'
  const fetchOnce: FetchOnce = (url, init) =>
    overTheWire(() => endpoint.fetch(url, { ...common, ...init }))

  const url = endpoint.url + outgoing.target
  const response = await (endpoint.followsRedirects
    ? followRedirects(fetchOnce, url, { method, body })
    : fetchOnce(url, { method, body, redirect: 'manual' }))
  return { response, body: await overTheWire(() => read(response)) }
}

function headersOf({ headerFor }: Endpoint, outgoing: Outgoing): Record<string, string> {
  const { token, body } = outgoing
  const headers = { ...outgoing.headers, ...Object.fromEntries(token ? [headerFor(token)] : []) }
  const contentType = typeof body === 'object' ? body.type : outgoing.contentType
  if (contentType) headers['Content-Type'] = contentType
  return headers
}
