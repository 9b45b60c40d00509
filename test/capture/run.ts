import { capture } from '../../src/capture/index.js'

export const run = (fetch, address, username, options = {}) =>
  capture(address, {
    url: 'http://localhost',
    fetch,
    token: `${username}-token`,
    users: [],
    depth: Infinity,
    maxItems: 1000,
    concurrency: 4,
    timeoutMs: 30_000,
    ...options,
  })

/** Who may read and write each captured item, in some mock. */
export function accessIn(mock, scheme, { users, systems: [{ id, items }] }) {
  return items.flatMap(({ path }) =>
    users.map(({ username }) => {
      const { read, write } = mock.explain(`${scheme}://${id}${path}`, username)
      return `${username} ${path} ${read} ${write}`
    }),
  )
}
