import * as z from 'zod/mini'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import {
  fields,
  firstProblem,
  flag,
  formatPlace,
  oneOf,
  text,
  wholeNumber,
} from '../fixtures/fields.js'
import type { Trace } from '../http/api.js'

/** Which requests to disturb, and how. With no `method`, `path` or `user`, all of them. */
export interface FaultRule {
  method?: string
  /** Whole segments that occur in the request's decoded path, such as `/nryan/directory`. */
  path?: string
  user?: string
  /** How many requests to disturb. Without it, the rule stays until it is removed. */
  times?: number
  delayMs?: number
  /** Answer with this status. */
  status?: number
  /** The error message that goes with `status`. */
  message?: string
  /** Seconds, for the `Retry-After` header that goes with `status`. */
  retryAfter?: number
  /** Close the connection without an answer. */
  drop?: boolean
  /** Answer as the gateway does to an expired token. */
  expiredToken?: boolean
  /** Let the request take effect first, and lose only its answer. */
  applied?: boolean
  /** `recursive-502`: a recursive grant is applied, yet answers 502. */
  preset?: 'recursive-502'
}

/** A rule in force. Its `times` counts down. */
export interface Fault extends FaultRule {
  id: number
}

export interface FaultTarget {
  method: string
  path: string
  user: string | undefined
}

const ruleSchema = fields({
  method: z.optional(oneOf(['GET', 'POST', 'PUT', 'DELETE'])),
  path: z.optional(
    text((path) => (path.includes('*') ? 'may not hold "*"; give whole segments' : undefined)),
  ),
  user: z.optional(text()),
  times: z.optional(wholeNumber(1)),
  delayMs: z.optional(wholeNumber(0, LIMITS.faultDelayMs)),
  status: z.optional(wholeNumber(200, 599)),
  message: z.optional(text()),
  retryAfter: z.optional(wholeNumber(0)),
  drop: z.optional(flag),
  expiredToken: z.optional(flag),
  applied: z.optional(flag),
  preset: z.optional(oneOf(['recursive-502'])),
})

function parseRule(input: unknown): FaultRule {
  const parsed = ruleSchema.safeParse(input)
  if (!parsed.success) {
    const { place, problem } = firstProblem(parsed.error)
    throw new Refusal(400, `Invalid fault: ${formatPlace(place)}: ${problem}`)
  }
  const rule = parsed.data.preset ? { status: 502, ...parsed.data, applied: true } : parsed.data
  const answers = [rule.status, rule.drop, rule.expiredToken].filter(Boolean).length
  if (answers > 1)
    throw new Refusal(400, 'Invalid fault: give only one of status, drop and expiredToken')
  if (answers === 0 && rule.delayMs === undefined) {
    throw new Refusal(400, 'Invalid fault: give it a delayMs, status, drop, expiredToken or preset')
  }
  return rule
}

export function replacesAnswer(fault: FaultRule): boolean {
  return Boolean(fault.status || fault.drop || fault.expiredToken)
}

export class Faults {
  #faults: Fault[] = []
  #lastId = 0

  add(input: unknown): Fault {
    const rule = parseRule(input)
    if (this.#faults.length >= LIMITS.faultRules) {
      throw new Refusal(
        429,
        `The limit of ${LIMITS.faultRules} fault rules is reached. Remove some.`,
      )
    }
    const fault = { id: ++this.#lastId, ...rule }
    this.#faults.push(fault)
    return { ...fault }
  }

  list(): Fault[] {
    return this.#faults.map((fault) => ({ ...fault }))
  }

  remove(id: number): boolean {
    const count = this.#faults.length
    this.#faults = this.#faults.filter((fault) => fault.id !== id)
    return this.#faults.length < count
  }

  clear(): void {
    this.#faults = []
  }

  get isEmpty(): boolean {
    return this.#faults.length === 0
  }

  /**
   * Uses up the rules that apply: every plain delay, and the first that replaces the answer.
   * @param outcome Given once the request has run, to take the rules that wait for that.
   */
  take(target: FaultTarget, outcome?: Trace): Fault[] {
    const isDue = (fault: Fault): boolean =>
      outcome ? !!fault.applied && (!fault.preset || !!outcome.grantedRecursively) : !fault.applied
    const matching = this.#faults.filter((fault) => isDue(fault) && matches(fault, target))
    const first = matching.find(replacesAnswer)
    const taken = matching.filter((fault) => fault === first || !replacesAnswer(fault))
    for (const fault of taken) {
      if (fault.times !== undefined && --fault.times === 0) this.remove(fault.id)
    }
    return taken
  }
}

function matches({ method, path, user }: FaultRule, target: FaultTarget): boolean {
  const slashed = (text: string): string => `/${text}/`.replace(/\/+/g, '/')
  return (
    (method === undefined || method === target.method) &&
    (user === undefined || user === target.user) &&
    (path === undefined || slashed(target.path).includes(slashed(path)))
  )
}
