import { Refusal } from '../base/refusal.js'
import { isOn, parseParams, percentDecode } from '../base/url.js'
import { quote } from '../base/values.js'
import type { Backend, Incoming } from '../http/api.js'
import { mediaTypeOf } from '../http/body.js'
import { MULTIPART } from '../http/multipart.js'
import type { Reply } from '../http/reply.js'
import { handlerFor, type RawRequest, wrongMethod } from '../http/request.js'
import { PUBLIC } from '../model/grants.js'
import type { Handler } from './call.js'
import type { Difference } from './profiles/differences.js'
import type { Profile } from './profiles/profile.js'
import { renderBadToken, renderRefusal, renderSuccess } from './render.js'
import { performAction } from './routes/actions.js'
import { deleteFile } from './routes/delete.js'
import { downloadFile, downloadPublicFile } from './routes/download.js'
import { listHistory } from './routes/history.js'
import { listFiles } from './routes/listings.js'
import { dropPermissions, grantPermission, listPermissions } from './routes/pems.js'
import { getProfiles } from './routes/profiles.js'
import { getRoles, ROLES_PATH, removeRoles, setRole } from './routes/roles.js'
import { getSystems } from './routes/systems.js'
import { issueToken } from './routes/token.js'
import { uploadFile } from './routes/upload.js'

interface Route {
  prefix: string
  /** What the rest of the path must look like, where routes share a prefix. */
  tail?: RegExp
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
  { prefix: '/files/v2/history', methods: { GET: listHistory } },
  { prefix: '/files/v2/download', methods: { GET: downloadPublicFile }, open: true },
  {
    prefix: '/systems/v2',
    tail: ROLES_PATH,
    methods: { GET: getRoles, POST: setRole, DELETE: removeRoles },
  },
  { prefix: '/systems/v2', tail: /^(\/+[^/]+)?\/*$/, methods: { GET: getSystems } },
  { prefix: '/profiles/v2', methods: { GET: getProfiles } },
  { prefix: '/token', methods: { POST: issueToken }, open: true },
]

/** The parts of a host that the mock answers for, whether or not it has the route. */
export const API_PREFIXES: readonly string[] = [
  ...new Set(ROUTES.map(({ prefix }) => prefix.split('/', 3).join('/'))),
  // Listings link to this, and a link must not lead out of the mock.
  '/meta/v2/data',
]

export function answer(profile: Profile, backend: Backend, incoming: Incoming<Difference>): Reply {
  const { request, body, identity, trace } = incoming
  try {
    const path = request.path.replace(/^\/+/, '/')
    const route = routeOf(path)
    if (!route.open && identity.username === undefined) return renderBadToken(identity.problem)
    const caller = route.open ? PUBLIC : (identity.username ?? PUBLIC)

    const handle = handlerFor(route.methods, request.method)
    if (!handle) throw wrongMethod(route.methods, request.method)
    const rest = percentDecode(path.slice(route.prefix.length), 'the path')
    const query = parseParams(request.search, 'the query')
    const origin = backend.publicUrl ?? request.origin
    const result = handle({ backend, profile, request, body, query, rest, origin, caller, trace })
    trace.changed = !route.open && request.method !== 'GET' && request.method !== 'HEAD'
    return 'headers' in result ? result : renderSuccess(profile, result, query)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const query = new URLSearchParams(request.search)
    const silent = isOn(query, 'naked') && !profile.explainsNakedErrors
    return renderRefusal(error, { silent, pretty: isOn(query, 'pretty') })
  }
}

function routeOf(path: string): Route {
  const route = ROUTES.find(
    ({ prefix, tail = /^($|\/|%2f)/i }) =>
      path.startsWith(prefix) && tail.test(path.slice(prefix.length)),
  )
  if (route) return route
  const known = [...new Set(ROUTES.map(({ prefix }) => prefix))].join(', ')
  throw new Refusal(404, `The mock has no route ${quote(path)}. It has ${known}.`)
}

export function isUpload(request: RawRequest): boolean {
  const isMedia = request.method === 'POST' && /^\/+files\/v2\/media/.test(request.path)
  return isMedia && mediaTypeOf(request) === MULTIPART
}
