import type { Received } from '../../../contracts/case.js'
import { sleep } from '../../base/abort.js'
import { seconds } from '../../base/values.js'
import { retryAfterOf } from '../../http/headers.js'
import { isThrottled } from './answers.js'
import { CouldNotRun, FatalError } from './errors.js'

const MOST_TOLD_WAITS = 10
const MOST_UNEXPLAINED_503S = 5
/** Gateways count requests by the minute, so a few minutes with no success is not throttling. */
const PATIENCE_MS = 180_000
const LONGEST_GUESS_MS = 10_000

/** Holds back all of a run's requests while the server is busy. */
export class Throttle {
  #openAt = 0

  constructor(readonly onWait?: (reason: string) => void) {}

  async pass(send: () => Promise<Received>, signal?: AbortSignal): Promise<Received> {
    let waited = 0
    for (let tries = 1; ; tries++) {
      while (Date.now() < this.#openAt) await sleep(this.#openAt - Date.now(), signal)
      const answer = await send()
      const throttled = isThrottled(answer)
      if (!throttled && answer.status !== 503) return answer

      const told = retryAfterOf(answer.headers)
      const wait = told === undefined ? Math.min(125 * 2 ** tries, LONGEST_GUESS_MS) : told * 1000
      const mostGuesses = throttled ? Infinity : MOST_UNEXPLAINED_503S
      const mostTries = told === undefined ? mostGuesses : MOST_TOLD_WAITS
      waited += wait
      if (tries > mostTries || waited > PATIENCE_MS) {
        const message = `The server is still busy (${answer.status}) after ${tries} tries.`
        throw throttled ? new FatalError(message) : new CouldNotRun(message)
      }
      if (Date.now() >= this.#openAt) {
        this.onWait?.(
          `The server is ${throttled ? 'throttling requests' : 'busy'} (${answer.status}), so slowing down: waiting ${seconds(wait)}.`,
        )
      }
      this.#openAt = Math.max(this.#openAt, Date.now() + wait)
    }
  }
}
