import { randomUuid } from '../base/bytes.js'
import type { Clock } from '../base/clock.js'
import { END_OF_TIME } from '../base/clock.js'
import type { Backend } from '../http/api.js'
import type { Identity } from '../http/tokens.js'
import type { Store } from '../model/store.js'
import type { User } from '../model/world.js'
import { claimsOf, isGenuine, type Signer } from './signer.js'
import { type IssuedTokens, TENANT } from './wire.js'

const REFRESH_SECONDS = 365 * 24 * 3600

const REMEMBERED_TOKENS = 1000

export interface Issue {
  user: User
  baseUrl: string
  grantType: string
  /** The client's `key:secret`. With it comes a refresh token. */
  client?: string
}

/** Whoever knows neither of a user's secrets cannot seal a token of theirs. */
function secretOf({ token, password }: User, client = ''): string {
  return JSON.stringify([token, password, client])
}

export async function issueTokens(
  signer: Signer,
  { tokens, clock }: Backend,
  { user, baseUrl, grantType, client }: Issue,
): Promise<IssuedTokens> {
  const common = (seconds: number) => ({
    jti: randomUuid(),
    iss: `${baseUrl}/v3/tokens`,
    sub: `${user.username}@${TENANT}`,
    exp: Math.floor(clock.now() / 1000) + seconds,
    'tapis/tenant_id': TENANT,
  })
  const lifeOf = ({ jti, exp }: { jti: string; exp: number }, seconds: number) => ({
    expires_at: new Date(Math.min(exp * 1000, END_OF_TIME))
      .toISOString()
      .replace('.000Z', '+00:00'),
    expires_in: seconds,
    jti,
  })
  const access = {
    ...common(tokens.lifetimeSeconds),
    'tapis/token_type': 'access',
    'tapis/delegation': false,
    'tapis/delegation_sub': null,
    'tapis/username': user.username,
    'tapis/account_type': 'user',
    'tapis/client_id': client?.split(':')[0] ?? null,
    'tapis/grant_type': grantType,
  }
  const access_token = {
    access_token: await signer.sign(access, secretOf(user)),
    ...lifeOf(access, tokens.lifetimeSeconds),
  }
  if (!client) return { access_token }

  const refresh = {
    ...common(REFRESH_SECONDS),
    'tapis/token_type': 'refresh',
    'tapis/initial_ttl': REFRESH_SECONDS,
    'tapis/access_token': access,
  }
  const refresh_token = {
    refresh_token: await signer.sign(refresh, secretOf(user, client)),
    ...lifeOf(refresh, REFRESH_SECONDS),
  }
  return { access_token, refresh_token }
}

interface Holder {
  user: User
  expiresAt: number
}

/** Whose genuine token of this type it is, expired or not. */
export async function holderOf(
  store: Store,
  token: string,
  type: 'access' | 'refresh',
  client?: string,
): Promise<Holder | undefined> {
  const { sub: subject, exp: expiry, 'tapis/token_type': claimedType } = claimsOf(token) ?? {}
  if (claimedType !== type || typeof subject !== 'string' || typeof expiry !== 'number') {
    return undefined
  }
  // The subject is USERNAME@TENANT.
  const user = store.user(subject.slice(0, subject.lastIndexOf('@')))
  if (!user || !(await isGenuine(token, secretOf(user, client)))) return undefined
  return { user, expiresAt: expiry * 1000 }
}

/** Tells who is calling. It remembers the tokens that it has checked, since that takes long. */
export function createIdentifier(): (
  backend: Backend,
  token: string | undefined,
) => Identity | Promise<Identity> {
  // By the token's end, since hashing all of it would take longer than comparing it.
  const checked = new Map<string, Holder & { token: string }>()
  const keyOf = (token: string): string => token.slice(-16)
  const identityOf = ({ user, expiresAt }: Holder, clock: Clock): Identity =>
    expiresAt > clock.now() ? user : { problem: 'expired' }

  async function check({ store, clock }: Backend, token: string): Promise<Identity> {
    const holder = await holderOf(store, token, 'access')
    if (!holder) return { problem: 'invalid' }
    if (checked.size >= REMEMBERED_TOKENS) checked.clear()
    checked.set(keyOf(token), { ...holder, token })
    return identityOf(holder, clock)
  }

  return (backend, token) => {
    const { store, clock } = backend
    if (!token) return { problem: 'missing' }
    const known = checked.get(keyOf(token))
    // Another namespace, or a restore, may have given the name to someone with other secrets.
    if (known?.token === token && store.user(known.user.username) === known.user) {
      return identityOf(known, clock)
    }
    return store.userWithToken(token) ?? check(backend, token)
  }
}
