import { textWeight } from '../base/text-weight.js'
import { sum } from '../base/values.js'
import type { Difference } from './apis.js'
import { loggable } from './redact.js'

/** One API request and how it was answered. It holds no token or password. */
export interface LoggedRequest {
  /** Counts up within a namespace, across resets. */
  readonly id: number
  /** When it came, such as `2024-03-01T09:30:00.000Z`. */
  readonly time: string
  readonly namespace: string
  readonly method: string
  /** The path and query, as they were sent. */
  readonly target: string
  readonly user: string | undefined
  /** 0 if no answer was given. */
  readonly status: number
  /** Why it was refused, if it was. */
  readonly message?: string
  /** For a refusal, the item that it is about, as `explain` takes it. */
  readonly address?: string
  /** For an upload, the file's name. */
  readonly upload?: string
  readonly warnings: readonly Difference[]
  readonly contentType: string | undefined
  /** The text of a JSON or form body, other than a token request's. */
  readonly body: string | undefined
  /** The ids of the fault rules that applied. */
  readonly faults: readonly number[]
  /** Present if one of the fixture's stubs gave the answer. */
  readonly stubbed?: boolean
}

/** The latest requests, in a ring. */
export class RequestLog {
  #entries: LoggedRequest[] = []
  #written = 0
  #lastId = 0
  weight = 0

  constructor(readonly capacity: number) {}

  add(request: Omit<LoggedRequest, 'id'>): LoggedRequest {
    const { time, namespace, method, target, user, status, warnings, faults } = request
    const { contentType, body, message, address, upload } = request
    this.#lastId++
    const entry: LoggedRequest = {
      id: this.#lastId,
      time,
      namespace,
      method,
      target: loggable(target),
      user,
      status,
      warnings,
      contentType: contentType && loggable(contentType),
      body: body && loggable(body),
      faults,
      ...(message && { message: loggable(message, [target, body]) }),
      ...(address && { address: loggable(address, [target, body]) }),
      ...(upload && { upload: loggable(upload) }),
      ...(request.stubbed && { stubbed: true }),
    }
    const place = this.#written % this.capacity
    this.#written++
    this.weight += weightOf(entry) - weightOf(this.#entries[place])
    this.#entries[place] = entry
    return entry
  }

  list(): LoggedRequest[] {
    const oldest = this.#written % this.capacity
    return [...this.#entries.slice(oldest), ...this.#entries.slice(0, oldest)]
  }

  /** Keeps only so many of the latest. */
  clear(kept = 0): void {
    this.#entries = kept > 0 ? this.list().slice(-kept) : []
    this.#written = this.#entries.length
    this.weight = sum(this.#entries, weightOf)
  }
}

function weightOf(entry: LoggedRequest | undefined): number {
  if (!entry) return 0
  const { target, body, contentType = '', message = '', address = '', upload = '' } = entry
  return textWeight(target, body, contentType + message + address + upload)
}
