import { fromBase64, randomHex } from '../base/bytes.js'
import type { Clock } from '../base/clock.js'
import { parseOrKeep } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { isRecord } from '../base/values.js'
import type { Store } from '../model/store.js'
import type { RawRequest } from './request.js'

/** Who a request's token stands for. */
export type Identity = { username: string } | { username?: undefined; problem: TokenProblem }

export type TokenProblem = 'missing' | 'invalid' | 'expired'

export interface Session {
  readonly username: string
  readonly namespace: string
  readonly accessToken: string
  readonly refreshToken: string
  readonly expiresAt: number
}

export function bearerToken(request: RawRequest): string | undefined {
  return /^Bearer +(.+)$/i.exec(request.header('authorization') ?? '')?.[1]
}

/** The tokens that `POST /token` has issued. Like a gateway, one serves every namespace. */
export class Tokens {
  readonly #byAccessToken = new Map<string, Session>()
  readonly #byRefreshToken = new Map<string, Session>()

  /** Goes up with each change. */
  revision = 0

  constructor(
    readonly lifetimeSeconds: number,
    readonly clock: Clock,
  ) {}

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

  refreshable(refreshToken: string): Session | undefined {
    return this.#byRefreshToken.get(refreshToken)
  }

  issue(username: string, namespace: string): Session {
    if (this.#byAccessToken.size >= LIMITS.issuedTokens) this.#makeRoom()
    const session = {
      username,
      namespace,
      accessToken: randomHex(16),
      refreshToken: randomHex(16),
      expiresAt: this.clock.now() + this.lifetimeSeconds * 1000,
    }
    this.add(session)
    return session
  }

  add(session: Session): void {
    this.#byAccessToken.set(session.accessToken, session)
    this.#byRefreshToken.set(session.refreshToken, session)
    this.revision++
  }

  issuedIn(namespace: string): Session[] {
    return [...this.#byAccessToken.values()].filter((session) => session.namespace === namespace)
  }

  revoke(session: Session): void {
    this.#byAccessToken.delete(session.accessToken)
    this.#byRefreshToken.delete(session.refreshToken)
    this.revision++
  }

  revokeIssuedIn(namespace: string): void {
    for (const session of this.issuedIn(namespace)) this.revoke(session)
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

/** Reads the JSON of `issuedIn` back. Anything else in it is skipped, which only costs a sign-in. */
export function parseSessions(text: string): Session[] {
  const isSession = (value: unknown): value is Session =>
    isRecord(value) &&
    typeof value.expiresAt === 'number' &&
    ['username', 'namespace', 'accessToken', 'refreshToken'].every(
      (key) => typeof value[key] === 'string',
    )
  return [parseOrKeep(text)].flat().filter(isSession)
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
