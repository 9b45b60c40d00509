import { Refusal } from '../../base/refusal.js'
import { parseParams } from '../../base/url.js'
import type { Backend } from '../../http/api.js'
import { bodyText } from '../../http/body.js'
import { json, type Reply } from '../../http/reply.js'
import type { Session } from '../../http/tokens.js'
import { basicCredentials } from '../../http/tokens.js'
import { isPasswordOf } from '../../model/world.js'
import type { Call } from '../call.js'
import type { Token, TokenError } from '../wire.js'

export function issueToken({ request, body, backend }: Call): Reply {
  if (!basicCredentials(request)) {
    const reply = refuse(401, { error: 'invalid_client' })
    reply.headers['WWW-Authenticate'] = 'Basic realm="token"'
    return reply
  }
  try {
    // Not `readFields`, which would put the password in the request log.
    const form = parseParams(bodyText(body()), 'the form')
    switch (form.get('grant_type')) {
      case 'password':
        return answer(backend, byPassword(backend, form))
      case 'refresh_token':
        return answer(backend, byRefreshToken(backend, form))
      case null:
        throw new Refusal(400, 'The body must be a form with a grant_type.')
      default:
        return refuse(400, { error: 'unsupported_grant_type' })
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return refuse(error.status, { error: 'invalid_request', error_description: error.message })
  }
}

function byPassword(
  { store, tokens, namespace }: Backend,
  form: URLSearchParams,
): Session | undefined {
  const user = store.user(form.get('username') ?? '')
  if (!user || !isPasswordOf(user, form.get('password'))) return undefined
  return tokens.issue(user.username, namespace)
}

function byRefreshToken({ store, tokens }: Backend, form: URLSearchParams): Session | undefined {
  const old = tokens.refreshable(form.get('refresh_token') ?? '')
  if (!old || !store.user(old.username)) return undefined
  tokens.revoke(old)
  return tokens.issue(old.username, old.namespace)
}

function answer({ tokens }: Backend, session: Session | undefined): Reply {
  if (!session) return refuse(400, { error: 'invalid_grant' })
  const token: Token = {
    scope: 'default',
    token_type: 'bearer',
    expires_in: tokens.lifetimeSeconds,
    refresh_token: session.refreshToken,
    access_token: session.accessToken,
  }
  const reply = json(200, token)
  reply.headers['Cache-Control'] = 'no-store'
  return reply
}

function refuse(status: number, body: TokenError): Reply {
  return json(status, body)
}
