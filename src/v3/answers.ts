import { Refusal } from '../base/refusal.js'
import { json, plainText, type Reply } from '../http/reply.js'
import type { TokenProblem } from '../http/tokens.js'
import { TOKEN_HEADER, VERSION } from './wire.js'

const BUILD = { version: VERSION, commit: 'mock', build: 'tapis-pems-kit' }

const REASONS: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  413: 'Request Entity Too Large',
  415: 'Unsupported Media Type',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}

/**
 * Which layer of the service refuses, which decides what the answer looks like.
 * - `route`: an envelope whose `status` is the HTTP reason.
 * - `check`: the same with `status` "error".
 * - `validator`: that, with empty `metadata`.
 * - `filter`: bare text.
 */
type Layer = 'route' | 'check' | 'validator' | 'filter'

/** Its message starts with the service's code, if there is one. */
export class V3Refusal extends Refusal {
  constructor(
    status: number,
    message: string,
    readonly layer: Layer = 'route',
  ) {
    super(status, message)
  }
}

export function success(
  message: string,
  result: unknown,
  metadata: object | null,
  status = 200,
): Reply {
  return json(status, { status: 'success', message, result, ...BUILD, metadata })
}

export function renderRefusal(refusal: Refusal): Reply {
  const { status, message } = refusal
  const layer = refusal instanceof V3Refusal ? refusal.layer : 'route'
  const reply =
    layer === 'filter'
      ? plainText(status, message)
      : json(status, {
          status: (layer === 'route' && REASONS[status]) || 'error',
          message,
          result: null,
          ...BUILD,
          metadata: layer === 'validator' ? {} : null,
        })
  Object.assign(reply.headers, refusal.headers)
  return reply
}

const TOKEN_PROBLEMS: Record<TokenProblem, string> = {
  missing: `TAPIS_SECURITY_MISSING_JWT_INFO No token was found. Send the header ${TOKEN_HEADER}.`,
  invalid:
    "TAPIS_SECURITY_JWT_PARSE_ERROR The token is neither a fixture's token nor an access token of this mock.",
  expired: 'TAPIS_SECURITY_JWT_EXPIRED The token has expired.',
}

/** The sign-in service answers 400 where Files and Systems answer 401. */
export function badToken(
  problem: TokenProblem,
  service: 'resource' | 'sign-in' = 'resource',
): V3Refusal {
  const message = TOKEN_PROBLEMS[problem]
  return service === 'resource' ? new V3Refusal(401, message, 'filter') : invalid(message)
}

export function invalid(message: string): V3Refusal {
  return new V3Refusal(400, message, 'validator')
}
