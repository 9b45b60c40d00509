import { afterAll, test as base, beforeAll, describe, type TestAPI } from 'vitest'
import { messageOf, quote } from '../base/values.js'
import { type Client, createClient } from '../client/index.js'
import type { ClientOptions } from '../client/options.js'
import type { V3Client } from '../client/v3/index.js'
import { createV3Client } from '../client/v3/index.js'
import { createMock, type Mock } from '../mock/create-mock.js'
import type { MockOptions } from '../mock/options.js'
import { defaultToken } from '../model/world.js'
import { casesFor, sessionFor, settingsOf } from '../runner/contracts.js'
import type { ContractOptions } from '../runner/options.js'
import { withBaseline } from '../runner/report/report.js'
import { failureLines } from '../runner/report/text.js'
import type { Session } from '../runner/session/session.js'
import { redact } from '../runner/session/transcript.js'
import { listen } from './node/listen.js'
import { checkPeer } from './node/peers.js'

/** False in vitest's browser mode. */
const isNode = globalThis.process?.versions?.node !== undefined

if (isNode) checkPeer('vitest')

/** What a test of `createTest` can ask for. */
export interface MockFixtures {
  /** A fresh mock. */
  mock: Mock
  /** A v2 client for one of the fixture's users, which talks to `mock` in process. */
  clientFor: (username: string) => Client
  /** The same for v3. */
  v3ClientFor: (username: string) => V3Client
  /** The address of `mock` over HTTP. Only a test that asks for it starts a server, which needs Node. */
  url: string
}

/**
 * A vitest `test` whose mocks are made with these options.
 * @example
 * const test = createTest({ profile: 'service', fixture: 'team' })
 */
export function createTest(options: Omit<MockOptions, 'store'> = {}): TestAPI<MockFixtures> {
  return base.extend<MockFixtures>({
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    mock: ({}, use) => use(createMock(options)),
    clientFor: ({ mock }, use) => use((username) => createClient(optionsFor(mock, username))),
    v3ClientFor: ({ mock }, use) => use((username) => createV3Client(optionsFor(mock, username))),
    url: async ({ mock }, use) => {
      needNode('The fixture `url`')
      const server = await listen(mock)
      await use(server.url)
      await server.close()
    },
  })
}

function optionsFor(mock: Mock, username: string): ClientOptions {
  const user = mock.snapshot().users.find((each) => each.username === username)
  if (!user) throw new TypeError(`The fixture has no user ${quote(username)}.`)
  const token = user.token ?? defaultToken(username)
  return { baseUrl: 'http://localhost', token, fetch: mock.fetch }
}

function needNode(what: string): void {
  if (!isNode) throw new Error(`${what} needs Node, so it cannot be used in vitest's browser mode.`)
}

/**
 * vitest's `test`, with a fresh mock each time.
 * @example
 * test('shares a file', async ({ clientFor }) => {
 *   await clientFor('nryan').grant('agave://api.tacc.cloud/nryan/picksumipsum.txt', 'rclemens', 'READ')
 * })
 */
export const test: TestAPI<MockFixtures> = createTest()

/**
 * Declares each contract case as a test.
 * @param later Gives further options that are known only once an earlier `beforeAll` has run. They
 * cannot change which cases there are.
 * @example
 * describeContract({ url, system, dir, owner, grantee })
 */
export function describeContract(
  options: ContractOptions = {},
  later: () => ContractOptions | Promise<ContractOptions> = () => ({}),
): void {
  needNode('describeContract')
  // The runner has time-outs of its own, and clean-up must not be cut short.
  const NO_TIME_OUT = 0
  describe('the Tapis permissions contract', () => {
    const declared = casesFor(options)
    let all = options
    let session: Session | undefined
    let skipped = 0
    beforeAll(async () => {
      all = { ...options, ...(await later()) }
      const settings = settingsOf(all)
      if (JSON.stringify(casesFor(all)) !== JSON.stringify(declared)) {
        throw new TypeError(
          'The tests are declared by now, so give api, only, sequences and seed in the first argument of describeContract.',
        )
      }
      session = sessionFor(settings)
      all.onStart?.({ cases: declared.length, atRisk: session.atRisk })
      await session.open().catch((error: unknown) => {
        throw new Error(redact(settings, messageOf(error)))
      })
    }, NO_TIME_OUT)
    afterAll(async () => {
      const leftovers = (await session?.close()) ?? []
      if (leftovers.length > 0) throw new Error(`Left over: ${leftovers.join('; ')}`)
      if (skipped === declared.length) throw new Error('Every selected case was skipped.')
    }, NO_TIME_OUT)

    for (const runnable of declared) {
      base(`${runnable.id}: ${runnable.title}`, { timeout: NO_TIME_OUT }, async ({ skip }) => {
        const result = await session?.run(runnable)
        if (result) all.onResult?.(withBaseline(result, all.baseline))
        if (result?.status === 'passed') return
        if (result?.status === 'skipped') {
          skipped++
          skip(result.reason)
        }
        if (result?.failure && all.baseline?.includes(result.id)) {
          skip('known to fail, by the baseline')
        }
        throw new Error(
          result?.failure
            ? failureLines(result.failure).join('\n')
            : `Could not run: ${result?.reason}`,
        )
      })
    }
  })
}
