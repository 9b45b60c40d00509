import { LIMITS } from '../base/limits.js'
import { clip } from '../base/values.js'
import type { Difference } from './apis.js'

/** One API request and how it was answered. It holds no token or password. */
export interface LoggedRequest {
  /** Counts up within a namespace, across resets. */
  readonly id: number
  readonly namespace: string
  readonly method: string
  /** The path and query, as they were sent. */
  readonly target: string
  readonly user: string | undefined
  /** 0 if no answer was given. */
  readonly status: number
  readonly warnings: readonly Difference[]
  readonly contentType: string | undefined
  /** The text of a JSON or form body, other than a token request's. */
  readonly body: string | undefined
  /** The ids of the fault rules that applied. */
  readonly faults: readonly number[]
}

/** The latest requests, in a ring. */
export class RequestLog {
  #entries: LoggedRequest[] = []
  #written = 0
  #lastId = 0

  constructor(readonly capacity: number) {}

  add(request: Omit<LoggedRequest, 'id'>): LoggedRequest {
    const { namespace, method, target, user, status, warnings, contentType, body, faults } = request
    const entry: LoggedRequest = {
      id: ++this.#lastId,
      namespace,
      method,
      target: loggable(target),
      user,
      status,
      warnings,
      contentType: contentType && loggable(contentType),
      body: body && loggable(body),
      faults,
    }
    this.#entries[this.#written++ % this.capacity] = entry
    return entry
  }

  list(): LoggedRequest[] {
    const oldest = this.#written % this.capacity
    return [...this.#entries.slice(oldest), ...this.#entries.slice(0, oldest)]
  }

  clear(): void {
    this.#entries = []
    this.#written = 0
  }
}

function loggable(text: string): string {
  // A slice would keep all of a long text alive.
  const short =
    text.length > LIMITS.logTextLength ? [...clip(text, LIMITS.logTextLength)].join('') : text
  return short
    .replace(/\beyJ[\w-]{8,}(\.[\w-]*){1,2}/g, 'REDACTED')
    .replace(/(token|password|secret|authorization)=[^&]*/gi, '$1=REDACTED')
    .replace(/(token|password|secret)"\s*:\s*"(\\.|[^"\\])*/gi, '$1":"REDACTED')
}
