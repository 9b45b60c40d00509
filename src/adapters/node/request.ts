import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http'
import type { Bytes } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { tryUrl } from '../../base/url.js'
import { contentOf } from '../../http/content.js'
import type { RawRequest } from '../../http/request.js'

/** A path at the limit takes nine characters for each of its own, once it is percent-encoded. */
export const SERVER_OPTIONS = { maxHeaderSize: 32 * LIMITS.pathLength }

const awaitsContinue = new WeakSet<IncomingMessage>()

/** By itself Node says "100 Continue" to everything. This waits until the body is known to be wanted. */
export function continueOnlyWhenRead(server: Server, listener: RequestListener): void {
  server.on('checkContinue', (incoming, outgoing) => {
    awaitsContinue.add(incoming)
    listener(incoming, outgoing)
  })
}

/** A request of `node:http`. A class, so that its getters cost nothing until they are used. */
export class NodeRequest implements RawRequest {
  readonly method: string
  readonly path: string
  readonly search: string
  readonly #incoming: IncomingMessage
  readonly #outgoing: ServerResponse
  readonly #scheme: string
  readonly #host: string
  readonly #prefix: string
  #controller: AbortController | undefined

  /** @param prefix The start of the path, if the mock is served below one. It counts as part of the origin. */
  constructor(incoming: IncomingMessage, outgoing: ServerResponse, prefix = '') {
    // A client that takes the server for its proxy sends a whole URL.
    const [, scheme, host, path, search = ''] =
      /^(?:(https?):\/\/([^/?]*))?([^?#]*)(\?[^#]+)?/i.exec(incoming.url ?? '') ?? []
    this.method = incoming.method ?? 'GET'
    this.path = path?.slice(prefix.length) || '/'
    this.#prefix = prefix
    this.search = search
    this.#scheme = scheme ?? ('encrypted' in incoming.socket ? 'https' : 'http')
    this.#host = host ?? incoming.headers.host ?? 'localhost'
    this.#incoming = incoming
    this.#outgoing = outgoing
  }

  get origin(): string {
    return originOf(this.#scheme, this.#host) + this.#prefix
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = new AbortController()
      if (this.#incoming.socket.destroyed) controller.abort()
      this.#outgoing.once('close', () => {
        if (!this.#outgoing.writableFinished) controller.abort()
      })
      this.#controller = controller
    }
    return this.#controller.signal
  }

  header(name: string): string | undefined {
    return this.#incoming.headers[name]?.toString()
  }

  headers(): [string, string][] {
    return Object.entries(this.#incoming.headers).map(([name, value]) => [name, String(value)])
  }

  async read(limit: number): Promise<Bytes | undefined> {
    const incoming = this.#incoming
    if (Number(this.header('content-length')) > limit) return undefined
    if (awaitsContinue.delete(incoming)) this.#outgoing.writeContinue()
    const bytes = await contentOf(incoming.iterator({ destroyOnReturn: false })).read(limit)
    // The rest is let through unread, so that the sender gets to hear the refusal.
    if (!bytes) incoming.removeAllListeners('readable').resume()
    return bytes
  }
}

// Nearly every request has the Host of the one before, and parsing it is not cheap.
let last = { scheme: 'http', host: 'localhost', origin: 'http://localhost' }

function originOf(scheme: string, host: string): string {
  if (scheme === last.scheme && host === last.host) return last.origin
  const url = tryUrl(`${scheme}://${host}`)
  if (!url || url.href !== `${url.origin}/`) {
    throw new Refusal(400, 'The Host header is not a host with an optional port.')
  }
  last = { scheme, host, origin: url.origin }
  return url.origin
}
