import { abortable, throwIfAborted } from '../base/abort.js'
import { parseOrKeep } from '../base/json.js'
import { resolveBaseUrl } from '../base/url.js'
import { fitsInHeader } from '../base/values.js'
import { needFetch } from '../http/fetch.js'
import { retryAfterOf, WARNING_HEADER } from '../http/headers.js'
import type { Content } from '../http/multipart.js'
import { serverMessage, TapisError } from './errors.js'
import type { CallOptions, ClientOptions, Warning } from './options.js'
import type { Endpoint, Outgoing } from './sender.js'
import { send } from './sender.js'
import { withoutEnvelope } from './shapes.js'

export interface ClientRequest extends CallOptions {
  method: string
  /** The encoded path, with any query. */
  target: string
  headers?: Record<string, string>
  json?: unknown
  content?: Content
  needsToken: boolean
}

/** A client's way to its server. A refusal throws `TapisError`. */
export interface Transport {
  /** The result, with or without its envelope, once it is known to have this shape. */
  result<T>(request: ClientRequest, isExpected: (result: unknown) => result is T): Promise<T>
  blob(request: ClientRequest): Promise<Blob>
}

/** For work that takes many requests, which one signal stops. */
export function withSignal(transport: Transport, { signal }: CallOptions = {}): Transport {
  return {
    result: (request, isExpected) => transport.result({ ...request, signal }, isExpected),
    blob: (request) => transport.blob({ ...request, signal }),
  }
}

export function createTransport(
  { baseUrl, token: tokenSource, fetch, onWarning }: ClientOptions,
  headerFor: Endpoint['headerFor'],
): Transport {
  const endpoint: Endpoint = {
    url: resolveBaseUrl(baseUrl, 'The base URL'),
    fetch: (url, init) => (fetch ?? globalThis.fetch)(new Request(url, init)),
    headerFor,
    followsRedirects: true,
  }
  if (typeof tokenSource !== 'function') checkToken(tokenSource)

  async function exchange<Body>(
    request: ClientRequest & Pick<Outgoing, 'skipsCache'>,
    readSuccess: (response: Response) => Promise<Body>,
  ): Promise<{ status: number; body: Body }> {
    const { method, target, headers, signal, skipsCache } = request
    needFetch()
    throwIfAborted(signal)
    const token = request.needsToken ? await abortable(currentToken(tokenSource), signal) : ''
    const { response, body } = await send<Body | TapisError>(
      endpoint,
      { method, target, headers, token, signal, skipsCache, ...bodyOf(request) },
      (answer) => (answer.ok ? readSuccess(answer) : readRefusal(answer, token)),
    )
    const warnings = response.headers.get(WARNING_HEADER)?.split(', ') ?? []
    for (const id of warnings.filter(isWarning)) onWarning?.(id)
    if (body instanceof TapisError) throw body
    return { status: response.status, body }
  }

  return {
    async result(request, isExpected) {
      const { status, body: text } = await exchange(request, (response) => response.text())
      const body = text ? parseOrKeep(text) : undefined
      const result = withoutEnvelope(body)
      if (isExpected(result)) return result
      throw new TapisError(status, 'The answer is not one that the Tapis API gives.', body)
    },
    async blob(request) {
      const { body } = await exchange({ ...request, skipsCache: true }, (response) =>
        response.blob(),
      )
      return body
    },
  }
}

function bodyOf({ json, content }: ClientRequest): Pick<Outgoing, 'body' | 'contentType'> {
  if (json === undefined) return { body: content }
  return { body: JSON.stringify(json), contentType: 'application/json' }
}

function isWarning(id: string): id is Warning {
  return /^[DV]\d+$/.test(id)
}

async function currentToken(source: ClientOptions['token']): Promise<string> {
  const token = typeof source === 'function' ? await source() : source
  checkToken(token)
  return token
}

/** Checked here because the error that Headers throws would repeat the token. */
function checkToken(token: string): void {
  if (!fitsInHeader(token)) throw new TypeError('The token is empty, or does not fit in a header.')
}

async function readRefusal(response: Response, token: string): Promise<TapisError> {
  const { status, headers } = response
  const body = parseOrKeep(withoutToken(await response.text(), token))
  const message = serverMessage(body) ?? `HTTP ${status}`
  return new TapisError(status, message, body, retryAfterOf(headers))
}

/** Some gateways repeat a bad token in their error. A very short one would match ordinary text. */
function withoutToken(text: string, token: string): string {
  return token.length < 8 ? text : text.replaceAll(token, 'REDACTED')
}
