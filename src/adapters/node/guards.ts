import { createHash, timingSafeEqual } from 'node:crypto'
import { Refusal } from '../../base/refusal.js'
import { isLoopback, parseBaseUrl } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { bearerToken } from '../../http/tokens.js'

export interface GuardOptions {
  /** Origins that may call the server from a page, besides loopback ones. `*` opens the API alone. */
  corsOrigins?: readonly string[]
  /** A bearer token that every control route but the health check then needs. */
  controlToken?: string
}

export class Guards {
  readonly #origins: ReadonlySet<string>
  readonly #controlToken: string | undefined

  constructor({ corsOrigins = [], controlToken }: GuardOptions) {
    if (controlToken === '') throw new TypeError('The control token is empty.')
    const toOrigin = (text: string): string =>
      text === '*' ? text : new URL(parseBaseUrl(text, 'A CORS origin')).origin
    this.#origins = new Set(corsOrigins.map(toOrigin))
    this.#controlToken = controlToken
  }

  allowsOrigin(origin: string, isControl: boolean): boolean {
    if (this.#origins.has(origin) || (!isControl && this.#origins.has('*'))) return true
    return URL.canParse(origin) && isLoopback(new URL(origin).hostname)
  }

  /** @param localAddress The address of this machine that the request arrived at. */
  checkControl(request: Request, localAddress = ''): void {
    const url = new URL(request.url)
    const hasToken =
      this.#controlToken !== undefined && sameText(bearerToken(request), this.#controlToken)
    // A foreign name that resolves to loopback is how a page poses as the console's own origin.
    if (isLoopback(localAddress) && !isLoopback(url.hostname) && !hasToken) {
      throw new Refusal(
        403,
        `The control routes refuse the Host ${quote(url.host)}. Use localhost.`,
      )
    }
    const origin = request.headers.get('origin')
    // Images, scripts and frames send no Origin, but browsers still say where they are from.
    const isForeign = origin
      ? origin !== url.origin && !this.allowsOrigin(origin, true)
      : request.headers.get('sec-fetch-site') === 'cross-site'
    if (isForeign) {
      throw new Refusal(403, 'The control routes refuse pages on other origins. See --cors-origin.')
    }
    const isOpen = request.method === 'OPTIONS' || url.pathname === '/__mock/health'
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
