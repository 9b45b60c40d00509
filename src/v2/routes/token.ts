import { Refusal } from '../../base/refusal.js'
import { parseParams } from '../../base/url.js'
import type { Backend } from '../../http/api.js'
import { bodyText } from '../../http/body.js'
import type { TokenSession } from '../../http/tokens.js'
import { basicCredentials, clientKeyOf } from '../../http/tokens.js'
import { isPasswordOf } from '../../model/world.js'
import type { Call } from '../call.js'
import type { SuccessOf } from '../operations.js'
import { TokenRefusal } from '../render.js'
import type { Token } from '../wire.js'

export function issueToken({ request, body, backend }: Call): SuccessOf<'issueToken'> {
  const client = basicCredentials(request)
  if (!client) {
    const headers = { 'WWW-Authenticate': 'Basic realm="token"' }
    throw new TokenRefusal(401, { error: 'invalid_client' }, headers)
  }
  try {
    // Not `readFields`, which would put the password in the request log.
    const session = sessionFor(
      backend,
      parseParams(bodyText(body()), 'the form'),
      clientKeyOf(client),
    )
    if (!session) throw new TokenRefusal(400, { error: 'invalid_grant' })
    return { status: 200, result: toToken(session, backend.tokens.lifetimeSeconds) }
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof TokenRefusal) throw error
    throw new TokenRefusal(error.status, {
      error: 'invalid_request',
      error_description: error.message,
    })
  }
}

function sessionFor(
  backend: Backend,
  form: URLSearchParams,
  clientKey: string,
): TokenSession | undefined {
  switch (form.get('grant_type')) {
    case 'password':
      return byPassword(backend, form, clientKey)
    case 'refresh_token':
      return byRefreshToken(backend, form, clientKey)
    case null:
      throw new Refusal(400, 'The body must be a form with a grant_type.')
    default:
      throw new TokenRefusal(400, { error: 'unsupported_grant_type' })
  }
}

function byPassword(
  { store, tokens, namespace }: Backend,
  form: URLSearchParams,
  clientKey: string,
): TokenSession | undefined {
  const user = store.user(required(form, 'username'))
  if (!user || !isPasswordOf(user, form.get('password'))) return undefined
  return tokens.issue(user.username, namespace, clientKey)
}

function byRefreshToken(
  { store, tokens }: Backend,
  form: URLSearchParams,
  clientKey: string,
): TokenSession | undefined {
  const old = tokens.refreshable(required(form, 'refresh_token'))
  if (!old || !store.user(old.username)) return undefined
  if (old.clientKey !== undefined && old.clientKey !== clientKey) return undefined
  tokens.revoke(old)
  return tokens.issue(old.username, old.namespace, clientKey)
}

function required(form: URLSearchParams, name: string): string {
  const value = form.get(name)
  if (value) return value
  throw new Refusal(400, `The form must have a ${name}.`)
}

function toToken(session: TokenSession, lifetimeSeconds: number): Token {
  return {
    scope: 'default',
    token_type: 'bearer',
    expires_in: lifetimeSeconds,
    refresh_token: session.refreshToken,
    access_token: session.accessToken,
  }
}
