// A namespace import, since msw 1 has no `http` and a named import would fail with no word of why.

import * as msw from 'msw'
import { abortable } from '../base/abort.js'
import { resolveBaseUrl } from '../base/url.js'
import { escapeRegExp, quote } from '../base/values.js'
import { allowOrigin, preflight } from '../http/cors.js'
import { fromFetch, needFetch, toResponse } from '../http/fetch.js'
import { DroppedConnection } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { API_NAMES, type ApiName, createApis } from '../mock/apis.js'
import { CONTROL_PREFIX } from '../mock/control-routes.js'
import { coreOf, respondFrom } from '../mock/core.js'
import type { MockNamespace } from '../mock/create-mock.js'

export { type PersistOptions, persist } from './persist.js'

if (!msw.http) {
  throw new Error('tapis-pems-kit/msw needs msw 2 or later. Run: npm install --save-dev msw@2')
}

const HOSTS: Record<ApiName, string[]> = {
  v2: ['https://api.tacc.utexas.edu', 'https://tacc.cloud'],
  v3: ['https://tacc.tapis.io'],
}

/** Which requests `createHandlers` answers. */
export interface HandlerOptions {
  /** Where the API seems to be. By default, TACC's hosts. In a page it may be relative. */
  baseUrl?: string | readonly string[]
  /** By default `v2` alone, which leaves `/v3` to any handlers of your own. */
  api?: ApiName | readonly ApiName[] | 'both'
}

/**
 * msw handlers that answer from a mock. An unknown route under the API's prefixes gets the mock's
 * 404, and never reaches the network.
 * @example
 * const server = setupServer(...createHandlers(createMock()))
 */
export function createHandlers(
  mock: Pick<MockNamespace, 'fetch'>,
  { baseUrl, api }: HandlerOptions = {},
): msw.HttpHandler[] {
  needFetch()
  const names = api === 'both' ? API_NAMES : [api ?? 'v2'].flat()
  if (names.length === 0 || !names.every((name) => API_NAMES.includes(name))) {
    throw new TypeError(`Unknown api ${quote(api)}. Use v2, v3 or both.`)
  }
  const apis = createApis()
  const settings = coreOf(mock)?.namespaces.settings
  const prefixes = [...names.flatMap((name) => apis[name].prefixes), CONTROL_PREFIX]
  // A stub such as /jobs/v2/* lies outside the prefixes of both APIs.
  const stubPrefixes = (settings?.world.stubs ?? [])
    .map(({ path }) => path.replace(/\/?[^/]*\*.*/s, ''))
    .filter((prefix) => prefix !== '' && !prefix.startsWith('/v3'))
  const hosts = [baseUrl ?? names.flatMap((name) => HOSTS[name])].flat()
  // Links start with the public URL, so that is the mock's too.
  if (settings?.publicUrl) hosts.push(settings.publicUrl)
  const bases = [...new Set(hosts.map((given) => resolveBaseUrl(given, 'baseUrl')))]

  const warnOnce = api === undefined ? unansweredV3Warning() : undefined
  return bases.map((base) => {
    const route = routeFor(base, [...prefixes, ...stubPrefixes])
    const v3Route = routeFor(base, apis.v3.prefixes)
    const pattern = warnOnce ? new RegExp(`${route.source}|${v3Route.source}`) : route
    return msw.http.all(pattern, ({ request }) =>
      route.test(request.url.replace(/\?.*/s, ''))
        ? respond(mock, base, fromFetch(request))
        : warnOnce?.(),
    )
  })
}

/** A RegExp with no groups: msw decodes what a pattern captures, and fails on "100%.txt". */
function routeFor(base: string, prefixes: readonly string[]): RegExp {
  const choices = prefixes.map(escapeRegExp).join('|')
  return new RegExp(`^${escapeRegExp(base)}/*(?:${choices})(?:/|%2[fF]|$)`)
}

/** A resolver that returns nothing, which leaves the request to later handlers or the network. */
function unansweredV3Warning(): () => undefined {
  let hasWarned = false
  return () => {
    if (hasWarned) return
    hasWarned = true
    console.warn(
      "tapis-pems-kit did not answer a request to /v3, which may reach the real host. Pass api: 'v3' or api: 'both' to createHandlers, or api: 'v2' to end this warning.",
    )
  }
}

async function respond(
  mock: Pick<MockNamespace, 'fetch'>,
  base: string,
  sent: RawRequest,
): Promise<Response> {
  // The mock's routes start at the root, so a base URL's own path moves into the origin.
  const request = { ...sent, origin: base, path: (sent.origin + sent.path).slice(base.length) }
  const page = request.header('origin') ?? globalThis.location?.origin ?? '*'
  try {
    const reply =
      request.method === 'OPTIONS'
        ? preflight(request)
        : await abortable(respondFrom(mock, request), request.signal)
    return toResponse(allowOrigin(reply, page))
  } catch (error) {
    if (error instanceof DroppedConnection) return Response.error()
    throw error
  }
}
