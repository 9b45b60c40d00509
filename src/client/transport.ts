import createOpenApiClient, { type Client } from 'openapi-fetch'
import { encodePath, parseBaseUrl } from '../base/url.js'
import { fitsInHeader } from '../base/values.js'
import { WARNING_HEADER } from '../http/headers.js'
import type { paths } from '../v2/generated.js'
import { type Difference, isDifference } from '../v2/profiles/differences.js'
import { DEFAULT_PAGE_SIZE } from '../v2/wire.js'
import { type Target, toAddress } from './address.js'
import { ConnectionError, serverMessage, TapisError } from './errors.js'
import { parseOrKeep, withoutEnvelope } from './shapes.js'

export interface ClientOptions {
  baseUrl: string
  token: string
  /** By default, the global `fetch`. Pass `mock.fetch` to stay in process. */
  fetch?: (request: Request) => Promise<Response>
  /** Hears each departure from the guide that the mock warns of. */
  onWarning?: (difference: Difference) => void
}

export interface Page {
  limit?: number
  offset?: number
}

export type Api = Client<paths>

export function createApi({ baseUrl, token, fetch, onWarning }: ClientOptions): Api {
  const base = parseBaseUrl(baseUrl, 'The base URL')
  // Checked here because the error that Headers throws would repeat the token.
  if (!fitsInHeader(token)) throw new TypeError('The token is empty, or does not fit in a header.')

  return createOpenApiClient<paths>({
    baseUrl: base,
    headers: { Authorization: `Bearer ${token}` },
    // A file's path keeps its slashes, where openapi-fetch would escape them.
    pathSerializer: (template, values) =>
      template.replace(/{(\w+)}/g, (_match, name: string) =>
        name === 'path'
          ? encodePath(String(values[name]))
          : encodeURIComponent(String(values[name])),
      ),
    async fetch(request) {
      const response = await (fetch ?? globalThis.fetch)(request).catch((error: unknown) => {
        throw new ConnectionError(base, error)
      })
      const warnings = response.headers.get(WARNING_HEADER)?.split(', ') ?? []
      for (const id of warnings.filter(isDifference)) onWarning?.(id)
      if (response.ok) return response
      const body = parseOrKeep((await response.text()).replaceAll(token, hide))
      throw new TapisError(response.status, serverMessage(body) ?? `HTTP ${response.status}`, body)
    },
  })
}

/** Some gateways repeat a bad token in their error. A very short one would match ordinary text. */
function hide(token: string): string {
  return token.length < 8 ? token : 'REDACTED'
}

export function pathOf(target: Target): { systemId: string; path: string } {
  const { system, path } = toAddress(target)
  return { systemId: system, path: path.slice(1) }
}

/** The result of a call, with or without its envelope, once it is known to have this shape. */
export async function resultOf<T>(
  call: Promise<{ data?: string; response: Response }>,
  isExpected: (result: unknown) => result is T,
): Promise<T> {
  const { data, response } = await call
  const body = data ? parseOrKeep(data) : undefined
  const result = withoutEnvelope(body)
  if (isExpected(result)) return result
  throw new TapisError(response.status, 'The answer is not one that the Tapis API gives.', body)
}

/** One page if a limit is given, and otherwise all of them. */
export async function paged<T>(
  { limit, offset }: Page,
  getPage: (page: Page) => Promise<T[]>,
): Promise<T[]> {
  if (limit !== undefined) return getPage({ limit, offset })
  const all: T[] = []
  let previous = ''
  for (;;) {
    const page = await getPage({ limit: DEFAULT_PAGE_SIZE, offset: (offset ?? 0) + all.length })
    const text = JSON.stringify(page)
    if (text === previous)
      throw new TapisError(200, 'The server ignores "offset", so its pages never end.')
    previous = text
    all.push(...page)
    if (page.length < DEFAULT_PAGE_SIZE) return all
  }
}
