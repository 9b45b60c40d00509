import { Refusal } from '../base/refusal.js'
import { parseParams, percentDecode } from '../base/url.js'
import { quote } from '../base/values.js'
import { type Backend, type Incoming, warn } from '../http/api.js'
import { mediaTypeOf } from '../http/body.js'
import { MULTIPART } from '../http/multipart.js'
import type { Reply } from '../http/reply.js'
import { handlerFor, type RawRequest } from '../http/request.js'
import { EVERYONE } from '../model/rows.js'
import { badToken, renderRefusal, V3Refusal } from './answers.js'
import type { Handler } from './call.js'
import { moveOrCopy } from './routes/moving.js'
import { getPermission, grantPermission, revokePermission } from './routes/permissions.js'
import { downloadFile, listFiles } from './routes/reading.js'
import {
  getShares,
  shareWithEveryone,
  shareWithUsers,
  unshareAll,
  unshareWithEveryone,
  unshareWithUsers,
} from './routes/shares.js'
import { createToken, getProfile, getSites, getTenants, listProfiles } from './routes/sign-in.js'
import {
  getSystemShares,
  shareSystem,
  shareSystemWithUsers,
  unshareSystem,
} from './routes/system-access.js'
import {
  getSystemPermissions,
  grantSystemPermissions,
  revokeSystemPermission,
  revokeSystemPermissions,
} from './routes/system-permissions.js'
import { getSystem, listSystems } from './routes/systems.js'
import { deleteFile, makeDirectory, uploadFile } from './routes/writing.js'
import { endsLikeSpec } from './rules/paths.js'
import type { Signer } from './signer.js'
import type { Surprise } from './surprises.js'

interface Route {
  /** Matches the path after `/v3/`, as it was sent. */
  pattern: RegExp
  methods: Record<string, Handler>
  /** The content type of each method that takes no other. */
  consumes?: Record<string, string>
  /** By default a route of Files or Systems, which needs a token. */
  service?: 'sign-in' | 'open'
}

const JSON_TYPE = 'application/json'

/** `:` is one segment, and `*` is a file's path with its slash, which may both be left out. */
function at(template: string): RegExp {
  return new RegExp(`^${template.replaceAll(':', '([^/]+)').replace('*', '(?:/(.*))?')}/?$`)
}

const ROUTES: readonly Route[] = [
  {
    pattern: /^files\/permissions\/([^/]+)\/(.*)$/,
    methods: { GET: getPermission, POST: grantPermission, DELETE: revokePermission },
    consumes: { POST: JSON_TYPE },
  },
  {
    pattern: /^files\/ops\/([^/]+)\/(.+)$/,
    methods: { GET: listFiles, POST: uploadFile, PUT: moveOrCopy, DELETE: deleteFile },
    consumes: { POST: MULTIPART, PUT: JSON_TYPE },
  },
  {
    pattern: /^files\/ops\/([^/]+)\/$/,
    methods: { GET: listFiles, POST: makeDirectory, DELETE: deleteFile },
    consumes: { POST: JSON_TYPE },
  },
  {
    pattern: at('files/ops/:'),
    methods: { GET: listFiles, POST: makeDirectory },
    consumes: { POST: JSON_TYPE },
  },
  { pattern: at('files/content/:*'), methods: { GET: downloadFile } },
  { pattern: at('files/share/:*'), methods: { GET: getShares, POST: shareWithUsers } },
  { pattern: at('files/unshare/:*'), methods: { POST: unshareWithUsers } },
  { pattern: at('files/share_public/:*'), methods: { POST: shareWithEveryone } },
  { pattern: at('files/unshare_public/:*'), methods: { POST: unshareWithEveryone } },
  { pattern: at('files/unshare_all/:*'), methods: { POST: unshareAll } },

  { pattern: at('systems'), methods: { GET: listSystems } },
  { pattern: at('systems/:'), methods: { GET: getSystem } },
  { pattern: at('systems/share/:'), methods: { GET: getSystemShares, POST: shareSystemWithUsers } },
  { pattern: at('systems/unshare/:'), methods: { POST: unshareSystem } },
  {
    pattern: at('systems/share_public/:'),
    methods: { POST: (call) => shareSystem(call, [EVERYONE]) },
  },
  {
    pattern: at('systems/unshare_public/:'),
    methods: { POST: (call) => unshareSystem(call, [EVERYONE]) },
  },
  {
    pattern: at('systems/perms/:/user/:'),
    methods: { GET: getSystemPermissions, POST: grantSystemPermissions },
  },
  { pattern: at('systems/perms/:/user/:/revoke'), methods: { POST: revokeSystemPermissions } },
  { pattern: at('systems/perms/:/user/:/:'), methods: { DELETE: revokeSystemPermission } },

  { pattern: at('oauth2/tokens'), methods: { POST: createToken }, service: 'open' },
  { pattern: at('oauth2/userinfo'), methods: { GET: getProfile }, service: 'sign-in' },
  { pattern: at('oauth2/profiles'), methods: { GET: listProfiles }, service: 'sign-in' },
  { pattern: at('oauth2/profiles/:'), methods: { GET: getProfile }, service: 'sign-in' },
  { pattern: /^tenants(?:\/([^/]+))?\/?$/, methods: { GET: getTenants }, service: 'open' },
  { pattern: /^sites(?:\/([^/]+))?\/?$/, methods: { GET: getSites }, service: 'open' },
]

