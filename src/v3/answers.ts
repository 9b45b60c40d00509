import { Refusal } from '../base/refusal.js'
import { json, plainText, type Reply } from '../http/reply.js'
import type { TokenProblem } from '../http/tokens.js'
import type { Success } from './operations.js'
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

/** The service fails halfway, and does not undo what it has done so far. */
export class HalfDone extends V3Refusal {
  override readonly keepsChanges = true
}

export function success<Result>(
  message: string,
  result: Result,
  metadata: object | null,
): Success<Result, 200> {
  return { status: 200, message, result, metadata }
}

export function created<Result>(message: string, result: Result): Success<Result, 201> {
  return { status: 201, message, result, metadata: null }
}

export function renderSuccess({ status, message, result, metadata }: Success): Reply {
  return json(status, { status: 'success', message, result, ...BUILD, metadata })
}

export function renderRefusal(refusal: Refusal): Reply {
  const { status, message } = refusal
  const layer = refusal instanceof V3Refusal ? refusal.layer : 'route'
  const reason = layer === 'route' ? REASONS[status] : undefined
  const metadata = layer === 'validator' ? {} : null
  const envelope = { status: reason ?? 'error', message, result: null, ...BUILD, metadata }
  const reply = layer === 'filter' ? plainText(status, message) : json(status, envelope)
  Object.assign(reply.headers, refusal.headers)
  return { ...reply, message }
}

const TOKEN_PROBLEMS: Record<TokenProblem, string> = {
  missing: `TAPIS_SECURITY_MISSING_JWT_INFO No token was found. Send the header ${TOKEN_HEADER}.`,
  invalid:
    "TAPIS_SECURITY_JWT_PARSE_ERROR The token is neither a fixture's token nor an access token of this mock, or it has been revoked.",
  expired: 'TAPIS_SECURITY_JWT_EXPIRED The token has expired.',
}

/** Files and Systems answer 401. */
export function badToken(problem: TokenProblem): V3Refusal {
  return new V3Refusal(401, TOKEN_PROBLEMS[problem], 'filter')
}

/** The sign-in service answers 400. */
export function badSignInToken(problem: TokenProblem): V3Refusal {
  return invalid(TOKEN_PROBLEMS[problem])
}

export function invalid(message: string): V3Refusal {
  return new V3Refusal(400, message, 'validator')
}
