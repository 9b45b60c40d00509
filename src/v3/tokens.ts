import { clip } from '../base/values.js'
import type { Backend } from '../http/api.js'
import type { Identity } from '../http/tokens.js'
import type { Store } from '../model/store.js'
import type { User } from '../model/world.js'
import { secretOf } from './issue-tokens.js'
import { claimsOf, isGenuine } from './signer.js'

const REMEMBERED_TOKENS = 1000

interface Holder {
  user: User
  expiresAt: number
  jti: string
}

/** What a token of this type says of its holder, whether or not it is genuine. */
export function claimedHolder(
  store: Store,
  token: string,
  type: 'access' | 'refresh',
): Holder | undefined {
  const { sub: subject, exp: expiry, jti, 'tapis/token_type': claimedType } = claimsOf(token) ?? {}
  if (claimedType !== type || typeof subject !== 'string' || typeof expiry !== 'number') {
    return undefined
  }
  // The subject is USERNAME@TENANT.
  const user = store.user(subject.slice(0, subject.lastIndexOf('@')))
  return user && { user, expiresAt: expiry * 1000, jti: clip(String(jti), 40) }
}

/**
 * Whose genuine token of this type it is, expired or not.
 * @param client For a refresh token of an earlier release, which is sealed with its client's secret too.
 */
export async function holderOf(
  store: Store,
  token: string,
  type: 'access' | 'refresh',
  client?: string,
): Promise<Holder | undefined> {
  const holder = claimedHolder(store, token, type)
  return holder && (await isGenuine(token, secretOf(holder.user, client))) ? holder : undefined
}

export function identityOf({ user, expiresAt, jti }: Holder, { clock, tokens }: Backend): Identity {
  if (tokens.isRevoked(jti)) return { problem: 'invalid' }
  return expiresAt > clock.now() ? user : { problem: 'expired' }
}

/** Tells who is calling. It remembers the tokens that it has checked, since that takes long. */
export function createIdentifier(): (
  backend: Backend,
  token: string | undefined,
) => Identity | Promise<Identity> {
  // By the token's end, since hashing all of it would take longer than comparing it.
  const checked = new Map<string, Holder & { token: string }>()
  const keyOf = (token: string): string => token.slice(-16)

  async function check(backend: Backend, token: string): Promise<Identity> {
    const holder = await holderOf(backend.store, token, 'access')
    if (!holder) return { problem: 'invalid' }
    if (checked.size >= REMEMBERED_TOKENS) checked.clear()
    checked.set(keyOf(token), { ...holder, token })
    return identityOf(holder, backend)
  }

  return (backend, token) => {
    const { store } = backend
    if (!token) return { problem: 'missing' }
    const known = checked.get(keyOf(token))
    // Another namespace, or a restore, may have given the name to someone with other secrets.
    if (known?.token === token && store.user(known.user.username) === known.user) {
      return identityOf(known, backend)
    }
    return store.userWithToken(token) ?? check(backend, token)
  }
}
