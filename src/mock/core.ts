import { abortable } from '../base/abort.js'
import { tooLarge } from '../base/bytes.js'
import type { Eventual } from '../base/eventual.js'
import { LIMITS } from '../base/limits.js'
import { type Fetch, fromFetch, needFetch, toResponse, usableSignal } from '../http/fetch.js'
import { type Reply, withFraming } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { DEFAULT_NAMESPACE } from './namespace.js'
import type { Namespaces } from './namespaces.js'

// How the adapters reach a mock without going through the fetch API.

export type Respond = (request: RawRequest) => Eventual<Reply>

export interface Core {
  readonly respond: Respond
  readonly namespaces: Namespaces
  /** The namespace that answers, whichever a request names. */
  readonly chosen?: string
}

// A registered symbol, so that an adapter from one build finds the core of a mock from the other.
const CORE: unique symbol = Symbol.for('tapis-pems-kit.core')

/** The core is a property of `fetch` itself, so that wrapping `fetch` hides it and is never bypassed. */
export function fetchOver(core: Core): Fetch {
  const fetch: Fetch = async (input, init) => {
    needFetch()
    const request = fromFetch(input, init)
    return toResponse(await abortable(core.respond(request), request.signal))
  }
  return Object.assign(fetch, { [CORE]: core })
}

export function coreOf({ fetch }: { fetch: Fetch & { [CORE]?: Core } }): Core | undefined {
  return fetch[CORE]
}

/** The state of a whole mock, whatever has been done to its `fetch`. */
export function namespacesOf(mock: { namespace(name: string): { fetch: Fetch } }): Namespaces {
  const core = coreOf(mock.namespace(DEFAULT_NAMESPACE))
  if (!core) throw new TypeError('This is not a mock that createMock made.')
  return core.namespaces
}

/** Asks a mock, or anything else that has a `fetch`. */
export function respondFrom(mock: { fetch: Fetch }, request: RawRequest): Eventual<Reply> {
  return coreOf(mock)?.respond(request) ?? askByFetch(mock, request)
}

async function askByFetch(mock: { fetch: Fetch }, request: RawRequest): Promise<Reply> {
  const { method, origin, path, search, signal } = request
  const hasBody = method !== 'GET' && method !== 'HEAD'
  const body = hasBody ? await request.read(LIMITS.fixtureBytes) : null
  if (body === undefined) throw tooLarge(LIMITS.fixtureBytes)
  const url = new URL(origin).origin + keepAsSent(path) + search
  const response = await mock.fetch(
    new Request(url, { method, headers: request.headers(), body, signal: usableSignal(signal) }),
  )
  const bytes = new Uint8Array(await response.arrayBuffer())
  const headers = Object.fromEntries(response.headers)
  // These bytes are whole and decoded, however they came.
  if (method !== 'HEAD') {
    for (const name of ['content-length', 'content-encoding', 'transfer-encoding']) {
      delete headers[name]
    }
  }
  const reply = { status: response.status, headers, body: bytes }
  return method === 'HEAD' ? { ...reply, body: null } : withFraming(reply, method)
}

/**
 * A URL parser would resolve `..` and turn `\` into `/` before the mock saw them, and so move a
 * request to another system or route. Escaped, they stay part of the file's path.
 */
function keepAsSent(path: string): string {
  const slashBeforeDots = /(?<!^)\/(?=(\.|%2e){1,2}(\/|$))/gi
  return path.replaceAll('\\', '%5C').replace(slashBeforeDots, '%2F')
}
