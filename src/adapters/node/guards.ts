import { createHash, timingSafeEqual } from 'node:crypto'
import { Refusal } from '../../base/refusal.js'
import { isLoopback, parseBaseUrl, tryUrl } from '../../base/url.js'
import { quote } from '../../base/values.js'
import type { RawRequest } from '../../http/request.js'
import { bearerToken } from '../../http/tokens.js'
import { CONTROL_PREFIX } from '../../mock/control-routes.js'

export interface GuardOptions {
  /** Origins that may call the server from a page, besides loopback ones. `*` opens the API alone. */
  corsOrigins?: readonly string[]
  /** A bearer token that every control route but the health check then needs. */
  controlToken?: string
}

export class Guards {
  readonly #origins: ReadonlySet<string>
  readonly #controlToken: string | undefined
  readonly #publicUrl: URL | undefined

  constructor({ corsOrigins = [], controlToken }: GuardOptions, publicUrl?: string) {
    if (controlToken === '') throw new TypeError('The control token is empty.')
    const toOrigin = (text: string): string =>
      text === '*' ? text : new URL(parseBaseUrl(text, 'A CORS origin')).origin
    this.#origins = new Set(corsOrigins.map(toOrigin))
    this.#controlToken = controlToken
    this.#publicUrl = publicUrl ? new URL(publicUrl) : undefined
  }

  allowsOrigin(origin: string, request: RawRequest): boolean {
    if (this.#origins.has(origin) || origin === this.#publicUrl?.origin) return true
    if (this.#origins.has('*') && !request.path.startsWith(CONTROL_PREFIX)) return true
    const url = tryUrl(origin)
    return !!url && (isLoopback(url.hostname) || url.host === request.header('host'))
  }

  /** @param localAddress The address of this machine that the request arrived at. */
  checkControl(request: RawRequest, localAddress = ''): void {
    const url = new URL(request.origin)
    const hasToken =
      this.#controlToken !== undefined && sameText(bearerToken(request), this.#controlToken)
    // A foreign name that resolves to loopback is how a page poses as the console's own origin.
    const isOwnName =
      isLoopback(url.hostname) ||
      ['0.0.0.0', '[::]', this.#publicUrl?.hostname].includes(url.hostname)
    if (isLoopback(localAddress) && !isOwnName && !hasToken) {
      throw new Refusal(
        403,
        `The control routes refuse the Host ${quote(url.host)}. Use localhost, or run tapis-pems serve with --public-url.`,
      )
    }
    const origin = request.header('origin')
    // Images, scripts and frames send no Origin, but browsers still say where they are from.
    const isForeign = origin
      ? !this.allowsOrigin(origin, request)
      : request.header('sec-fetch-site') === 'cross-site'
    if (isForeign) {
      throw new Refusal(
        403,
        'The control routes refuse pages on other origins. To let one in, run tapis-pems serve with --cors-origin.',
      )
    }
    const isOpen = request.path === '/__mock/health'
    if (this.#controlToken !== undefined && !hasToken && !isOpen) {
      throw new Refusal(
        401,
        'The control routes need the header Authorization: Bearer CONTROL_TOKEN.',
      )
    }
  }
}

function sameText(given: string | undefined, expected: string): boolean {
  const digest = (text = ''): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(expected))
}
