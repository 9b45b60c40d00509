import { parseJson } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { tryDecode } from '../base/url.js'
import { quote } from '../base/values.js'
import { buildWorld } from '../fixtures/build-world.js'
import { formatFixture } from '../fixtures/format.js'
import { read, readJson } from '../fixtures/read.js'
import { takeSnapshot } from '../fixtures/snapshot.js'
import type { Body } from '../http/body.js'
import { bodyText, jsonObject, readAhead } from '../http/body.js'
import { json, type Reply } from '../http/reply.js'
import { handlerFor, type RawRequest, wrongMethod } from '../http/request.js'
import { AddressError } from '../model/address.js'
import { nameOf, parentOf } from '../model/path.js'
import { apiAt, apiNamed } from './apis.js'
import { checkedQuery, countIn, namespaceNamed } from './control-query.js'
import { explain } from './explain.js'
import type { Namespace } from './namespace.js'
import type { Namespaces } from './namespaces.js'
import { folder, itemNamedIn, overview } from './views.js'

export const CONTROL_PREFIX = '/__mock'

interface ControlCall {
  namespaces: Namespaces
  request: RawRequest
  /** The request's namespace, which is made on first use. */
  current(): Namespace
  query: URLSearchParams
  body: Body
  /** The last segment, where the route ends in `*`. */
  id: string
}

interface ControlRoute {
  /** The query parameters that it knows. By default, only `namespace`. */
  parameters?: readonly string[]
  bodyBytes?: number
  methods: Record<string, (call: ControlCall) => Reply | Promise<Reply>>
}

const ok = (): Reply => json(200, { status: 'ok' })
const done = (): Reply => json(204, undefined)

const ROUTES: Readonly<Record<string, ControlRoute>> = {
  '/health': {
    methods: {
      GET: ({ namespaces }) =>
        json(200, { status: 'ok', profile: namespaces.settings.profileName }),
    },
  },
  '/reset': {
    methods: {
      POST({ namespaces, current }) {
        namespaces.reset(current())
        return ok()
      },
    },
  },
  '/state': {
    bodyBytes: LIMITS.fixtureBytes,
    methods: {
      GET: ({ current }) => ({
        status: 200,
        headers: { 'Content-Type': 'application/json' },
        body: { pieces: formatFixture(takeSnapshot(current().store)) },
      }),
      PUT({ namespaces, current, body }) {
        const world = read(body(), 'body', readJson, buildWorld)
        namespaces.restore(current(), world)
        return ok()
      },
    },
  },
  '/requests': {
    parameters: ['namespace', 'last'],
    methods: {
      GET({ current, query }) {
        const entries = current().log.list()
        const last = countIn(query, 'last')
        return json(200, last > 0 ? entries.slice(-last) : entries)
      },
      DELETE({ current }) {
        current().log.clear()
        return done()
      },
    },
  },
  '/faults': {
    methods: {
      GET: ({ current }) => json(200, current().faults.list()),
      POST: ({ current, body }) =>
        json(201, current().faults.add(jsonObject(bodyText(body()), parseJson))),
      DELETE({ current }) {
        current().faults.clear()
        return done()
      },
    },
  },
  '/faults/*': {
    methods: {
      DELETE({ current, id }) {
        if (current().faults.remove(Number(id))) return done()
        throw new Refusal(404, `There is no fault rule ${quote(id)}.`)
      },
    },
  },
  '/namespaces': { methods: { GET: ({ namespaces }) => json(200, namespaces.names()) } },
  '/namespaces/*': {
    parameters: [],
    methods: {
      DELETE({ namespaces, id }) {
        namespaces.delete(id)
        return done()
      },
    },
  },
  '/explain': {
    parameters: ['namespace', 'address', 'username'],
    methods: {
      GET({ namespaces, current, query }) {
        const address = query.get('address') ?? ''
        const username = query.get('username') ?? ''
        try {
          return json(200, explain(namespaces.settings.apis, current(), address, username))
        } catch (error) {
          throw error instanceof AddressError ? new Refusal(400, error.message) : error
        }
      },
    },
  },
  '/tokens/*': {
    methods: {
      async POST({ namespaces, request, current, id }) {
        const token = await namespaces.settings.apis.v3.mint(current(), request.origin, id)
        return json(201, { token })
      },
    },
  },
  '/console/overview': {
    methods: {
      GET: ({ namespaces, current }) =>
        json(200, overview(current(), namespaces.settings.profileName)),
    },
  },
  '/console/folder': {
    parameters: ['namespace', 'system', 'path', 'limit'],
    methods: {
      GET({ current, query }) {
        const { store } = current()
        const { item } = itemNamedIn(store, query)
        return json(200, folder(store, item, countIn(query, 'limit')))
      },
    },
  },
  '/console/access/*': {
    parameters: ['namespace', 'system', 'path'],
    methods: {
      GET({ namespaces, current, query, id }) {
        const { store } = current()
        const api = apiNamed(namespaces.settings.apis, id)
        const { system, item } = itemNamedIn(store, query)
        return json(200, api.view(current(), system, item))
      },
    },
  },
}

export async function control(
  namespaces: Namespaces,
  request: RawRequest,
  chosen: string | undefined,
): Promise<Reply> {
  const path = request.path.slice(CONTROL_PREFIX.length).replace(/\/$/, '')
  const route = routeAt(path)
  if (!route) throw new Refusal(404, `There is no control route ${quote(request.path)}.`)
  const handle = handlerFor(route.methods, request.method)
  if (!handle) throw wrongMethod(route.methods, request.method)

  const query = checkedQuery(request, route.parameters ?? ['namespace'])
  const name = namespaceNamed(request, query, chosen)
  const body = await readAhead(request, route.bodyBytes ?? LIMITS.bodyBytes)
  // A token names a namespace here too, in either API's header.
  const { apis } = namespaces.settings
  const tokensApi =
    Object.values(apis).findLast((api) => api.tokenOf(request)) ?? apiAt(apis, request.path)
  const current = (): Namespace => namespaces.select(request, tokensApi, name).namespace
  namespaces.catchUp()
  return handle({
    namespaces,
    request,
    current,
    query,
    body,
    id: tryDecode(nameOf(path)) ?? nameOf(path),
  })
}

function routeAt(path: string): ControlRoute | undefined {
  if (!path.startsWith('/')) return undefined
  return ROUTES[path] ?? ROUTES[`${parentOf(path)}/*`]
}
