import type { Received, Sent } from '../../../contracts/case.js'
import { succeeded } from '../../../contracts/case.js'
import { throwIfAborted } from '../../base/abort.js'
import { tooLarge } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { withQuery } from '../../base/url.js'
import { ConnectionError } from '../../client/errors.js'
import type { Endpoint, Outgoing } from '../../client/sender.js'
import { send } from '../../client/sender.js'
import { contentOf, readMessage } from '../../http/content.js'
import { multipart } from '../../http/multipart.js'
import {
  checkSource,
  describeRefusal,
  faultCodeOf,
  isGatewayFailure,
  readAnswer,
} from './answers.js'
import { startDeadline } from './deadline.js'
import { CouldNotRun, FatalError, TransientError } from './errors.js'
import { Throttle } from './throttle.js'

export interface Caller {
  name: string
  token?: string
  /** The shell variable that stands for a real account's token. */
  variable?: string
}

export interface WireRequest extends Sent {
  /** The encoded path. */
  target: string
}

export type Ask = (caller: Caller, request: WireRequest) => Promise<Received>

export interface Server {
  url: string
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Sent with every request. */
  headers?: Record<string, string>
  timeoutMs: number
  /** Hears why nothing seems to be happening. */
  onWait?: (reason: string) => void
}

/** How an API wants its tokens. */
export interface AuthScheme {
  headerFor(token: string): [name: string, value: string]
  /** A GET that only a bad token gets 401 from. */
  probe: string
}

export function urlOf({ url }: Pick<Server, 'url'>, { target, query }: WireRequest): string {
  return url + withQuery(target, query)
}

/** A write that got no answer of the API's own, so that it may still take effect. */
export interface DoubtfulWrite {
  request: WireRequest
  givenUpAt: number
}

/** Talks to one server: waits out its throttling, and notices when a token has expired. */
export class Connection {
  readonly doubtfulWrites: DoubtfulWrite[] = []
  readonly #throttle: Throttle
  readonly #endpoint: Endpoint
  /** The callers whose tokens the server has taken at least once. */
  readonly #accepted = new Set<string>()

  constructor(
    readonly server: Server,
    readonly auth: AuthScheme,
  ) {
    this.#throttle = new Throttle(server.onWait)
    this.#endpoint = {
      url: server.url,
      fetch: (url, init) => (server.fetch ?? fetch)(url, init),
      headerFor: auth.headerFor,
      followsRedirects: false,
    }
  }

  async ask(caller: Caller, request: WireRequest, signal?: AbortSignal): Promise<Received> {
    const answer = await this.#sendPatiently(caller, request, signal)
    if (caller.variable && answer.status === 401) {
      await this.#checkToken(caller, signal)
      if (faultCodeOf(answer)) {
        throw new TransientError(`The gateway refused the token of ${caller.name} once.`)
      }
    }
    if (isGatewayFailure(answer)) this.#doubt(request)
    checkSource(request, answer)
    if (succeeded(answer) || answer.status === 403) this.#accepted.add(caller.name)
    return answer
  }

  /** The API has 401s of its own, so one alone does not show that the token is bad. */
  async #checkToken(caller: Caller, signal?: AbortSignal): Promise<void> {
    const probe = await this.#sendPatiently(
      caller,
      { method: 'GET', target: this.auth.probe },
      signal,
    )
    if (probe.status !== 401) return
    const token = caller.name === caller.variable ? `in ${caller.name}` : `of ${caller.name}`
    const how = this.#accepted.has(caller.name)
      ? 'stopped working during the run, so it may have expired'
      : 'was refused'
    throw new FatalError(`The token ${token} ${how} (${describeRefusal(probe)}).`)
  }

  #doubt(request: WireRequest): void {
    if (request.method !== 'GET') this.doubtfulWrites.push({ request, givenUpAt: Date.now() })
  }

  #sendPatiently(caller: Caller, request: WireRequest, signal?: AbortSignal): Promise<Received> {
    return this.#throttle.pass(() => this.#sendOnce(caller, request, signal), signal)
  }

  async #sendOnce({ token }: Caller, request: WireRequest, stop?: AbortSignal): Promise<Received> {
    throwIfAborted(stop)
    const { method, contentType } = request
    const headers = { ...this.server.headers, ...request.headers }
    const target = withQuery(request.target, request.query)
    const deadline = startDeadline(this.server.timeoutMs, stop)
    try {
      const { response, body } = await send(
        this.#endpoint,
        {
          method,
          target,
          token,
          headers,
          contentType,
          body: bodyOf(request),
          signal: deadline.signal,
        },
        (answer) => readMessage(answer, LIMITS.contractResponseBytes),
      )
      if (body) return readAnswer(response, body)
      throw new CouldNotRun(
        `The answer was not read. ${tooLarge(LIMITS.contractResponseBytes).message}`,
      )
    } catch (error) {
      // Closes the connection, where the rest of a huge answer would still be waiting.
      deadline.abort()
      this.#doubt(request)
      throw error instanceof ConnectionError ? new TransientError(error.message) : error
    } finally {
      deadline.clear()
    }
  }
}

function bodyOf({ body }: Sent): Outgoing['body'] {
  if (typeof body !== 'object') return body
  return multipart(body.map((part) => ({ ...part, content: contentOf(part.content) })))
}
