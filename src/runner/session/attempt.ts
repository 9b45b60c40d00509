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

const PAUSE_WORTH_TELLING = 800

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
  /** The writes to wait before, by their place among the case's writes, counting from 1. */
  readonly #writesToDelay = new Set<number>()
  /** The unique numbers given out so far, which a playback must get again. */
  #numbers: number[] = []

  constructor(readonly options: AttemptOptions) {}

  async run(body: (channel: CaseChannel) => Promise<void>): Promise<void> {
    this.#writesToDelay.clear()
    this.#forgetSteps()
    for (let pause = 50; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await body(this.#channel())
      } catch (error) {
        // A late change can also pass for the trait that a case is skipped for.
        const isVerdict = error instanceof Violation || error instanceof Skip
        if (!isVerdict || !(await this.#prepareRetry(pause))) throw error
      }
    }
  }

  /** Resolves to false if the last step cannot have come too soon after a change. */
  async #prepareRetry(pause: number): Promise<boolean> {
    const { steps } = this
    const { settleMs, signal, onWait } = this.options
    const last = steps.at(-1)
    const changeIndex = steps.slice(0, -1).findLastIndex(isChange)
    const change = steps[changeIndex]
    if (!last || !change) return false
    const firstToRepeat = isChange(last) ? last : steps[changeIndex + 1]
    if (!firstToRepeat || firstToRepeat.sentAt - change.answeredAt >= settleMs) return false
    if (isChange(last)) return this.#startAfresh()

    if (pause === PAUSE_WORTH_TELLING)
      onWait?.(`Waiting up to ${seconds(settleMs)} for a change to show.`)
    await sleep(Math.min(pause, change.answeredAt + settleMs - Date.now()), signal)
    this.steps = steps.slice(0, changeIndex + 1)
    this.lateMs = Math.max(this.lateMs, Date.now() - change.answeredAt)
    return true
  }

  /** Starts over, to wait before the last write. Resolves to false if that has been tried. */
  async #startAfresh(): Promise<boolean> {
    const lastWrite = this.steps.filter(({ request }) => request.method !== 'GET').length
    if (this.#writesToDelay.has(lastWrite)) return false
    this.#writesToDelay.add(lastWrite)
    await this.options.tidy()
    this.#forgetSteps()
    this.lateMs = this.options.settleMs
    return true
  }

  #forgetSteps(): void {
    this.steps = []
    this.#numbers = []
  }

  #channel(): CaseChannel {
    const { ask, unique, settleMs, signal, onWait } = this.options
    const answersToPlay = this.steps.map(({ answer }) => answer)
    const numbersToPlay = [...this.#numbers]
    let writes = 0
    return {
      unique: () => {
        const played = numbersToPlay.shift()
        if (played !== undefined) return played
        const number = unique()
        this.#numbers.push(number)
        return number
      },
      ask: async (caller, request) => {
        const isWrite = request.method !== 'GET'
        if (isWrite) writes++
        const played = answersToPlay.shift()
        if (played) return played
        if (isWrite && this.#writesToDelay.has(writes)) {
          onWait?.(`Waiting ${seconds(settleMs)} for a change to show, before the next one.`)
          await sleep(settleMs, signal)
        }
        const sentAt = Date.now()
        const answer = await ask(caller, request)
        this.steps.push({ caller, request, answer, sentAt, answeredAt: Date.now() })
        return answer
      },
    }
  }
}