export function isUpload(request: RawRequest): boolean {
  return (
    request.method === 'POST' &&
    /^\/+v3\/files\/ops\//.test(request.path) &&
    mediaTypeOf(request) === MULTIPART
  )
}

export function answer(
  signer: Signer,
  backend: Backend,
  incoming: Incoming<Surprise>,
): Reply | Promise<Reply> {
  const refuse = (error: unknown): Reply => {
    if (error instanceof Refusal) return renderRefusal(error)
    throw error
  }
  try {
    const reply = dispatch(signer, backend, incoming)
    return 'then' in reply ? reply.catch(refuse) : reply
  } catch (error) {
    return refuse(error)
  }
}

function dispatch(
  signer: Signer,
  backend: Backend,
  incoming: Incoming<Surprise>,
): Reply | Promise<Reply> {
  const { request, body, isStale, trace } = incoming
  const path = request.path.replace(/^\/+v3\/?/, '')
  const route = ROUTES.find(({ pattern }) => pattern.test(path))
  if (!route) {
    if (path.startsWith('files/perms/')) warn(incoming, ['V21'])
    throw new V3Refusal(
      404,
      `HTTP 404 Not Found. The mock has no route ${quote(request.path)}. Of v3 it has file permissions, shares, operations and content; system look-ups, permissions and shares; and sign-in.`,
    )
  }
  const handle = handlerFor(route.methods, request.method)
  if (!handle) {
    throw new V3Refusal(
      500,
      `HTTP 405 Method Not Allowed. The mock has no ${request.method} here, only ${Object.keys(route.methods).join(', ')}.`,
    )
  }
  const type = mediaTypeOf(request)
  const wanted = route.consumes?.[request.method]
  if (type && wanted && type !== wanted) {
    throw new V3Refusal(501, `HTTP 415 Unsupported Media Type. Send ${wanted}.`)
  }

  const caller = callerOf(route, incoming)
  const [, ...captured] = route.pattern.exec(path) ?? []
  const params = captured
    .filter((text) => text !== undefined)
    .map((text) => percentDecode(text, 'the path'))
  const query = parseParams(request.search, 'the query')
  const reply = handle({ backend, request, body, query, params, caller, isStale, signer, trace })
  if (trace.changed && path.startsWith('files/') && /^ +$/.test(params[1] ?? '')) {
    warn(incoming, ['V20'])
  }
  return reply
}

function callerOf({ service, methods }: Route, incoming: Incoming<Surprise>): string {
  const { request, identity } = incoming
  if (service === 'open') return ''
  if (!service && endsLikeSpec(request.path)) {
    warn(incoming, ['V19'])
    const cause = 'A URL that ends like the spec of the service skips its token check.'
    const isChecked =
      handlerFor(methods, request.method) === listFiles ||
      /\/v3\/files\/(un)?share/.test(request.path)
    throw isChecked
      ? new V3Refusal(400, `TAPIS_INVALID_THREADLOCAL_VALUE ${cause}`, 'check')
      : new V3Refusal(500, cause)
  }
  if (identity.username === undefined) throw badToken(identity.problem, service)
  const header = ['X-Tapis-User', 'X-Tapis-Tenant'].find((name) =>
    request.header(name.toLowerCase()),
  )
  if (header && !service) {
    throw new V3Refusal(
      401,
      `TAPIS_SECURITY_UNEXPECTED_HEADER Only a service may send ${header}.`,
      'filter',
    )
  }
  return identity.username
}
