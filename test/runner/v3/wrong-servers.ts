import { createMock } from '../../../src/index.js'
import { account } from '../../support/contract.js'

const SYSTEM = 'portal.home.nryan'
export const V3_TARGET = {
  api: 'v3',
  system: SYSTEM,
  dir: '/private',
  owner: account('nryan'),
  grantee: account('rclemens'),
}

/** A mock behind a fault, which gets the request in parts and `next`, as for v2. */
export function wrongServer(fault) {
  const mock = createMock({ fixture: 'portal' })
  const memory = new Map()
  return async (url, init) => {
    const { pathname, searchParams } = new URL(url)
    const [, route, encoded] = /^\/v3\/files\/(\w+)\/portal\.home\.nryan(.*)/.exec(pathname) ?? []
    const json = typeof init.body === 'string' ? JSON.parse(init.body) : undefined
    // Only inside the scratch directory, so that the preflight passes.
    if (!route || !`${encoded}${json?.path}`.includes('-tree')) return mock.fetch(url, init)
    const user = init.headers['X-Tapis-Token']?.replace('-token', '')
    const request = {
      method: init.method,
      route,
      path: decodeURIComponent(encoded),
      query: Object.fromEntries(searchParams),
      json,
      user,
    }
    const next = (changes = {}) => {
      const { method, route, path, query, json, user } = { ...request, ...changes }
      const headers = {
        ...(user && { 'X-Tapis-Token': `${user}-token` }),
        'Content-Type': json ? 'application/json' : (init.headers['Content-Type'] ?? ''),
      }
      const target = `/v3/files/${route}/${SYSTEM}${path.split('/').map(encodeURIComponent).join('/')}?${new URLSearchParams(query)}`
      return mock.fetch(target, { method, headers, body: json ? JSON.stringify(json) : init.body })
    }
    const rows = (change) => {
      const snapshot = mock.snapshot()
      const { v3 } = snapshot.systems[0]
      const answer = change(
        Object.assign(v3, { permissions: v3.permissions ?? [], shares: v3.shares ?? [] }),
      )
      mock.restore(snapshot)
      return answer
    }
    const is = (what) => new RegExp(`^(${what})$`).test(`${init.method} ${route}`)
    return (await fault({ ...request, is, next, rows, memory })) || next()
  }
}

const asOwner = (r) => r.next({ user: 'nryan' })
const unchecked =
  (what, when = () => true) =>
  (r) =>
    r.is(what) && r.user === 'rclemens' && when(r) && asOwner(r)
const refused = (what, when) => (r) =>
  r.is(what) && r.user === 'rclemens' && when(r) && r.next({ user: 'jdoe' })
const forgotten = (what) => async (r) => {
  if (!r.is(what)) return undefined
  const before = r.rows((v3) => structuredClone(v3))
  const response = await r.next()
  r.rows((v3) => Object.assign(v3, before))
  return response
}
const afterwards = (what, change) => async (r) => {
  if (!r.is(what)) return undefined
  const response = await r.next()
  if (response.ok) r.rows((v3) => change(v3, r))
  return response
}
const without = (what, table, test) =>
  afterwards(what, (v3, r) =>
    Object.assign(v3, { [table]: v3[table].filter((row) => !test(row, r)) }),
  )
const edited = (what, change) => async (r) => {
  if (!r.is(what)) return undefined
  const response = await r.next()
  return response.ok ? Response.json(change(await response.json())) : response
}
/** Whether the grantee has a row of this kind whose path passes a test against the request's. */
const holds =
  (kind, test = (at, path) => `${path}/`.startsWith(`${at}/`)) =>
  (r) =>
    r.rows(({ permissions, shares }) =>
      (kind === 'SHARE'
        ? shares
        : permissions.filter(({ permission }) => permission === kind)
      ).some((row) => row.username === 'rclemens' && test(row.path, r.path || r.json.path)),
    )
const READING = 'GET ops|GET content'
const isOperation = (name) => (r) => r.json?.operation === name
const depth = (path) => path.split('/').length

