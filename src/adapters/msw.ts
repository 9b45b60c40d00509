// A namespace import, since msw 1 has no `http` and a named import would fail with no word of why.

import * as msw from 'msw'
import { abortable } from '../base/abort.js'
import { Refusal } from '../base/refusal.js'
import { resolveBaseUrl } from '../base/url.js'
import { escapeRegExp, quote } from '../base/values.js'
import { allowOrigin, preflight } from '../http/cors.js'
import { fromFetch, needFetch, toResponse } from '../http/fetch.js'
import { DroppedConnection } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { answers } from '../http/stubs.js'
import { API_NAMES, type ApiName, apiAt, createApis } from '../mock/apis.js'
import { CONTROL_PREFIX } from '../mock/control-routes.js'
import { type Core, coreOf, respondFrom } from '../mock/core.js'
import type { MockNamespace } from '../mock/create-mock.js'
import type { Stub } from '../model/world.js'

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
 * msw handlers that answer from a mock. An unknown route under the API's prefixes, or beside a
 * stub, gets the mock's 404 and never reaches the network.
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
  const core = coreOf(mock)
  const settings = core?.namespaces.settings
  // With a stub for GET /jobs/v2/*, a POST there must not reach the real host either.
  const stubPrefixes = (settings?.world.stubs ?? [])
    .map(({ path }) => path.replace(/\/?[^/]*\*.*/s, ''))
    .filter((prefix) => prefix !== '' && !prefix.startsWith('/v3'))
  const prefixes = [
    ...names.flatMap((name) => apis[name].prefixes),
    ...stubPrefixes,
    CONTROL_PREFIX,
  ]
  const hosts = [baseUrl ?? names.flatMap((name) => HOSTS[name])].flat()
  // Links start with the public URL, so that is the mock's too.
  if (settings?.publicUrl) hosts.push(settings.publicUrl)
  const bases = [...new Set(hosts.map((given) => resolveBaseUrl(given, 'baseUrl')))]
  // Where one base lies below another, the outer one's stubs must not take its requests.
  bases.sort((a, b) => b.length - a.length)

  const warnOnce = api === undefined ? unansweredV3Warning() : undefined
  return bases.map((base) => {
    const route = routeFor(base, prefixes)
    const v3Route = routeFor(base, apis.v3.prefixes)
    const isOn = (pattern: RegExp, { url }: Request): boolean =>
      pattern.test(url.replace(/[?#].*/s, ''))
    // The pattern has no groups: msw decodes what one captures, and fails on "100%.txt".
    const handler = msw.http.all(new RegExp(`^${escapeRegExp(base)}`), ({ request }) =>
      isOn(v3Route, request) && !names.includes('v3')
        ? warnOnce?.()
        : respond(mock, below(base, request)),
    )
    return onlyIf(handler, (request) => {
      if (isOn(route, request)) return true
      if (isOn(v3Route, request)) return warnOnce !== undefined
      return !!core && request.url.startsWith(`${base}/`) && hasStub(core, below(base, request))
    })
  })
}

/**
 * Hides the other requests from a handler. A resolver that returns nothing would still count as a
 * match, and silence `onUnhandledRequest`; early releases of msw 2 take no function as a pattern.
 */
function onlyIf(handler: msw.HttpHandler, wants: (request: Request) => boolean): msw.HttpHandler {
  const run = handler.run.bind(handler)
  handler.run = async (args) => (wants(args.request) ? run(args) : null)
  return handler
}

/** Asked for each request, since a restore can change the stubs, and each namespace has its own. */
function hasStub({ namespaces, chosen }: Core, request: RawRequest): boolean {
  namespaces.catchUp()
  const api = apiAt(namespaces.settings.apis, request.path)
  let stubs: readonly Stub[]
  try {
    stubs = namespaces.select(request, api, chosen).namespace.store.stubs()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // No further namespace can be made, which the mock will say. It would have had these.
    stubs = namespaces.settings.world.stubs
  }
  // A preflight is for whichever method a stub has.
  const isPreflight = request.method === 'OPTIONS'
  return stubs.some((stub) =>
    answers(stub, isPreflight ? { ...request, method: stub.method } : request),
  )
}

/** The mock's routes start at the root, so a base URL's own path moves into the origin. */
function below(base: string, request: Request): RawRequest {
  const sent = fromFetch(request)
  return { ...sent, origin: base, path: (sent.origin + sent.path).slice(base.length) }
}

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

async function respond(mock: Pick<MockNamespace, 'fetch'>, request: RawRequest): Promise<Response> {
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
