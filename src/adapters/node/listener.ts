import type { IncomingMessage, ServerResponse } from 'node:http'
import { getRequestListener, type Http2Bindings, type HttpBindings } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { cors } from 'hono/cors'
import { Hono } from 'hono/tiny'
import { Refusal } from '../../base/refusal.js'
import { WARNING_HEADER } from '../../http/headers.js'
import { toResponse } from '../../http/reply.js'
import { apiAt, createApis } from '../../mock/apis.js'
import { CONTROL_PREFIX } from '../../mock/control-routes.js'
import type { MockNamespace } from '../../mock/create-mock.js'
import { DroppedConnection } from '../../mock/exchange.js'
import { servePage } from './assets.js'
import { type GuardOptions, Guards } from './guards.js'

export interface ListenerOptions extends GuardOptions {
  /** Swaps the global `Request` and `Response` for faster ones. For a process that only serves. */
  replaceGlobals?: boolean
}

type Bindings = HttpBindings | Http2Bindings

/**
 * A mock as a `node:http` request listener, with the console, the spec, CORS and the guards.
 * @example
 * await supertest(createListener(createMock())).get('/__mock/health').expect(200)
 */
export function createListener(
  mock: Pick<MockNamespace, 'fetch'>,
  options: ListenerOptions = {},
): (request: IncomingMessage, response: ServerResponse) => void {
  const guards = new Guards(options)
  const apis = createApis()

  async function respond(request: Request, { incoming }: Bindings): Promise<Response> {
    const path = pathOf(request)
    const refuse = (refusal: Refusal): Response => toResponse(apiAt(apis, path).refuse(refusal))
    try {
      if (path.startsWith(CONTROL_PREFIX))
        guards.checkControl(request, incoming.socket.localAddress)
      return await ((['GET', 'HEAD'].includes(request.method) && servePage(path)) ||
        mock.fetch(request))
    } catch (error) {
      if (error instanceof Refusal) return refuse(error)
      if (error instanceof DroppedConnection || request.signal.aborted) {
        incoming.socket.destroy()
        return RESPONSE_ALREADY_SENT
      }
      console.error(error)
      return refuse(new Refusal(500, 'The mock failed. Its log says why.'))
    }
  }

  const withCors = new Hono<{ Bindings: Bindings }>()
    .use(
      cors({
        origin: (origin, c) =>
          guards.allowsOrigin(origin, pathOf(c.req.raw).startsWith(CONTROL_PREFIX)) ? origin : null,
        credentials: true,
        allowMethods: ['GET', 'POST', 'PUT', 'DELETE'],
        exposeHeaders: [
          WARNING_HEADER,
          'Retry-After',
          'Allow',
          'Content-Range',
          'Content-Disposition',
        ],
      }),
    )
    .all('*', (c) => respond(c.req.raw, c.env))

  const listener = getRequestListener(
    (request, env) =>
      request.headers.has('origin') ? withCors.fetch(request, env) : respond(request, env),
    { overrideGlobalObjects: options.replaceGlobals ?? false },
  )
  return (request, response) => {
    request.url &&= keepPathAsSent(request.url)
    void listener(request, response)
  }
}

function pathOf({ url }: Request): string {
  const query = url.indexOf('?')
  return url.slice(url.indexOf('/', url.indexOf('//') + 2), query < 0 ? undefined : query)
}

/**
 * A URL parser would resolve `..` and turn `\` into `/` before the mock saw them, and so move a
 * request to another system or route. Escaped, they stay part of the file's path.
 */
function keepPathAsSent(target: string): string {
  return target.replace(/^[^?]*/, (path) =>
    path.replaceAll('\\', '%5C').replace(/\/(?=(\.|%2e){1,2}(\/|$))/gi, '%2F'),
  )
}
