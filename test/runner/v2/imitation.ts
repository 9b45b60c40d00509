// Fronts that each add one trait of the real service, or of what stands before it, to a fetch.
import { createMock } from '../../../src/index.js'

const partsOf = (url, init) => {
  const [, route, path = ''] =
    /\/files\/v2\/(\w+)\/system\/[^/]+(.*)/.exec(new URL(url).pathname) ?? []
  const body =
    typeof init.body === 'string' && /^{"\w+":.*}$/.test(init.body) ? JSON.parse(init.body) : {}
  const user = /Bearer (.*)-token/.exec(init.headers.Authorization)?.[1]
  return {
    route,
    path: decodeURIComponent(path.replace(/%E0%A4$/, '')),
    body,
    user,
    method: init.method,
  }
}
const itemsOf = (snapshot) => snapshot.systems.flatMap(({ items }) => items)

function edit(mock, where, change) {
  const snapshot = mock.snapshot()
  for (const item of itemsOf(snapshot).filter(({ path }) => where(path)))
    Object.assign(item, change)
  mock.restore(snapshot)
}

/** B2: some items have no record, get no recursive grant, and belong to whoever touches them first. */
export const lateRecords =
  (mock, unrecorded = new Set()) =>
  (next) =>
  async (url, init) => {
    const { route, path, body, user, method } = partsOf(url, init)
    if (route === 'pems' && unrecorded.delete(path))
      edit(mock, (each) => each === path, { owner: method === 'GET' ? 'sysops' : user })
    const response = await next(url, init)
    if (!response.ok) return response
    if (route === 'listings') unrecorded.delete(path)
    if (body.action === 'mkdir') {
      for (const { index } of body.path.matchAll(/\//g))
        unrecorded.add(`${path}/${body.path.slice(0, index)}`)
    }
    if (body.action === 'rename') {
      const top = path.replace(/[^/]*$/, body.path)
      for (const item of itemsOf(mock.snapshot()))
        if (item.path.startsWith(`${top}/`)) unrecorded.add(item.path)
    }
    if (body.recursive && [...unrecorded].some((each) => each.startsWith(`${path}/`)))
      edit(mock, (each) => unrecorded.has(each), { grants: [] })
    return response
  }

/** B1 and B3: a name passes for the parent of every longer one. */
export const byPrefix =
  (mock, reader = 'nryan') =>
  (next) =>
  async (url, init) => {
    const { route, path, user, method } = partsOf(url, init)
    const response = await next(url, init)
    const isLonger = (long, short) =>
      long.startsWith(short) && /^[^/]/.test(long.slice(short.length))
    if (route === 'media' && method === 'DELETE' && response.ok)
      edit(mock, (each) => isLonger(each, path), { grants: [] })
    if (response.status !== 403 || method !== 'GET') return response
    const opens = (grant) =>
      grant.username === user && grant.recursive && /READ|ALL/.test(grant.permission)
    const isOpen = itemsOf(mock.snapshot()).some(
      (item) => isLonger(path, item.path) && item.grants?.some(opens),
    )
    return isOpen
      ? next(url, { ...init, headers: { Authorization: `Bearer ${reader}-token` } })
      : response
  }

export function xmlFault(status, { code, message, description = '' }) {
  const fields = `<ams:code>${code}</ams:code><ams:message>${message}</ams:message><ams:description>${description}</ams:description>`
  const text = `<ams:fault xmlns:ams="http://wso2.org/apimanager/security">${fields}</ams:fault>`
  return new Response(text, { status, headers: { 'Content-Type': 'application/xml' } })
}

export const gateway = (next) => async (url, init) => {
  if (init.method === 'PATCH')
    return xmlFault(403, { code: 900906, message: 'No matching resource found' })
  if (/%2F/i.test(url)) return new Response('<html>Bad request</html>', { status: 400 })
  const response = await next(url, init)
  const { fault } = response.status === 401 ? await response.clone().json() : {}
  return fault ? xmlFault(401, fault) : response
}

export const latin1 = (next) => (url, init) => {
  const hasWideName =
    typeof init.body === 'object' && /[\u4e00-\u9fff]/.test(new TextDecoder().decode(init.body))
  return hasWideName
    ? Response.json({ status: 'error', message: 'Failed', version: '2.2.27' }, { status: 500 })
    : next(url, init)
}

/** The service's own spellings: names unencoded in links, any case for an id, and 404 for a broken escape. */
export const spellings = (next) => async (url, init) => {
  const response = await next(
    url.replace(/system\/[^/]+/, (id) => id.toLowerCase()).replace('%E0%A4', 'x'),
    init,
  )
  const text = (await response.text()).replace(/username\.eq=[^"]*/g, decodeURIComponent)
  return new Response(text || null, { status: response.status, headers: response.headers })
}

/** A path that starts at the root misses the home, where everything is. */
export const homeBelowRoot = (next) => async (url, init) => {
  const isAbsolute =
    /system\/[^/]+\/(\/|%2F)/.test(url) || partsOf(url, init).body.path?.startsWith('/')
  const response = await next(isAbsolute ? url.replace(/system\/[^/]+/, '$&/nowhere') : url, init)
  const text = (await response.text()).replaceAll('"path":"/', '"path":"/home/')
  return new Response(text || null, { status: response.status, headers: response.headers })
}

export function throttled(most, windowMs) {
  let [start, count] = [0, 0]
  return (next) => (url, init) => {
    if (Date.now() - start > windowMs) [start, count] = [Date.now(), 0]
    return ++count > most
      ? xmlFault(503, { code: 900800, message: 'Message Throttled Out' })
      : next(url, init)
  }
}

export function expiring(username, after) {
  let count = 0
  return (next) => (url, init) => {
    const hasExpired = ++count > after && init.headers.Authorization === `Bearer ${username}-token`
    return next(url, hasExpired ? { ...init, headers: { Authorization: 'Bearer expired' } } : init)
  }
}

/** Reads come from a replica that hears each change this much later. */
export function lateReplica(mock, lagMs) {
  const replica = createMock({ profile: 'service', fixture: mock.snapshot() })
  return (next) => (url, init) => {
    if (init.method === 'GET') return replica.fetch(url, init)
    setTimeout(() => replica.fetch(url, { ...init, signal: undefined }), lagMs)
    return next(url, init)
  }
}

/** The first front is the closest to the mock. */
export function behind(mock, ...fronts) {
  const fetch = fronts.reduce((next, front) => front(next), mock.fetch)
  // A client gives its fetch a Request, and the runner a URL with options.
  return async (input, init) => {
    if (!(input instanceof Request)) return fetch(input, init)
    const headers = Object.fromEntries(input.headers)
    const { authorization: Authorization, ...others } = headers
    const body = input.body ? await input.text() : undefined
    const { method, cache } = input
    return fetch(input.url, {
      method,
      cache,
      body,
      headers: { ...others, ...(Authorization && { Authorization }) },
    })
  }
}
