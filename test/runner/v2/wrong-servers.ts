import { createMock } from '../../../src/index.js'

/**
 * A mock behind a fault. The fault gets the request in parts, and `next`, which asks the mock with
 * any of those parts replaced. Where it returns nothing, the request is answered correctly.
 */
export function wrongServer(profile, fault) {
  const mock = createMock({ profile })
  const memory = new Map()
  return async (url, init) => {
    const { pathname, searchParams } = new URL(url)
    const [, route, path] = /^\/files\/v2\/(\w+)\/system\/api\.tacc\.cloud(.*)/.exec(pathname) ?? []
    if (!route) return mock.fetch(url, init)
    const body =
      typeof init.body === 'string' && /^{"\w+":.*}$/.test(init.body)
        ? JSON.parse(init.body)
        : undefined
    const user = /Bearer (.*)-token/.exec(init.headers.Authorization)?.[1]
    const request = {
      method: init.method,
      route,
      path,
      query: Object.fromEntries(searchParams),
      body,
      user,
    }
    const next = (changes = {}) => {
      const { method, route, path, query, body, user, server = mock } = { ...request, ...changes }
      return server.fetch(
        `/files/v2/${route}/system/api.tacc.cloud${path}?${new URLSearchParams(query)}`,
        {
          method,
          headers: {
            ...init.headers,
            ...(user && { Authorization: `Bearer ${user}-token` }),
            ...(changes.body && { 'Content-Type': 'application/json' }),
          },
          body: ['GET', 'DELETE'].includes(method)
            ? undefined
            : (body && JSON.stringify(body)) || init.body,
        },
      )
    }
    const is = (method) => route === 'pems' && init.method === method
    const paths = () => mock.snapshot().systems[0].items.map((item) => item.path)
    return (await fault({ ...request, next, is, profile, mock, memory, paths })) || next()
  }
}

const status = (method, from, to) => async (r) => {
  if (!r.is(method)) return undefined
  const response = await r.next()
  return response.status === from
    ? new Response(response.body, { status: to, headers: response.headers })
    : response
}
const list = (change) => async (r) => {
  if (r.route !== 'pems' || r.query.filter || r.query.pretty) return undefined
  const response = await r.next()
  const body = await response
    .clone()
    .json()
    .catch(() => ({}))
  const entries = body.result ?? body
  if (!Array.isArray(entries)) return response
  const changed = change(entries, r) ?? entries
  return Response.json(body.result ? { ...body, result: changed } : changed, {
    status: response.status,
  })
}
const entries = (change) => list((all, r) => void all.map((entry) => change(entry, r)))
const link = (name, change) =>
  entries(({ _links }) => Object.assign(_links[name], { href: change(_links[name].href) }))
const unchecked = (route, method) => (r) =>
  r.route === route && r.method === method && r.user === 'rclemens' && r.next({ user: 'nryan' })
const ignored = (name) => (r) =>
  r.route === 'pems' &&
  r.next({ query: Object.fromEntries(Object.entries(r.query).filter(([key]) => key !== name)) })
const grantAs = (change) => (r) =>
  r.is('POST') && r.body?.username && r.next({ body: { ...r.body, ...change(r.body) } })
const forgotten = (when) => async (r) => {
  if (!when(r)) return undefined
  const before = r.mock.snapshot()
  const response = await r.next()
  r.mock.restore(before)
  return response
}
/** After a grant, also sets or clears the same user on the paths that `where` picks. */
const spread = (when, where, permission?) => async (r) => {
  if (!r.is('POST') || !r.body || !when(r.body)) return undefined
  const response = await r.next()
  const others = response.ok ? r.paths().filter((path) => where(path, r.path)) : []
  for (const path of others)
    await r.next({
      path: encodeURI(path),
      user: 'nryan',
      body: { ...r.body, permission: permission ?? r.body.permission },
    })
  return response
}
const isRecursiveGrant = ({ recursive, permission }) => recursive === true && permission !== 'NONE'
const depthBelow = (path, top) =>
  path.startsWith(`${top}/`) ? path.slice(top.length).split('/').length - 1 : 0
const holding = (permission, method) => async (r) => {
  if (!r.is(method) || r.user !== 'rclemens') return undefined
  const item = r.mock.snapshot().systems[0].items.find(({ path }) => path === r.path)
  return (
    item?.grants?.some((grant) => grant.username === r.user && grant.permission === permission) &&
    r.next({ user: 'nryan' })
  )
}

