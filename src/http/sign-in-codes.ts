import { randomHex } from '../base/bytes.js'
import type { Clock } from '../base/clock.js'
import { LIMITS } from '../base/limits.js'
import type { User } from '../model/world.js'

const LIFETIME_MS = 600_000

/** Who has logged in, and for which client. */
export interface Authorization {
  readonly user: User
  readonly namespace: string
  readonly clientId: string
  readonly callback: string
}

/** OAuth's authorization codes. Each works once, for ten minutes. */
export class SignInCodes {
  readonly #byCode = new Map<string, Authorization & { expiresAt: number }>()

  constructor(readonly clock: Clock) {}

  issue(authorization: Authorization): string {
    const [oldest] = this.#byCode.keys()
    if (oldest && this.#byCode.size >= LIMITS.signInCodes) this.#byCode.delete(oldest)
    const code = randomHex(20)
    this.#byCode.set(code, { ...authorization, expiresAt: this.clock.now() + LIFETIME_MS })
    return code
  }

  /** Uses a code up. An attempt by another client, or for another callback, does not. */
  redeem(code: string, clientId: string, callback: string): Authorization | { problem: string } {
    const found = this.#byCode.get(code)
    if (!found || found.clientId !== clientId) {
      return { problem: "The code is unknown, has been used, or is another client's." }
    }
    if (found.callback !== callback) {
      return { problem: '"redirect_uri" must be exactly the one that the code was asked for with.' }
    }
    this.#byCode.delete(code)
    return found.expiresAt > this.clock.now() ? found : { problem: 'The code has expired.' }
  }

  forget(namespace: string): void {
    for (const [code, authorization] of this.#byCode) {
      if (authorization.namespace === namespace) this.#byCode.delete(code)
    }
  }
}
