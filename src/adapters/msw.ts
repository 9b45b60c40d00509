import { type HttpHandler, http } from 'msw'
import { parseBaseUrl } from '../base/url.js'
import { CONTROL_PREFIX } from '../mock/control-routes.js'
import type { MockNamespace } from '../mock/create-mock.js'
import { DroppedConnection } from '../mock/exchange.js'
import { API_PREFIXES } from '../v2/router.js'

export { type PersistOptions, persist } from './persist.js'

const GUIDE_HOSTS = ['https://api.tacc.utexas.edu', 'https://tacc.cloud']

export interface HandlerOptions {
  /** Where the API seems to be. By default, the guide's two hosts. In a page it may be relative. */
  baseUrl?: string | readonly string[]
}

/**
 * msw handlers that answer from a mock. An unknown route under the API's prefixes gets the mock's
 * 404, and never reaches the network.
 * @example
 * const server = setupServer(...createHandlers(createMock()))
 */
export function createHandlers(
  mock: Pick<MockNamespace, 'fetch'>,
  { baseUrl = GUIDE_HOSTS }: HandlerOptions = {},
): HttpHandler[] {
  const prefixes = [...API_PREFIXES, CONTROL_PREFIX].map(escapeRegExp).join('|')
  return [baseUrl].flat().map((given) => {
    const isRelative = given.startsWith('/') && typeof location !== 'undefined'
    const base = parseBaseUrl(isRelative ? location.origin + given : given, 'baseUrl')
    const { origin } = new URL(base)
    // A RegExp with no groups: msw decodes what a pattern captures, and fails on "100%.txt".
    const route = new RegExp(`^${escapeRegExp(base)}/*(?:${prefixes})(?:/|%2[fF]|$)`)
    return http.all(route, async ({ request }) => {
      try {
        return await (base === origin ? mock.fetch(request) : fetchBelow(mock, base, request))
      } catch (error) {
        if (error instanceof DroppedConnection) return Response.error()
        throw error
      }
    })
  })
}

/** The mock's routes start at the root, so a base URL's own path is taken off. */
async function fetchBelow(
  mock: Pick<MockNamespace, 'fetch'>,
  base: string,
  request: Request,
): Promise<Response> {
  const { method, headers, signal } = request
  const body = method === 'GET' || method === 'HEAD' ? undefined : await request.arrayBuffer()
  const url = new URL(base).origin + request.url.slice(base.length)
  return mock.fetch(url, { method, headers, signal, body })
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