export const FAULTS = {
  'a grant answers 200': status('POST', 201, 200),
  'a revoke answers 201': status('POST', 200, 201),
  'a bad body answers 500': status('POST', 400, 500),
  'a refused list answers 404': status('GET', 403, 404),
  'a refused drop answers 401': status('DELETE', 403, 401),
  'a missing item answers 403': status('POST', 404, 403),

  'execute is always false': entries((entry) =>
    Object.assign(entry.permission, { execute: false }),
  ),
  'read is always true': entries((entry) => Object.assign(entry.permission, { read: true })),
  'bits are strings': entries((entry) =>
    Object.assign(entry.permission, { write: `${entry.permission.write}` }),
  ),
  'recursive is always false': entries((entry) => Object.assign(entry, { recursive: false })),
  'internalUsername is missing': entries((entry) =>
    Object.assign(entry, { internalUsername: undefined }),
  ),
  'WRITE_EXECUTE is stored as READ_WRITE': grantAs(
    ({ permission }) => permission === 'WRITE_EXECUTE' && { permission: 'READ_WRITE' },
  ),
  'an unknown permission is stored as READ': grantAs(
    ({ permission }) => permission === 'SUPER' && { permission: 'READ' },
  ),
  'a long username is cut short': grantAs(({ username }) => ({ username: username.slice(0, 32) })),

  'the self link has no query': link('self', (href) => href.split('?')[0]),
  'the file link leads to listings': link('file', (href) => href.replace('/media/', '/listings/')),
  'the profile link is always the owner': link('profile', (href) =>
    href.replace(/[^/]*$/, 'nryan'),
  ),
  'the profile link has another host': link('profile', (href) =>
    href.replace('localhost', 'elsewhere.invalid'),
  ),
  'links leave spaces unescaped': link('file', (href) => href.replaceAll('%20', ' ')),

  'the owner is not listed': list((all, r) =>
    r.is('GET') ? all.filter(({ username }) => username !== 'nryan') : all,
  ),
  'the list is reversed': list((all) => all.reverse()),
  'a grantee sees only their own entry': list((all, r) =>
    r.is('GET') && r.user === 'rclemens' ? all.slice(-1) : all,
  ),
  'limit is ignored': ignored('limit'),
  'offset is ignored': ignored('offset'),
  'permission.eq is ignored': ignored('permission.eq'),
  'username.eq is ignored': ignored('username.eq'),
  'filter is ignored': ignored('filter'),
  'pretty is ignored': ignored('pretty'),
  'recursive is ignored on a DELETE': ignored('recursive'),
  'a plus is read as a space': (r) => r.next({ path: r.path.replaceAll('+', '%20') }),
  'a path is decoded twice': (r) =>
    r.route === 'pems' && r.next({ path: r.path.replaceAll('%2525', '%25') }),

  'listing needs no READ': unchecked('pems', 'GET'),
  'granting needs no WRITE': unchecked('pems', 'POST'),
  'dropping needs no WRITE': unchecked('pems', 'DELETE'),
  'downloading needs no READ': unchecked('media', 'GET'),
  'deleting needs no WRITE': unchecked('media', 'DELETE'),
  'browsing needs no READ': unchecked('listings', 'GET'),
  'WRITE implies READ': holding('WRITE', 'GET'),
  'READ_EXECUTE may drop': holding('READ_EXECUTE', 'DELETE'),
  'a DELETE needs no token': (r) => r.is('DELETE') && !r.user && r.next({ user: 'nryan' }),

  'a grant is acknowledged but not stored': forgotten(
    (r) => r.is('POST') && r.body?.permission === 'EXECUTE',
  ),
  'a revoke is acknowledged but not stored': forgotten(
    (r) => r.is('POST') && r.body?.permission === 'NONE',
  ),
  'a drop is acknowledged but not stored': forgotten((r) => r.is('DELETE')),
  "a writer's grant is not stored": forgotten((r) => r.is('POST') && r.user === 'rclemens'),
  'a refused grant is stored all the same': async (r) => {
    const response = r.is('POST') && (await r.next())
    if (response.status === 403) await r.next({ user: 'nryan' })
    return response
  },
  'access is cached after a revoke': async (r) => {
    if (!r.is('GET') || r.user !== 'rclemens') return undefined
    const response = await r.next(r.memory.has(r.path) ? { user: 'nryan' } : {})
    if (response.ok) r.memory.set(r.path, true)
    return response
  },
  'a revoke clears everyone': grantAs(
    ({ permission }) => permission === 'NONE' && { username: '*' },
  ),

  'recursive is ignored': grantAs(() => ({ recursive: false })),
  'every grant is recursive': grantAs(() => ({ recursive: true })),
  'a revoke is never recursive': grantAs(
    ({ permission }) => permission === 'NONE' && { recursive: false },
  ),
  'a revoke is always recursive': grantAs(
    ({ permission }) => permission === 'NONE' && { recursive: true },
  ),
  'the text "false" is true': grantAs(({ recursive }) => ({ recursive: Boolean(recursive) })),
  'recursion stops one level down': spread(
    isRecursiveGrant,
    (path, top) => depthBelow(path, top) === 2,
    'NONE',
  ),
  'recursion stops five levels down': spread(
    isRecursiveGrant,
    (path, top) => depthBelow(path, top) === 6,
    'NONE',
  ),
  'recursion skips hidden files': spread(
    isRecursiveGrant,
    (path, top) => path.startsWith(`${top}/.`),
    'NONE',
  ),
  'recursion reaches a sibling by prefix': spread(
    isRecursiveGrant,
    (path, top) => path.startsWith(top) && /^[2.]/.test(path.slice(top.length)),
  ),
  'recursion starts at the parent': spread(
    isRecursiveGrant,
    (path, top) => path === top.replace(/\/top$/, '') && path !== top,
  ),
}

