import { Refusal } from '../base/refusal.js'
import { parseParams, percentDecode } from '../base/url.js'
import { quote } from '../base/values.js'
import type { Backend, Incoming } from '../http/api.js'
import type { Reply } from '../http/reply.js'
import { PUBLIC } from '../model/grants.js'
import type { Handler } from './call.js'
import type { Difference } from './profiles/differences.js'
import type { Profile } from './profiles/profile.js'
import { isOn } from './query.js'
import { renderBadToken, renderRefusal, renderSuccess } from './render.js'
import { downloadFile, downloadPublicFile } from './routes/download.js'
import { listFiles } from './routes/listings.js'
import { deleteFile, performAction, uploadFile } from './routes/media.js'
import { dropPermissions, grantPermission, listPermissions } from './routes/pems.js'
import { getProfiles } from './routes/profiles.js'
import { issueToken } from './routes/token.js'

interface Route {
  prefix: string
  methods: Record<string, Handler>
  /** Needs no bearer token. */
  open?: boolean
}

// Prefixes rather than patterns: all that follows one is a file's path, which must be decoded
// exactly once and may hold any character.
const ROUTES: readonly Route[] = [
  {
    prefix: '/files/v2/pems',
    methods: { GET: listPermissions, POST: grantPermission, DELETE: dropPermissions },
  },
  { prefix: '/files/v2/listings', methods: { GET: listFiles } },
  {
    prefix: '/files/v2/media',
    methods: { GET: downloadFile, POST: uploadFile, PUT: performAction, DELETE: deleteFile },
  },
  { prefix: '/files/v2/download', methods: { GET: downloadPublicFile }, open: true },
  { prefix: '/profiles/v2', methods: { GET: getProfiles } },
  { prefix: '/token', methods: { POST: issueToken }, open: true },
]

/** The parts of a host that the mock answers for, whether or not it has the route. */
export const API_PREFIXES: readonly string[] = [
  ...new Set(ROUTES.map(({ prefix }) => prefix.split('/', 3).join('/'))),
]

export async function answer(
  profile: Profile,
  backend: Backend,
  incoming: Incoming<Difference>,
): Promise<Reply> {
  const { request, url, identity, trace } = incoming
  try {
    const path = url.pathname.replace(/^\/+/, '/')
    const route = routeOf(path)
    if (!route.open && identity.username === undefined) return renderBadToken(identity.problem)
    const caller = route.open ? PUBLIC : (identity.username ?? PUBLIC)

    const handle = handlerOf(route, request.method)
    const rest = percentDecode(path.slice(route.prefix.length), 'the path')
    const query = parseParams(url.search, 'the query')
    const origin = backend.publicUrl ?? url.origin
    const result = await handle({ backend, profile, request, query, rest, origin, caller, trace })
    return 'headers' in result ? result : renderSuccess(profile, result, query)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const silent = isOn(url.searchParams, 'naked') && !profile.explainsNakedErrors
    return renderRefusal(error, { silent, pretty: isOn(url.searchParams, 'pretty') })
  }
}

function routeOf(path: string): Route {
  const route = ROUTES.find(
    ({ prefix }) => path.startsWith(prefix) && /^($|\/|%2f)/i.test(path.slice(prefix.length)),
  )
  if (route) return route
  const known = ROUTES.map(({ prefix }) => prefix).join(', ')
  throw new Refusal(404, `The mock has no route ${quote(path)}. It has ${known}.`)
}

function handlerOf({ methods }: Route, method: string): Handler {
  const handler = Object.hasOwn(methods, method) ? methods[method] : undefined
  if (handler) return handler
  const allowed = Object.keys(methods).join(', ')
  throw new Refusal(405, `${method} is not allowed here. Use ${allowed}.`, { Allow: allowed })
}
