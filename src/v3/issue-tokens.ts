import { hashOf, randomUuid } from '../base/bytes.js'
import { END_OF_TIME, isoTime } from '../base/clock.js'
import type { Backend } from '../http/api.js'
import type { User } from '../model/world.js'
import { invalid } from './answers.js'
import type { Claims, Signer } from './signer.js'
import type { IssuedTokens } from './wire.js'

export const CLIENT_CLAIM = 'mock/client'

const REFRESH_SECONDS = 365 * 24 * 3600

/** Portals store a token in a column of 2,048 characters. */
const LONGEST_TOKEN = 2047

/** The claims that a token can do without, in the order in which it gives them up to stay short. */
const EXPENDABLE = ['tapis/access_token', 'tapis/redirect_uri', 'tapis/client_id', 'iss']

export interface Issue {
  user: User
  baseUrl: string
  grantType: string
  /** The namespace that the token selects. By default, the request's. */
  namespace?: string
  clientId?: string
  /** Stands for a client that has shown its secret. With it comes a refresh token. */
  clientMark?: string
  callback?: string
  refreshCount?: number
}

/** Whoever knows neither of a user's secrets cannot seal a token of theirs. */
export function secretOf({ token, password }: User, client = ''): string {
  return JSON.stringify([token, password, client])
}

/** What a refresh token keeps of a client's `key:secret`. */
export function markOf(user: User, client: string): string {
  return hashOf(secretOf(user, client)).toString(36)
}

export async function issueTokens(
  signer: Signer,
  backend: Backend,
  issue: Issue,
): Promise<IssuedTokens> {
  const { user, clientMark, callback, refreshCount = 0, namespace = backend.namespace } = issue
  const { lifetimeSeconds } = backend.tokens
  const access = {
    ...commonClaims(backend, issue, lifetimeSeconds),
    'tapis/token_type': 'access',
    'tapis/delegation': false,
    'tapis/delegation_sub': null,
    'tapis/username': user.username,
    'tapis/account_type': 'user',
    'tapis/client_id': issue.clientId ?? null,
    'tapis/grant_type': issue.grantType,
    ...(callback && { 'tapis/redirect_uri': callback }),
    ...(clientMark && { 'tapis/refresh_count': refreshCount }),
  }
  const access_token = {
    access_token: await signShort(signer, access, secretOf(user), namespace),
    ...lifeOf(access, lifetimeSeconds),
  }
  if (!clientMark) return { access_token }

  const { 'tapis/redirect_uri': _, ...repeated } = access
  const refresh = {
    ...commonClaims(backend, issue, REFRESH_SECONDS),
    'tapis/token_type': 'refresh',
    'tapis/initial_ttl': REFRESH_SECONDS,
    'tapis/refresh_count': refreshCount,
    'tapis/access_token': repeated,
    [CLIENT_CLAIM]: clientMark,
  }
  const refresh_token = {
    refresh_token: await signShort(signer, refresh, secretOf(user), namespace),
    ...lifeOf(refresh, REFRESH_SECONDS),
  }
  return { access_token, refresh_token }
}

function commonClaims({ store, clock }: Backend, { user, baseUrl }: Issue, seconds: number) {
  return {
    jti: randomUuid(),
    iss: `${baseUrl}/v3/tokens`,
    sub: `${user.username}@${store.tenant()}`,
    exp: Math.floor(clock.now() / 1000) + seconds,
    'tapis/tenant_id': store.tenant(),
  }
}

function lifeOf({ jti, exp }: { jti: string; exp: number }, seconds: number) {
  const expiry = isoTime(Math.min(exp * 1000, END_OF_TIME))
  return { expires_at: expiry.replace('.000Z', '+00:00'), expires_in: seconds, jti }
}

async function signShort(
  signer: Signer,
  all: Claims,
  secret: string,
  namespace: string,
): Promise<string> {
  const claims = { ...all }
  const expendable = EXPENDABLE.filter((name) => name in claims)
  for (;;) {
    const token = await signer.sign(claims, secret, namespace)
    if (token.length <= LONGEST_TOKEN) return token
    const next = expendable.shift()
    if (!next)
      throw invalid("The namespace's name is too long to fit in a token. Use a shorter one.")
    delete claims[next]
  }
}
