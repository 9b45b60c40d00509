export const PROFILES = ['guide', 'service'] as const
export const SYSTEM = 'api.tacc.cloud'
export const FILE = '/nryan/picksumipsum.txt'
export const DIR = '/nryan/directory'

export function urlOf(service, path, system = SYSTEM) {
  return `/files/v2/${service}/system/${system}${path.split('/').map(encodeURIComponent).join('/')}`
}

/** An entry as `name rw- recursive`. */
export function short({ username, permission: { read, write, execute }, recursive }) {
  const bits = `${read ? 'r' : '-'}${write ? 'w' : '-'}${execute ? 'x' : '-'}`
  return `${username} ${bits}${recursive ? ' recursive' : ''}`
}

/** Raw requests as one user, with the answer already read. */
export function as(mock, username, system = SYSTEM) {
  async function send(method, target, body?, headers = {}) {
    const isJson = body !== undefined && Object.getPrototypeOf(body) === Object.prototype
    const response = await mock.fetch(target, {
      method,
      headers: {
        ...(username && { Authorization: `Bearer ${username}-token` }),
        ...((isJson || typeof body === 'string') && { 'Content-Type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
      duplex: 'half',
    })
    const bytes = new Uint8Array(await response.arrayBuffer())
    const text = new TextDecoder().decode(bytes)
    const json =
      response.headers.get('content-type')?.includes('json') && text ? JSON.parse(text) : undefined
    const result = json?.status === 'success' ? json.result : json
    const warnings = response.headers.get('x-mock-warning')
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text,
      json,
      result,
      warnings,
    }
  }
  const at = (service, path) => urlOf(service, path, system)
  const get = (path, query = '') => send('GET', at('pems', path) + query)
  return {
    send,
    get,
    list: async (path, query = '') => (await get(path, query)).result.map(short),
    grant: (path, username, permission, recursive?) =>
      send('POST', at('pems', path), { username, permission, recursive }),
    drop: (path, query = '') => send('DELETE', at('pems', path) + query),
    listing: (path, query = '') => send('GET', at('listings', path) + query),
    download: (path, headers = {}) => send('GET', at('media', path), undefined, headers),
    mkdir: (path, name) => send('PUT', at('media', path), { action: 'mkdir', path: name }),
    put: (path, action, to) => send('PUT', at('media', path), { action, path: to }),
    history: async (path) =>
      (await send('GET', at('history', path))).result.map(
        ({ status, createdBy }) => `${status} ${createdBy}`,
      ),
    remove: (path) => send('DELETE', at('media', path)),
    upload(path, name, content: BlobPart = 'content', fields = {}) {
      const form = new FormData()
      form.set('fileToUpload', new Blob([content]), name)
      for (const [key, value] of Object.entries(fields)) form.set(key, value)
      return send('POST', at('media', path), form)
    },
  }
}

/** The stored grants of a snapshot, by path, for the items that have any. */
export function storedGrants(mock, system = SYSTEM) {
  const { items } = mock.snapshot().systems.find(({ id }) => id === system)
  const spell = (grant) =>
    `${grant.username} ${grant.permission}${grant.recursive ? ' recursive' : ''}`
  return Object.fromEntries(
    items.filter((item) => item.grants).map((item) => [item.path, item.grants.map(spell)]),
  )
}