const acting = (action, fault) => (r) => r.method === 'PUT' && r.body?.action === action && fault(r)
const asOwner = (r) => r.user === 'rclemens' && r.next({ user: 'nryan' })
const sendingInstead = (action) => (r) => r.next({ body: { ...r.body, action } })
/** After an action, changes the item that it led to, and all below that. */
const afterwards = (change) => async (r) => {
  const response = await r.next()
  const { path } = (await response.clone().json()).result ?? (await response.clone().json())
  const snapshot = r.mock.snapshot()
  const { items } = snapshot.systems[0]
  for (const item of items.filter((each) => response.ok && `${each.path}/`.startsWith(`${path}/`)))
    change(item, r, items)
  r.mock.restore(snapshot)
  return response
}
const otherProfile = (when) => async (r) => {
  if (!when(r)) return undefined
  const twin = createMock({
    profile: r.profile === 'guide' ? 'service' : 'guide',
    fixture: r.mock.snapshot(),
  })
  const { ok, status } = await r.next({ server: twin })
  const before = r.mock.snapshot()
  const own = await r.next({ user: ok ? 'nryan' : 'unknown' })
  r.mock.restore(ok ? twin.snapshot() : before)
  return ok ? own : Response.json({ status: 'error', message: 'No', version: '2.2.27' }, { status })
}

/** Each with the cases that must catch it. */
export const FILE_FAULTS = {
  'a move is a copy': ['move', acting('move', sendingInstead('copy'))],
  'a copy is a move': ['copy', acting('copy', sendingInstead('move'))],
  'a move needs no WRITE': ['move', acting('move', asOwner)],
  'a rename needs no WRITE': ['rename', acting('rename', asOwner)],
  'a copy needs no access': ['copy', acting('copy', asOwner)],
  'a move drops the grants': [
    'move',
    acting(
      'move',
      afterwards((item) => delete item.grants),
    ),
  ],
  'a rename drops the grants': [
    'rename',
    acting(
      'rename',
      afterwards((item) => delete item.grants),
    ),
  ],
  'a rename takes the ownership': [
    'rename',
    acting(
      'rename',
      afterwards((item, r) => Object.assign(item, { owner: r.user })),
    ),
  ],
  'a copy is empty': [
    'copy',
    acting(
      'copy',
      afterwards((item) => delete item.content),
    ),
  ],
  'a copy takes the grants': [
    'copy',
    acting(
      'copy',
      afterwards((item, r, items) =>
        Object.assign(item, { grants: items.find(({ path }) => path === r.path).grants }),
      ),
    ),
  ],
  'a directory is renamed by the other rules': [
    'D13',
    otherProfile((r) => r.body?.action === 'rename'),
  ],
  'a destination is judged by the other rules': [
    'D14',
    otherProfile((r) => r.body?.action === 'copy'),
  ],
  'items are made by the other rules': [
    'D15',
    otherProfile((r) => r.route === 'media' && r.method !== 'GET' && r.method !== 'DELETE'),
  ],
  'an upload is judged by the other rules': [
    'D16',
    otherProfile((r) => r.route === 'media' && r.method === 'POST'),
  ],
  'a tree is copied by the other rules': ['D17', otherProfile((r) => r.body?.action === 'copy')],
}
