import { fromBase64, randomHex } from '../base/bytes.js'
import type { Clock } from '../base/clock.js'
import { parseOrKeep } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { isRecord } from '../base/values.js'
import type { Store } from '../model/store.js'
import type { RawRequest } from './request.js'
import { SignInCodes } from './sign-in-codes.js'

/** Who a request's token stands for. */
export type Identity = { username: string } | { username?: undefined; problem: TokenProblem }

export type TokenProblem = 'missing' | 'invalid' | 'expired'

export interface TokenSession {
  readonly username: string
  readonly namespace: string
  readonly accessToken: string
  readonly refreshToken: string
  readonly expiresAt: number
  /** The key of the client that got it. State from older releases lacks it. */
  readonly clientKey?: string
}

/** A JWT that has been ended before its time. */
export interface Revocation {
  readonly jti: string
  readonly namespace: string
  readonly expiresAt: number
}

export function bearerToken(request: RawRequest): string | undefined {
  return /^Bearer +(.+)$/i.exec(request.header('authorization') ?? '')?.[1]
}

/** What signing in leaves behind: v2's tokens, and v3's codes and revocations. One serves every namespace. */
export class Tokens {
  readonly #byAccessToken = new Map<string, TokenSession>()
  readonly #byRefreshToken = new Map<string, TokenSession>()

  readonly #revocations = new Map<string, Revocation>()
  readonly codes: SignInCodes

  /** Goes up with each change. */
  revision = 0

  constructor(
    readonly lifetimeSeconds: number,
    readonly clock: Clock,
  ) {
    this.codes = new SignInCodes(clock)
  }

  identify(token: string | undefined, store: Store): Identity {
    if (token === undefined) return { problem: 'missing' }
    const session = this.#byAccessToken.get(token)
    const isLive = session && session.expiresAt > this.clock.now()
    const user = isLive ? store.user(session.username) : store.userWithToken(token)
    return user ?? { problem: 'invalid' }
  }

  wasIssued(accessToken: string): boolean {
    return this.#byAccessToken.has(accessToken)
  }

  namespaceOf(accessToken: string): string | undefined {
    return this.#byAccessToken.get(accessToken)?.namespace
  }

  refreshable(refreshToken: string): TokenSession | undefined {
    return this.#byRefreshToken.get(refreshToken)
  }

  issue(username: string, namespace: string, clientKey: string): TokenSession {
    if (this.#byAccessToken.size >= LIMITS.issuedTokens) this.#makeRoom()
    const session = {
      username,
      namespace,
      clientKey,
      accessToken: randomHex(16),
      refreshToken: randomHex(16),
      expiresAt: this.clock.now() + this.lifetimeSeconds * 1000,
    }
    this.#add(session)
    return session
  }

  #add(session: TokenSession): void {
    this.#byAccessToken.set(session.accessToken, session)
    this.#byRefreshToken.set(session.refreshToken, session)
    this.revision++
  }

  revoke(session: TokenSession): void {
    this.#byAccessToken.delete(session.accessToken)
    this.#byRefreshToken.delete(session.refreshToken)
    this.revision++
  }

  isRevoked(jti: string): boolean {
    return this.#revocations.has(jti)
  }

  revokeJwt(revocation: Revocation): void {
    if (this.#revocations.size >= LIMITS.issuedTokens) {
      const expired = [...this.#revocations.values()].find(
        (each) => each.expiresAt <= this.clock.now(),
      )
      if (!expired) {
        throw new Refusal(
          429,
          `The limit of ${LIMITS.issuedTokens} revoked tokens is reached. Reset the mock.`,
        )
      }
      this.#revocations.delete(expired.jti)
    }
    this.#revocations.set(revocation.jti, revocation)
    this.revision++
  }

  /** What must be stored for a namespace's tokens to outlive a page. */
  recordsOf(namespace: string): (TokenSession | Revocation)[] {
    const records = [...this.#byAccessToken.values(), ...this.#revocations.values()]
    return records.filter((record) => record.namespace === namespace)
  }

  /** Takes the JSON of `recordsOf` in place of what it has. Anything else in it only costs a sign-in. */
  load(namespace: string, text: string): void {
    this.#forgetRecords(namespace)
    for (const record of [parseOrKeep(text)].flat()) {
      if (isSession(record)) this.#add(record)
      else if (isRevocation(record)) this.#revocations.set(record.jti, record)
    }
  }

  forget(namespace: string): void {
    this.#forgetRecords(namespace)
    this.codes.forget(namespace)
  }

  #forgetRecords(namespace: string): void {
    for (const record of this.recordsOf(namespace)) {
      if ('jti' in record) this.#revocations.delete(record.jti)
      else this.revoke(record)
      this.revision++
    }
  }

  /** An expired session stays, since it can still be refreshed, until its place is needed. */
  #makeRoom(): void {
    const [oldest] = this.#byAccessToken.values()
    if (!oldest || oldest.expiresAt > this.clock.now()) {
      const cause = `The limit of ${LIMITS.issuedTokens} issued tokens is reached.`
      throw new Refusal(429, `${cause} Refresh a token that you have, or reset the mock.`)
    }
    this.revoke(oldest)
  }
}

// Stored text may come from anywhere.

function isSession(value: unknown): value is TokenSession {
  return hasExpiryAndTexts(value, ['username', 'namespace', 'accessToken', 'refreshToken'])
}

function isRevocation(value: unknown): value is Revocation {
  return hasExpiryAndTexts(value, ['jti', 'namespace'])
}

function hasExpiryAndTexts(value: unknown, keys: readonly string[]): boolean {
  if (!isRecord(value) || typeof value.expiresAt !== 'number') return false
  return keys.every((key) => typeof value[key] === 'string')
}

export function bearerHeader(token: string): [name: string, value: string] {
  return ['Authorization', `Bearer ${token}`]
}

/** A token as people paste it: perhaps in quotes, or with the name of its scheme. */
export function bareToken(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^(Authorization: *)?Bearer +|^X-Tapis-Token: */i, '')
}

/** The client's `key:secret`, if the request has Basic credentials. */
export function basicCredentials(request: RawRequest): string | undefined {
  const encoded = /^Basic +(\S+)$/i.exec(request.header('authorization') ?? '')?.[1]
  const text = new TextDecoder().decode(fromBase64(encoded ?? ''))
  return text.includes(':') ? text : undefined
}

/** The `key` of `key:secret`. */
export function clientKeyOf(credentials: string): string {
  return credentials.slice(0, credentials.indexOf(':'))
}
