import * as z from 'zod/mini'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { fitsInHeader } from '../base/values.js'
import {
  dictionary,
  fields,
  flag,
  mistakesIn,
  oneOf,
  text,
  wholeNumber,
} from '../fixtures/fields.js'
import { formatPlace } from '../fixtures/place.js'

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
  /** The whole body that goes with `status`, in place of the API's own error. */
  body?: string
  /** Headers that go with `status`, such as the body's `Content-Type`. */
  headers?: Record<string, string>
  /** Seconds, for the `Retry-After` header that goes with `status`. */
  retryAfter?: number
  /** Close the connection without an answer. */
  drop?: boolean
  /** Answer as the gateway does to an expired token. */
  expiredToken?: boolean
  /** Let the request take effect first, and lose only its answer. */
  applied?: boolean
  /**
   * - `recursive-502`: a recursive v2 grant is applied, yet answers 502.
   * - `access-cache`: in v3, access to files outlives a revoke by 60 seconds.
   */
  preset?: 'recursive-502' | 'access-cache'
}

const ruleSchema = fields({
  method: z.optional(oneOf(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'])),
  path: z.optional(
    text((path) => (path.includes('*') ? 'may not hold "*"; give whole segments' : undefined)),
  ),
  user: z.optional(text()),
  times: z.optional(wholeNumber(1)),
  delayMs: z.optional(wholeNumber(0, LIMITS.faultDelayMs)),
  status: z.optional(wholeNumber(200, 599)),
  message: z.optional(text()),
  body: z.optional(text()),
  headers: z.optional(dictionary(text(headerNameProblem), text(headerValueProblem))),
  retryAfter: z.optional(wholeNumber(0)),
  drop: z.optional(flag),
  expiredToken: z.optional(flag),
  applied: z.optional(flag),
  preset: z.optional(oneOf(['recursive-502', 'access-cache'])),
})

function headerNameProblem(name: string): string | undefined {
  if (/^(content-length|transfer-encoding|trailer)$/i.test(name)) return 'is for the mock to set'
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? undefined : 'is not the name of a header'
}

function headerValueProblem(value: string): string | undefined {
  return value === '' || fitsInHeader(value) ? undefined : 'does not fit in a header'
}

export function parseRule(input: unknown): FaultRule {
  const parsed = ruleSchema.safeParse(input)
  if (!parsed.success) {
    const [{ place, problem }] = mistakesIn(parsed.error)
    throw new Refusal(400, `Invalid fault: ${formatPlace(place)}: ${problem}`)
  }
  const rule =
    parsed.data.preset === 'recursive-502'
      ? { status: 502, ...parsed.data, applied: true }
      : parsed.data
  const answers = [rule.status, rule.drop, rule.expiredToken].filter(Boolean).length
  if (answers > 1) {
    throw new Refusal(400, 'Invalid fault: give only one of status, drop and expiredToken')
  }
  if (answers === 0 && rule.delayMs === undefined && !rule.preset) {
    throw new Refusal(400, 'Invalid fault: give it a delayMs, status, drop, expiredToken or preset')
  }
  if (!rule.status && (rule.body !== undefined || rule.headers)) {
    throw new Refusal(400, 'Invalid fault: body and headers need a status')
  }
  if (rule.body !== undefined && rule.message !== undefined) {
    throw new Refusal(400, 'Invalid fault: give only one of message and body')
  }
  return rule
}

export function replacesAnswer(fault: FaultRule): boolean {
  return Boolean(fault.status || fault.drop || fault.expiredToken)
}
