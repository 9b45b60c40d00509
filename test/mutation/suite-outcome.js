import { once } from 'node:events'
import { runContract } from 'tapis-pems-kit/contract'

export const account = (username) => ({ username, token: `${username}-token` })

/** A report's `outcome`, with every flag, and stopping at the first failure. */
export async function suiteOutcome(api, createMock) {
  const fixture = {
    version: 1,
    users: ['operator', 'ada', 'ben', 'cy'].map((username) => ({ username })),
    systems: [
      {
        id: 'lab',
        owner: api === 'v3' ? 'ada' : 'operator',
        public: true,
        v3: { systemPermissions: { ben: ['READ'] } },
        items: [{ path: '/ada', type: 'dir', owner: 'ada' }],
      },
    ],
  }
  const stop = new AbortController()
  const run = runContract({
    api,
    fetch: createMock({ profile: 'service', fixture }).fetch,
    system: 'lab',
    dir: '/ada',
    owner: account('ada'),
    grantee: account('ben'),
    stranger: account('cy'),
    allowPublic: true,
    allowSystem: true,
    timeoutMs: 1000,
    signal: stop.signal,
    onResult: ({ status }) => status === 'failed' && stop.abort(),
  })
  // The clean-up of a faulty mock can wait in vain, and its outcome no longer matters.
  const report = await Promise.race([run, once(stop.signal, 'abort')])
  return stop.signal.aborted ? 'violated' : report.outcome
}
