import { Refusal } from '../base/refusal.js'
import { isOn } from '../base/url.js'
import { isRecord } from '../base/values.js'
import { json, type Reply } from '../http/reply.js'
import type { TokenProblem } from '../http/tokens.js'
import type { Success } from './operations.js'
import type { Profile } from './profiles/profile.js'
import type { TokenError } from './wire.js'
import { errorBody, type GatewayFault } from './wire.js'

export function renderSuccess(profile: Profile, success: Success, query: URLSearchParams): Reply {
  const filter = query.get('filter')
  const shown = filter ? { ...success, result: filtered(success.result, filter) } : success
  const { status, body } = profile.present(shown, isOn(query, 'naked'))
  return json(status, body, isOn(query, 'pretty'))
}

/** The gateway answers the token route, so there is no envelope in either profile. */
export function renderToken({ status, result }: Success): Reply {
  const reply = json(status, result)
  reply.headers['Cache-Control'] = 'no-store'
  return reply
}

/** A refusal of the token route, which has OAuth's form. */
export class TokenRefusal extends Refusal {
  constructor(
    status: number,
    readonly body: TokenError,
    headers?: Record<string, string>,
  ) {
    super(status, body.error_description ?? body.error, headers)
  }
}

export function renderRefusal(profile: Profile, refusal: Refusal, query: URLSearchParams): Reply {
  const isSilent = isOn(query, 'naked') && !profile.explainsNakedErrors
  const reply =
    refusal instanceof TokenRefusal
      ? json(refusal.status, refusal.body)
      : json(
          refusal.status,
          isSilent ? undefined : errorBody(refusal.message),
          isOn(query, 'pretty'),
        )
  Object.assign(reply.headers, refusal.headers)
  return { ...reply, message: refusal.message }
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
  return { ...reply, message: fault.description }
}

/** Keeps the fields that a filter such as `username,permission.read` names. */
function filtered(result: unknown, filter: string): unknown {
  const paths = filter.split(',').map((field) => field.trim().split('.'))
  return select(result, paths)
}

function select(value: unknown, paths: readonly string[][]): unknown {
  if (Array.isArray(value)) return value.map((element) => select(element, paths))
  const keepsAll = paths.some(([key]) => key === undefined || key === '*')
  if (!isRecord(value) || keepsAll) return value
  const kept: [string, unknown][] = []
  for (const [key, inner] of Object.entries(value)) {
    const pathsBelow = paths.filter(([first]) => first === key).map((path) => path.slice(1))
    if (pathsBelow.length > 0) kept.push([key, select(inner, pathsBelow)])
  }
  return Object.fromEntries(kept)
}
