import { LIMITS } from '../base/limits.js'
import { weightOfLength } from '../base/text-weight.js'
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

/** A request as the mock saw it, secrets and all. */
type SeenRequest = Omit<LoggedRequest, 'id'>

/** Few requests are ever read, so masking waits until then. A long one is cut down at once. */
class LogEntry {
  readonly weight: number
  readonly #id: number
  #request: SeenRequest | LoggedRequest

  constructor(id: number, request: SeenRequest) {
    this.#id = id
    this.#request = lengthOf(request) > LIMITS.logTextLength ? masked(id, request) : request
    this.weight = weightOfLength(lengthOf(this.#request))
  }

  read(): LoggedRequest {
    const logged = isMasked(this.#request) ? this.#request : masked(this.#id, this.#request)
    this.#request = logged
    return logged
  }
}

/** The latest requests, in a ring. */
export class RequestLog {
  #entries: LogEntry[] = []
  #written = 0
  #lastId = 0
  weight = 0

  constructor(readonly capacity: number) {}

  add(request: SeenRequest): { read(): LoggedRequest } {
    this.#lastId++
    const entry = new LogEntry(this.#lastId, request)
    const place = this.#written % this.capacity
    this.#written++
    this.weight += entry.weight - (this.#entries[place]?.weight ?? 0)
    this.#entries[place] = entry
    return entry
  }

  list(): LoggedRequest[] {
    return this.#oldestFirst().map((entry) => entry.read())
  }

  /** Keeps only so many of the latest. */
  clear(kept = 0): void {
    this.#entries = kept > 0 ? this.#oldestFirst().slice(-kept) : []
    this.#written = this.#entries.length
    this.weight = sum(this.#entries, ({ weight }) => weight)
  }

  #oldestFirst(): LogEntry[] {
    const oldest = this.#written % this.capacity
    return [...this.#entries.slice(oldest), ...this.#entries.slice(0, oldest)]
  }
}

function isMasked(request: SeenRequest): request is LoggedRequest {
  return 'id' in request
}

function masked(id: number, request: SeenRequest): LoggedRequest {
  const { time, namespace, method, target, user, status, warnings, faults } = request
  const { contentType, body, message, address, upload } = request
  return {
    id,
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
}

function lengthOf(request: SeenRequest): number {
  const { target, body = '', contentType = '', message = '', address = '', upload = '' } = request
  return (
    target.length +
    body.length +
    contentType.length +
    message.length +
    address.length +
    upload.length
  )
}
