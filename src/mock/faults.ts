import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { textWeight } from '../base/text-weight.js'
import { sum } from '../base/values.js'
import type { Trace } from '../http/api.js'
import { type FaultRule, parseRule, replacesAnswer } from './fault-rule.js'

/** A rule in force. Its `times` counts down. */
export interface Fault extends FaultRule {
  id: number
}

export interface FaultTarget {
  method: string
  path: string
  user: string | undefined
}

export class Faults {
  #faults: Fault[] = []
  #lastId = 0

  readonly #weights = new Map<number, number>()

  /** @param checkBudget Refuses if there is no room for this weight. */
  constructor(readonly checkBudget: (growth: number) => void) {}

  get weight(): number {
    return this.isEmpty ? 0 : sum(this.#weights.values(), (weight) => weight)
  }

  add(input: unknown): Fault {
    const rule = parseRule(input)
    if (this.#faults.length >= LIMITS.faultRules) {
      throw new Refusal(
        429,
        `The limit of ${LIMITS.faultRules} fault rules is reached. Remove some.`,
      )
    }
    const weight = textWeight(JSON.stringify(rule))
    this.checkBudget(weight)
    this.#lastId++
    const fault = { id: this.#lastId, ...rule }
    this.#weights.set(fault.id, weight)
    this.#faults.push(fault)
    return { ...fault }
  }

  list(): Fault[] {
    return this.#faults.map((fault) => ({ ...fault }))
  }

  remove(id: number): boolean {
    this.#faults = this.#faults.filter((fault) => fault.id !== id)
    return this.#weights.delete(id)
  }

  clear(): void {
    this.#faults = []
    this.#weights.clear()
  }

  get isEmpty(): boolean {
    return this.#faults.length === 0
  }

  /**
   * Uses up the rules that apply: every plain delay, and the first that replaces the answer.
   * @param outcome Given once the request has run, to take the rules that wait for that.
   */
  take(target: FaultTarget, outcome?: Trace): Fault[] {
    const isDue = (fault: Fault): boolean => {
      if (!outcome) return !fault.applied
      if (!fault.applied) return false
      if (!fault.preset) return true
      return outcome.grantedRecursively === true
    }
    const matching = this.#faults.filter((fault) => isDue(fault) && matches(fault, target))
    const first = matching.find(replacesAnswer)
    const taken = matching.filter((fault) => fault === first || !replacesAnswer(fault))
    for (const fault of taken) {
      if (fault.times === undefined) continue
      fault.times--
      if (fault.times === 0) this.remove(fault.id)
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
