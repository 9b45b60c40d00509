import { createClient } from '../../src/client/index.js'

export const at = (path, system = 'api.tacc.cloud') => ({ system, path })
export const clientOf = (mock, username = 'nryan') =>
  createClient({ baseUrl: 'http://localhost/', token: `${username}-token`, fetch: mock.fetch })
