import { NAMESPACE_HEADER, WARNING_HEADER } from './headers.js'
import type { Reply } from './reply.js'
import type { RawRequest } from './request.js'

const EXPOSED = `${WARNING_HEADER}, Retry-After, Allow, Accept-Ranges, Content-Range, Content-Disposition`
// For a simulated DOM, whose `Request` may hide the headers that a preflight asks for.
const USUAL = `Authorization, Content-Type, Range, More, X-Tapis-Token, X-Tapis-Tracking-Id, ${NAMESPACE_HEADER}`

/** The answer to a preflight, which needs no token. `allowOrigin` makes it a yes. */
export function preflight(request: RawRequest): Reply {
  const headers = {
    'Access-Control-Allow-Credentials': 'true',
    'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE, OPTIONS',
    'Access-Control-Allow-Headers': request.header('access-control-request-headers') ?? USUAL,
  }
  return { status: 204, headers, body: null }
}

export function allowOrigin(reply: Reply, origin: string): Reply {
  const headers = {
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Allow-Credentials': 'true',
    'Access-Control-Expose-Headers': EXPOSED,
  }
  const varies = ['Origin', 'Access-Control-Request-Headers', reply.headers.Vary].filter(Boolean)
  return { ...reply, headers: { ...headers, ...reply.headers, Vary: varies.join(', ') } }
}
