import type { Received } from '../../../contracts/case.js'
import type { Ask } from '../connection/connection.js'
import { until } from '../connection/until.js'
import { isChange, type Step } from './attempt.js'

const WATCHED_FAILURES = 3
const WATCH_MS = 4000

/** Asks a few failed checks again, to tell a server that is late from one that is wrong. */
export class LagWatch {
  lagMs: number | undefined
  readonly #watches: Promise<void>[] = []

  constructor(
    readonly ask: Ask,
    readonly signal: AbortSignal | undefined,
  ) {}

  async watch(steps: readonly Step[]): Promise<void> {
    const last = steps.at(-1)
    const change = steps.findLast(isChange)
    if (!change || last?.request.method !== 'GET' || this.#watches.length >= WATCHED_FAILURES) {
      return
    }
    const differs = ({ status, text }: Received): boolean =>
      status !== last.answer.status || text !== last.answer.text
    const watch = until(
      () => this.ask(last.caller, last.request),
      differs,
      WATCH_MS,
      this.signal,
    ).then(
      (answer) => {
        if (differs(answer)) this.lagMs = Math.max(this.lagMs ?? 0, Date.now() - change.answeredAt)
      },
      // Whatever stopped this question stops the cases too, and they report it.
      () => undefined,
    )
    this.#watches.push(watch)
    await watch
  }

  async finish(): Promise<void> {
    await Promise.all(this.#watches)
  }
}
