import { createMock } from '../../mock/create-mock.js'
import type { MockOptions } from '../../mock/options.js'
import type { AuthScheme } from './connection.js'
import { Connection } from './connection.js'

/** A connection to a fresh mock, whose answers a server's are compared with. */
export function connectToMock(options: MockOptions, auth: AuthScheme): Connection {
  const { fetch } = createMock(options)
  return new Connection({ url: 'http://localhost', fetch, timeoutMs: 30_000 }, auth)
}
