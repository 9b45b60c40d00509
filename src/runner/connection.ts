import type { Answer, ApiRequest } from '../../contracts/v2/kit.js'
import { abortable, sleep, throwIfAborted } from '../base/abort.js'
import { tooLarge } from '../base/bytes.js'
import { isTooDeep, parseOrKeep, TOO_DEEP } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { encodePath, encodeSegment } from '../base/url.js'
import { ConnectionError } from '../client/errors.js'
import { withoutEnvelope } from '../client/shapes.js'
import { contentOf, readMessage } from '../http/content.js'
import { usableSignal } from '../http/fetch.js'
import { retryAfterOf } from '../http/headers.js'
import { multipart } from '../http/multipart.js'
import type { Target } from './options.js'
import { CouldNotRun } from './report.js'

const RETRIES = 5
const LONGEST_WAIT_MS = 120_000
/** A request under way when the run stops may still create something, so it gets time to end. */
const GRACE_MS = 2000

export type Server = Pick<Target, 'url' | 'fetch' | 'system' | 'owner' | 'timeoutMs' | 'signal'>

/** Every URL starts with the server's own, so a token cannot be led anywhere else. */
export function urlOf({ url, system: tested, owner }: Server, request: ApiRequest): string {
  const { route, path, spelling = encodePath(path), system = tested, query = {} } = request
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)])
  const search = pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ''
  if (route === 'profiles') return `${url}/profiles/v2/${encodeSegment(path)}${search}`
  const service = route === 'download' ? `download/${encodeSegment(owner.username)}` : route
  const where = system === null ? '' : `/system/${encodeSegment(system)}`
  return `${url}/files/v2/${service}${where}${spelling}${search}`
}

/** Sends a request, and waits as it is told to while the server is busy. */
export async function send(
  server: Server,
  token: string | undefined,
  request: ApiRequest,
): Promise<Answer> {
  for (let attempt = 0; ; attempt++) {
    throwIfAborted(server.signal)
    const answer = await sendOnce(server, token, request)
    if (answer.status !== 429 && answer.status !== 503) return fromTheApi(answer)
    const wait = 1000 * (retryAfterOf(answer.headers) ?? 0.25 * 2 ** attempt)
    if (attempt === RETRIES || wait > LONGEST_WAIT_MS) {
      throw new CouldNotRun(
        `The server is still busy (${answer.status}) after ${attempt + 1} tries.`,
      )
    }
    await sleep(wait, server.signal)
  }
}

async function sendOnce(
  server: Server,
  token: string | undefined,
  request: ApiRequest,
): Promise<Answer> {
  const { method } = request
  const { contentType, body } = await payloadOf(request)
  const headers: Record<string, string> = {}
  if (token) headers.Authorization = `Bearer ${token}`
  if (contentType) headers['Content-Type'] = contentType

  const controller = new AbortController()
  const timeOut = (): void =>
    controller.abort(new CouldNotRun(`No answer came within ${server.timeoutMs} ms.`))
  let timer = setTimeout(timeOut, server.timeoutMs)
  const hurry = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => controller.abort(server.signal?.reason), GRACE_MS)
  }
  server.signal?.addEventListener('abort', hurry)
  try {
    const url = urlOf(server, request)
    const signal = usableSignal(controller.signal)
    const init: RequestInit = { method, headers, body, redirect: 'manual', signal }
    const response = await abortable((server.fetch ?? fetch)(url, init), controller.signal)
    const bytes = await abortable(
      readMessage(response, LIMITS.contractResponseBytes),
      controller.signal,
    )
    if (!bytes) throw tooLarge(LIMITS.contractResponseBytes)
    const text = new TextDecoder().decode(bytes)
    const parsed = text ? parseOrKeep(text) : undefined
    const { status } = response
    return {
      request,
      status,
      headers: response.headers,
      text,
      body: parsed,
      result: withoutEnvelope(parsed),
    }
  } catch (error) {
    if (controller.signal.aborted) throw controller.signal.reason
    // Closes the connection, where the rest of a huge answer would still be waiting.
    controller.abort()
    if (error instanceof Refusal) throw new CouldNotRun(`The answer was not read. ${error.message}`)
    throw new CouldNotRun(new ConnectionError(server.url, error).message)
  } finally {
    clearTimeout(timer)
    server.signal?.removeEventListener('abort', hurry)
  }
}

async function payloadOf({
  body,
  contentType,
}: ApiRequest): Promise<{ body?: BodyInit; contentType?: string }> {
  if (typeof body !== 'object') return { body, contentType }
  const form = multipart(body.map((part) => ({ ...part, content: contentOf(part.content) })))
  return { body: await form.read(Infinity), contentType: form.type }
}

function fromTheApi(answer: Answer): Answer {
  const { status, headers, body, text } = answer
  if (status >= 300 && status < 400) {
    const to = headers.get('location')?.replace(/[?#].*/, '')
    throw new CouldNotRun(
      `The server redirects (${status}) to ${to}. Tokens do not follow redirects.`,
    )
  }
  if (
    typeof body === 'string' &&
    (/^\s*</.test(text) || headers.get('content-type')?.includes('html'))
  ) {
    throw new CouldNotRun(`The answer (${status}) is an HTML page, so it is not the API's.`)
  }
  if (isTooDeep(body)) throw new CouldNotRun(`The answer was not read: its ${TOO_DEEP}.`)
  return answer
}

/** Asks until the test passes. When time is up, gives the last answer as it is. */
export async function until(
  server: Server,
  ask: () => Promise<Answer>,
  test: (answer: Answer) => boolean,
): Promise<Answer> {
  const deadline = Date.now() + server.timeoutMs
  for (let pause = 20; ; pause = Math.min(pause * 2, 1000)) {
    const answer = await ask()
    if (test(answer) || Date.now() >= deadline) return answer
    await sleep(pause, server.signal)
  }
}
