import { abortable, throwIfAborted } from '../base/abort.js'
import { parseOrKeep } from '../base/json.js'
import { encodePath, resolveBaseUrl } from '../base/url.js'
import { fitsInHeader } from '../base/values.js'
import { needFetch, usableSignal } from '../http/fetch.js'
import { retryAfterOf, WARNING_HEADER } from '../http/headers.js'
import type { Content } from '../http/multipart.js'
import { ConnectionError, serverMessage, TapisError } from './errors.js'
import type { CallOptions, ClientOptions, Warning } from './options.js'
import { type Ask, write } from './redirects.js'
import { withoutEnvelope } from './shapes.js'

/** One request. `Route` is a path of the API's spec, such as `/profiles/v2/{username}`. */
export interface Call<Route extends string> extends CallOptions {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE'
  route: Route
  /** The values for the route's braces. `path` keeps its slashes. */
  params?: Record<string, string>
  query?: Record<string, string | number | boolean | undefined>
  json?: unknown
  content?: Content
  /** Sends no token. */
  anonymous?: boolean
}

export interface Transport<Route extends string> {
  /** The result, with or without its envelope, once it is known to have this shape. */
  result<T>(call: Call<Route>, isExpected: (result: unknown) => result is T): Promise<T>
  blob(call: Call<Route>): Promise<Blob>
}

/** For work that takes many requests, which one signal stops. */
export function withSignal<Route extends string>(
  api: Transport<Route>,
  { signal }: CallOptions = {},
): Transport<Route> {
  return {
    result: (call, isExpected) => api.result({ ...call, signal }, isExpected),
    blob: (call) => api.blob({ ...call, signal }),
  }
}

export function createTransport<Route extends string>(
  { baseUrl, token: source, fetch, onWarning }: ClientOptions,
  headerFor: (token: string) => [name: string, value: string],
): Transport<Route> {
  const base = resolveBaseUrl(baseUrl, 'The base URL')
  if (typeof source !== 'function') checked(source)

  async function send<T>(
    call: Call<Route>,
    read: (response: Response) => Promise<T>,
  ): Promise<[T, number]> {
    needFetch()
    const { method, json, signal } = call
    throwIfAborted(signal)
    const token = call.anonymous ? '' : checked(await abortable(currentToken(source), signal))
    const type = json === undefined ? call.content?.type : 'application/json'
    const headers = {
      ...(token && Object.fromEntries([headerFor(token)])),
      ...(type && { 'Content-Type': type }),
    }
    const body = json === undefined ? await call.content?.read(Infinity) : JSON.stringify(json)

    const overTheWire = async <Result>(work: () => Promise<Result>): Promise<Result> => {
      try {
        throwIfAborted(signal)
        return await abortable(work(), signal)
      } catch (error) {
        throwIfAborted(signal)
        throw new ConnectionError(base, error)
      }
    }
    const ask: Ask = (url, init) =>
      overTheWire(() =>
        (fetch ?? globalThis.fetch)(
          new Request(url, { headers, signal: usableSignal(signal), ...init }),
        ),
      )

    const url = base + targetOf(call)
    const response = await (method === 'GET' ? ask(url, {}) : write(ask, url, { method, body }))
    const warnings = response.headers.get(WARNING_HEADER)?.split(', ') ?? []
    for (const id of warnings.filter(isWarning)) onWarning?.(id)
    if (response.ok) return [await overTheWire(() => read(response)), response.status]
    throw refusalOf(response, hide(token, await overTheWire(() => response.text())))
  }

  return {
    async result(call, isExpected) {
      const [text, status] = await send(call, (response) => response.text())
      const body = text ? parseOrKeep(text) : undefined
      const result = withoutEnvelope(body)
      if (isExpected(result)) return result
      throw new TapisError(status, 'The answer is not one that the Tapis API gives.', body)
    },
    blob: async (call) => (await send(call, (response) => response.blob()))[0],
  }
}

function isWarning(id: string): id is Warning {
  return /^[DV]\d+$/.test(id)
}

async function currentToken(source: ClientOptions['token']): Promise<string> {
  return typeof source === 'function' ? source() : source
}

/** Checked here because the error that Headers throws would repeat the token. */
function checked(token: string): string {
  if (fitsInHeader(token)) return token
  throw new TypeError('The token is empty, or does not fit in a header.')
}

function targetOf({ route, params = {}, query = {} }: Call<string>): string {
  const path = route.replace(/{(\w+)}/g, (_match, name: string) =>
    (name === 'path' ? encodePath : encodeURIComponent)(params[name] ?? ''),
  )
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  )
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path
}

function refusalOf({ status, headers }: Response, text: string): TapisError {
  const body = parseOrKeep(text)
  return new TapisError(
    status,
    serverMessage(body) ?? `HTTP ${status}`,
    body,
    retryAfterOf(headers),
  )
}

/** Some gateways repeat a bad token in their error. A very short one would match ordinary text. */
function hide(token: string, text: string): string {
  return token.length < 8 ? text : text.replaceAll(token, 'REDACTED')
}
