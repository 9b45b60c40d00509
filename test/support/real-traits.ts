// Fronts that give a mock's fetch the traits of the real services that a helper must not trip over.
// Those of v2's records and prefixes are in ../runner/v2/imitation.ts.

export const noWarnings = (next) => async (url, init) => {
  const response = await next(url, init)
  const headers = new Headers(response.headers)
  headers.delete('X-Mock-Warning')
  return new Response(response.body, { status: response.status, headers })
}

/** Changes each entry of a v3 listing, or adds to the listing. */
export const listings = (change) => (next) => async (url, init) => {
  const response = await next(url, init)
  if (!response.ok || init.method !== 'GET' || !url.includes('/v3/files/ops/')) return response
  const body = await response.json()
  return Response.json({ ...body, result: change(body.result, new URL(url)) })
}

/** A link's own size and date, which its parent's listing shows. Its own listing shows its target's. */
const LINK = { size: 11, lastModified: '2020-02-02T02:02:02Z' }

/** These items are listed as symbolic links. The service lists through one that leads to a directory. */
export const symbolicLinks = (paths) =>
  listings((entries, url) =>
    entries.map((entry) => {
      if (!paths.includes(`/${entry.path}`)) return entry
      const isOwn = decodeURIComponent(url.pathname).replace(/^(\/[^/]+){4}\/+/, '') === entry.path
      return { ...entry, type: 'symbolic_link', ...(!isOwn && LINK) }
    }),
  )

/** These items are links on v2: a `file` in the parent's listing, and the target in their own. */
export const v2Links = (paths) => (next) => async (url, init) => {
  const response = await next(url, init)
  if (!response.ok || !url.includes('/files/v2/listings/')) return response
  const startsWithItself = !Number(new URL(url).searchParams.get('offset'))
  const asFile = { type: 'file', format: 'raw', length: LINK.size }
  const change = (entries) =>
    entries.map((entry, index) => {
      const isOwn = startsWithItself && index === 0
      return paths.includes(entry.path) && !isOwn ? { ...entry, ...asFile } : entry
    })
  const body = await response.json()
  const changed = Array.isArray(body) ? change(body) : { ...body, result: change(body.result) }
  return Response.json(changed)
}

/** Every directory below this one holds the same directories again, without end. */
export const endless = (top, names) => (next) => (url, init) => {
  const [, path] = /\/v3\/files\/ops\/[^/]+([^?]*)/.exec(url) ?? []
  if (init.method !== 'GET' || !path?.startsWith(top)) return next(url, init)
  const result = names.map((name) => ({
    name,
    path: `${path}/${name}`.slice(1),
    type: 'dir',
    size: 4096,
    lastModified: null,
  }))
  return Promise.resolve(Response.json({ status: 'success', result }))
}
