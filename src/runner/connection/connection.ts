import type { Received, Sent } from '../../../contracts/case.js'
import { succeeded } from '../../../contracts/case.js'
import { abortable, throwIfAborted } from '../../base/abort.js'
import { tooLarge } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { ConnectionError } from '../../client/errors.js'
import { contentOf, readMessage } from '../../http/content.js'
import { usableSignal } from '../../http/fetch.js'
import { multipart } from '../../http/multipart.js'
import { checkSource, describeRefusal, faultCodeOf, readAnswer } from './answers.js'
import { CouldNotRun, FatalError, TimedOut, TransientError } from './errors.js'
import { Throttle } from './throttle.js'

export interface Caller {
  name: string
  token?: string
  /** The shell variable that stands for a real account's token. */
  variable?: string
}

export interface WireRequest extends Sent {
  /** The encoded path. Every URL starts with the server's own, so no token can be led elsewhere. */
  target: string
}

export type Ask = (caller: Caller, request: WireRequest) => Promise<Received>

export interface Server {
  url: string
  fetch?: (url: string, init: RequestInit) => Promise<Response>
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

/** A request under way when the run stops may still create something, so it gets time to end. */
const GRACE_MS = 2000

export function urlOf({ url }: Pick<Server, 'url'>, { target, query = {} }: WireRequest): string {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)])
  return url + target + (pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '')
}

/** Talks to one server: waits out its throttling, and notices when a token has expired. */
export class Connection {
  readonly #throttle: Throttle
  readonly #accepted = new Set<string>()

  constructor(
    readonly server: Server,
    readonly auth: AuthScheme,
  ) {
    this.#throttle = new Throttle(server.onWait)
  }

  async ask(caller: Caller, request: WireRequest, signal?: AbortSignal): Promise<Received> {
    const send = (each: WireRequest): Promise<Received> =>
      this.#throttle.pass(() => this.#sendOnce(caller, each, signal), signal)
    const answer = await send(request)
    if (caller.variable && answer.status === 401) {
      // The API has 401s of its own, so one alone does not show that the token is bad.
      const again = await send({ method: 'GET', target: this.auth.probe })
      const how = this.#accepted.has(caller.name)
        ? 'stopped working during the run, so it may have expired'
        : 'was refused'
      if (again.status === 401) {
        throw new FatalError(
          `The token ${caller.name === caller.variable ? 'in' : 'of'} ${caller.name} ${how} (${describeRefusal(again)}).`,
        )
      }
      if (faultCodeOf(answer)) {
        throw new TransientError(`The gateway refused the token of ${caller.name} once.`)
      }
    }
    checkSource(request, answer)
    if (succeeded(answer) || answer.status === 403) this.#accepted.add(caller.name)
    return answer
  }

  async #sendOnce({ token }: Caller, request: WireRequest, stop?: AbortSignal): Promise<Received> {
    const { server } = this
    const { contentType, body } = await payloadOf(request)
    throwIfAborted(stop)
    const headers: Record<string, string> = Object.fromEntries(
      token ? [this.auth.headerFor(token)] : [],
    )
    if (contentType) headers['Content-Type'] = contentType

    const controller = new AbortController()
    const { signal } = controller
    const timeOut = (): void =>
      controller.abort(new TimedOut(`No answer came within ${server.timeoutMs} ms.`))
    let timer = setTimeout(timeOut, server.timeoutMs)
    const hurry = (): void => {
      clearTimeout(timer)
      timer = setTimeout(() => controller.abort(stop?.reason), GRACE_MS)
    }
    stop?.addEventListener('abort', hurry)
    try {
      const init: RequestInit = {
        method: request.method,
        headers,
        body,
        redirect: 'manual',
        signal: usableSignal(signal),
      }
      const response = await abortable(
        (server.fetch ?? fetch)(urlOf(server, request), init),
        signal,
      )
      const bytes = await abortable(readMessage(response, LIMITS.contractResponseBytes), signal)
      if (!bytes) {
        throw new CouldNotRun(
          `The answer was not read. ${tooLarge(LIMITS.contractResponseBytes).message}`,
        )
      }
      return readAnswer(response, bytes)
    } catch (error) {
      throwIfAborted(signal)
      // Closes the connection, where the rest of a huge answer would still be waiting.
      controller.abort()
      throw error instanceof CouldNotRun
        ? error
        : new TransientError(new ConnectionError(server.url, error).message)
    } finally {
      clearTimeout(timer)
      stop?.removeEventListener('abort', hurry)
    }
  }
}

async function payloadOf({
  body,
  contentType,
}: Sent): Promise<{ body?: BodyInit; contentType?: string }> {
  if (typeof body !== 'object') return { body, contentType }
  const form = multipart(body.map((part) => ({ ...part, content: contentOf(part.content) })))
  return { body: await form.read(Infinity), contentType: form.type }
}
