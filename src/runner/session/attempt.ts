import { type Received, Skip, succeeded, Violation } from '../../../contracts/case.js'
import { sleep } from '../../base/abort.js'
import { seconds } from '../../base/values.js'
import type { Ask, Caller, Server, WireRequest } from '../connection/connection.js'

export interface Step {
  caller: Caller
  request: WireRequest
  answer: Received
  sentAt: number
  answeredAt: number
}

/** What the steps of a case get from the runner. */
export interface CaseChannel {
  ask: Ask
  /** A number that no other case has had. */
  unique(): number
}

export interface AttemptOptions extends CaseChannel {
  settleMs: number
  signal: AbortSignal | undefined
  onWait: Server['onWait']
  /** Undoes what an earlier try left, where cases share their items. */
  tidy(): Promise<void>
}

export function isChange({ request, answer }: Step): boolean {
  return request.method !== 'GET' && succeeded(answer)
}

/**
 * Runs the steps of a case, and gives each change time to show. A check that fails is asked again
 * by running the steps once more, with the answers up to the last change played back. A change
 * that was itself answered wrongly cannot be taken back, so then the steps start afresh and wait
 * before it.
 */
export class Attempt {
  steps: Step[] = []
  /** How long the slowest change took to show, at most. */
  lateMs = 0

  constructor(readonly options: AttemptOptions) {}

  async run(body: (line: CaseChannel) => Promise<void>): Promise<void> {
    const { settleMs, signal, onWait, tidy } = this.options
    /** The writes to wait before, by their turn. */
    const cautious = new Set<number>()
    let numbers: number[] = []
    this.steps = []
    for (let pause = 50; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await body(this.#line(numbers, cautious))
      } catch (error) {
        const { steps } = this
        const last = steps.at(-1)
        // A late change can also pass for the trait that a case is skipped for.
        if (!(error instanceof Violation || error instanceof Skip) || !last) throw error
        const index = steps.slice(0, -1).findLastIndex(isChange)
        const change = steps[index]
        const next = isChange(last) ? last : steps[index + 1]
        const turn = steps.filter(({ request }) => request.method !== 'GET').length
        if (!change || !next || next.sentAt - change.answeredAt >= settleMs) throw error

        if (isChange(last)) {
          if (cautious.has(turn)) throw error
          cautious.add(turn)
          await tidy()
          this.steps = []
          numbers = []
          this.lateMs = settleMs
        } else {
          if (pause === 800) onWait?.(`Waiting up to ${seconds(settleMs)} for a change to show.`)
          await sleep(Math.min(pause, change.answeredAt + settleMs - Date.now()), signal)
          this.steps = steps.slice(0, index + 1)
          this.lateMs = Math.max(this.lateMs, Date.now() - change.answeredAt)
        }
      }
    }
  }

  #line(numbers: number[], cautious: ReadonlySet<number>): CaseChannel {
    const { ask, unique, settleMs, signal, onWait } = this.options
    const playback = [...this.steps]
    let writes = 0
    let taken = 0
    return {
      unique() {
        const number = numbers[taken] ?? unique()
        numbers[taken++] = number
        return number
      },
      ask: async (caller, request) => {
        const isCautious = request.method !== 'GET' && cautious.has(++writes)
        const played = playback.shift()
        if (played) return played.answer
        if (isCautious) {
          onWait?.(`Waiting ${seconds(settleMs)} for a change to show, before the next one.`)
          await sleep(settleMs, signal)
        }
        const sentAt = Date.now()
        const answer = await ask(caller, request)
        this.steps.push({ caller: caller, request, answer, sentAt, answeredAt: Date.now() })
        return answer
      },
    }
  }
}
