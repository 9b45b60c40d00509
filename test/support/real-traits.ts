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

/** These items are listed as symbolic links. The service lists through one that leads to a directory. */
export const symbolicLinks = (paths) =>
  listings((entries) =>
    entries.map((entry) =>
      paths.includes(`/${entry.path}`) ? { ...entry, type: 'symbolic_link' } : entry,
    ),
  )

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
