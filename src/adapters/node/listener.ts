import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import timers from 'node:timers'
import { type Eventual, whenSettled } from '../../base/eventual.js'
import { Refusal } from '../../base/refusal.js'
import { allowOrigin, preflight } from '../../http/cors.js'
import { DroppedConnection, isInPieces, type Reply, withFraming } from '../../http/reply.js'
import type { RawRequest } from '../../http/request.js'
import { apiAt, createApis } from '../../mock/apis.js'
import { CONTROL_PREFIX } from '../../mock/control-routes.js'
import { coreOf, respondFrom } from '../../mock/core.js'
import type { MockNamespace } from '../../mock/create-mock.js'
import { type GuardOptions, Guards } from './guards.js'
import { servePage } from './pages.js'
import { NodeRequest } from './request.js'

/** Who may call the server from a page, and who may use its control routes. */
export interface ListenerOptions extends GuardOptions {
  /** Hears of each request from a page whose origin is not allowed. */
  onRefusedOrigin?: (origin: string, method: string, path: string) => void
  /** @deprecated It has no effect: the server uses no global `Request` or `Response`. */
  replaceGlobals?: boolean
}

type Listener = (request: IncomingMessage, response: ServerResponse) => void

/**
 * A mock as a `node:http` request listener, with the console, the spec, CORS and the guards.
 * @example
 * await supertest(createListener(createMock())).get('/__mock/health').expect(200)
 */
export function createListener(
  mock: Pick<MockNamespace, 'fetch'>,
  options: ListenerOptions = {},
): Listener {
  return listenerBelow('', mock, options)
}

/** @param prefix What the path of each request starts with, and so each link in an answer. */
export function listenerBelow(
  prefix: string,
  mock: Pick<MockNamespace, 'fetch'>,
  options: ListenerOptions,
): Listener {
  const guards = new Guards(options, coreOf(mock)?.namespaces.settings.publicUrl)
  const apis = createApis()

  function route(request: RawRequest, localAddress?: string): Eventual<Reply> {
    if (request.method === 'OPTIONS' && request.header('origin')) return preflight(request)
    if (request.path.startsWith(CONTROL_PREFIX)) guards.checkControl(request, localAddress)
    return servePage(request) ?? respondFrom(mock, request)
  }

  function refuse({ method, path, signal }: RawRequest, error: unknown): Reply | undefined {
    if (error instanceof DroppedConnection || signal?.aborted) return undefined
    if (!(error instanceof Refusal)) console.error(error)
    const refusal =
      error instanceof Refusal ? error : new Refusal(500, 'The mock failed. Its log says why.')
    return withFraming(apiAt(apis, path).refuse(refusal), method)
  }

  function withCors(request: RawRequest, reply: Reply): Reply {
    const origin = request.header('origin')
    if (!origin) return reply
    if (guards.allowsOrigin(origin, request)) return allowOrigin(reply, origin)
    options.onRefusedOrigin?.(origin, request.method, request.path)
    return reply
  }

  function answer(incoming: IncomingMessage, outgoing: ServerResponse): Eventual<void> {
    const request = new NodeRequest(incoming, outgoing, prefix)
    const finish = (reply: Reply | undefined): void => {
      if (reply) sendSoon(outgoing, withCors(request, reply))
      else if (!outgoing.headersSent) incoming.socket.destroy()
    }
    return whenSettled(
      () => route(request, incoming.socket.localAddress),
      finish,
      (error) => finish(refuse(request, error)),
    )
  }

  // A client may send several requests on one connection without waiting, and means them in order.
  const latestOn = new WeakMap<Socket, Promise<void>>()
  return (incoming, outgoing) => {
    // Node gives a response its socket only once those before it are done.
    const earlier = outgoing.socket ? undefined : latestOn.get(incoming.socket)
    const pending = earlier?.then(() => answer(incoming, outgoing)) ?? answer(incoming, outgoing)
    if (pending) latestOn.set(incoming.socket, pending)
  }
}

// Taken now, before a test can put fake timers in its place.
const { setImmediate } = timers
const ready: [ServerResponse, Reply][] = []

/** Answers go out together once all that has arrived is read, which wakes a busy client far less often. */
function sendSoon(outgoing: ServerResponse, reply: Reply): void {
  const isScheduled = ready.length > 0
  ready.push([outgoing, reply])
  if (isScheduled) return
  setImmediate(() => {
    for (const [each, answer] of ready.splice(0)) send(each, answer)
  })
}

function send(outgoing: ServerResponse, { status, headers, body }: Reply): void {
  // Something in front of the listener, such as a time-out, may have answered already.
  if (outgoing.headersSent) return
  outgoing.writeHead(status, headers)
  if (isInPieces(body)) Readable.from(body.pieces).pipe(outgoing)
  else outgoing.end(body ?? undefined)
}