export const FAULTS = {
  'sharing a file opens its directory': (r) =>
    r.is('POST share') &&
    r.path.endsWith('shared.txt') &&
    r.next({ path: r.path.replace(/\/[^/]*$/, '') }).then(() => r.next()),
  'a zip is not checked': (r) => r.is('GET content') && r.query.zip && asOwner(r),
  'a listing with a pattern is not checked': (r) =>
    r.is('GET ops') && r.query.pattern && asOwner(r),
  'listing needs no access': unchecked('GET ops'),
  'a recursive listing needs no access': unchecked('GET ops', (r) => r.query.recurse),
  'downloading needs no access': unchecked('GET content'),
  'uploading needs no access': unchecked('POST ops', (r) => !r.json),
  'a mkdir needs no access': unchecked('POST ops', (r) => r.json),
  'deleting needs no access': unchecked('DELETE ops'),
  'a move needs no access': unchecked('PUT ops', isOperation('MOVE')),
  'a copy needs no access': unchecked('PUT ops', isOperation('COPY')),
  'a move checks only its source': unchecked(
    'PUT ops',
    (r) => isOperation('MOVE')(r) && holds('MODIFY')(r),
  ),
  'READ may delete': unchecked('DELETE ops', holds('READ')),
  'a share may upload': unchecked('POST ops', holds('SHARE')),
  'MODIFY may grant': unchecked('POST permissions', holds('MODIFY')),
  'anyone may revoke': unchecked('DELETE permissions'),
  'a share may be passed on': unchecked('POST share', holds('SHARE')),
  'anyone may unshare': unchecked('POST unshare'),
  'anyone may unshare all': unchecked('POST unshare_all'),
  'anyone may see shares': unchecked('GET share'),
  'a download needs no token': (r) => r.is('GET content') && !r.user && asOwner(r),

  'a grant opens a sibling by prefix': unchecked(
    READING,
    holds('READ', (at, path) => path.startsWith(at)),
  ),
  'a share opens a sibling by prefix': unchecked(
    READING,
    holds('SHARE', (at, path) => path.startsWith(at)),
  ),
  'a grant ignores letter case': unchecked(
    READING,
    holds('READ', (at, path) => at.toLowerCase() === path.toLowerCase()),
  ),
  'a grant opens its parent': unchecked(
    READING,
    holds('READ', (at, path) => at.startsWith(path)),
  ),
  'an underscore is a wildcard': unchecked(
    READING,
    holds('MODIFY', (at, path) => at === path.replace('run-', 'run_')),
  ),
  'a grant stops three levels down': refused(
    READING,
    holds('READ', (at, path) => path.startsWith(at) && depth(path) > depth(at) + 3),
  ),
  'a share reaches nothing below': refused(
    READING,
    holds('SHARE', (at, path) => path.startsWith(`${at}/`)),
  ),
  'MODIFY does not read': refused(READING, holds('MODIFY')),
  'the closest grant wins': refused('POST ops', (r) => r.path.includes('/high/low/')),
  'a plus is a space': (r) =>
    r.is('POST permissions') && r.next({ path: r.path.replaceAll('+', ' ') }),

  'a grant is not stored': forgotten('POST permissions'),
  'a revoke is not stored': forgotten('DELETE permissions'),
  'a share is not stored': forgotten('POST share'),
  'an unshare is not stored': forgotten('POST unshare'),
  'unshare_all is not stored': forgotten('POST unshare_all'),
  'a move leaves the grants': forgotten('PUT ops'),
  'a delete leaves the rows': forgotten('DELETE ops'),
  'READ is stored as MODIFY': afterwards('POST permissions', ({ permissions }) =>
    permissions.map((row) => Object.assign(row, { permission: 'MODIFY' })),
  ),
  'only the first user is shared with': (r) =>
    r.is('POST share') &&
    r.json.users?.length > 1 &&
    r.next({ json: { users: r.json.users.slice(0, 1) } }),
  'a revoke clears everyone': without(
    'DELETE permissions',
    'permissions',
    (row, r) => row.path === r.path,
  ),
  "a revoke clears all the user's grants": without(
    'DELETE permissions',
    'permissions',
    (row, r) => row.username === r.query.username,
  ),
  'a revoke also unshares': without(
    'DELETE permissions',
    'shares',
    (row, r) => row.path === r.path,
  ),
  'an unshare clears everyone': without('POST unshare', 'shares', (row, r) => row.path === r.path),
  'an unshare also revokes': without(
    'POST unshare',
    'permissions',
    (row, r) => row.path === r.path,
  ),
  'recurse is ignored': (r) => r.is('POST unshare_all') && r.next({ query: {} }),
  'a copy takes the grants': afterwards('PUT ops', ({ permissions }, { path, json }) =>
    permissions.push(
      ...permissions
        .filter((row) => row.path === path)
        .map((row) => ({ ...row, path: json.newPath })),
    ),
  ),
  'a refused delete is carried out': async (r) => {
    const response = r.is('DELETE ops') && (await r.next())
    if (response.status === 403) await asOwner(r)
    return response
  },
  'access is cached for ever': async (r) => {
    if (!r.is('GET content') || r.user !== 'rclemens') return undefined
    const response = await (r.memory.has(r.path) ? asOwner(r) : r.next())
    if (response.ok) r.memory.set(r.path, true)
    return response
  },

  'a null permission is left out': edited('GET permissions', (body) => ({
    ...body,
    result: { ...body.result, permission: body.result.permission ?? undefined },
  })),
  'the username parameter is ignored': (r) => r.is('GET permissions') && r.next({ query: {} }),
  'shares are never listed': edited('GET share', (body) => ({
    ...body,
    result: { ...body.result, userSet: [] },
  })),
  'there is no envelope': edited('POST permissions', ({ result }) => result),
}
