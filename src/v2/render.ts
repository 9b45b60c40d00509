import type { Refusal } from '../base/refusal.js'
import { isOn } from '../base/url.js'
import { isRecord } from '../base/values.js'
import { json, type Reply } from '../http/reply.js'
import type { TokenProblem } from '../http/tokens.js'
import type { Profile, Success } from './profiles/profile.js'
import { errorBody, type GatewayFault } from './wire.js'

export function renderSuccess(profile: Profile, success: Success, query: URLSearchParams): Reply {
  const filter = query.get('filter')
  const paths = filter?.split(',').map((field) => field.trim().split('.'))
  const shown = filter && paths ? { ...success, result: select(success.result, paths) } : success
  const { status, body } = profile.present(shown, isOn(query, 'naked'))
  return json(status, body, isOn(query, 'pretty'))
}

export function renderRefusal(refusal: Refusal, { silent = false, pretty = false } = {}): Reply {
  const reply = json(refusal.status, silent ? undefined : errorBody(refusal.message), pretty)
  Object.assign(reply.headers, refusal.headers)
  return reply
}

/** The gateway's own answer. Clients match on its key order, so it is never indented. */
export function renderBadToken(problem: TokenProblem): Reply {
  const fault: GatewayFault['fault'] =
    problem === 'missing'
      ? {
          code: 900902,
          message: 'Missing Credentials',
          description: 'No token was found. Send the header Authorization: Bearer TOKEN.',
        }
      : {
          code: 900901,
          message: 'Invalid Credentials',
          description: 'The access token is unknown or has expired.',
        }
  const reply = json(401, { fault })
  reply.headers['WWW-Authenticate'] = 'Bearer'
  return reply
}

function select(value: unknown, paths: readonly string[][]): unknown {
  if (Array.isArray(value)) return value.map((element) => select(element, paths))
  if (!isRecord(value) || paths.some(([key]) => key === undefined || key === '*')) return value
  const kept = Object.entries(value).flatMap(([key, inner]) => {
    const below = paths.filter((path) => path[0] === key).map((path) => path.slice(1))
    return below.length > 0 ? [[key, select(inner, below)]] : []
  })
  return Object.fromEntries(kept)
}
