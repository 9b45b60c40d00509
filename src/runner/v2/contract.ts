import { Skip, succeeded } from '../../../contracts/case.js'
import { cases } from '../../../contracts/v2/index.js'
import type { Account, ContractProfile, Kit } from '../../../contracts/v2/kit.js'
import { expectLinks } from '../../../contracts/v2/links.js'
import { fixtures } from '../../fixtures/bundled.js'
import { bearerHeader } from '../../http/tokens.js'
import { createMock } from '../../mock/create-mock.js'
import type { Address } from '../../model/address.js'
import { PUBLIC, WILDCARD, WORLD } from '../../model/grants.js'
import type { AuthScheme, Caller } from '../connection/connection.js'
import { NotStored, SetupFailed } from '../connection/errors.js'
import { until } from '../connection/until.js'
import { fixtureAccount } from '../options.js'
import { ANONYMOUS, callerOf, IMPOSTOR, strangerOf, unmetNeed } from '../suite/helpers.js'
import { loadSpec, type Spec } from '../suite/spec.js'
import type { Contract, RunContext, Suite } from '../suite/suite.js'
import { createAccount, toWire } from './account.js'
import { existingWorkspace } from './existing.js'
import { preflight } from './preflight.js'
import { scratchWorkspace } from './scratch.js'
import { type Move, sequencer } from './sequences.js'
import { checkSpec } from './spec.js'

export const v2Contract: Contract<Kit, Move> = {
  cases,
  sequencer,
  ownMock({ profile }) {
    const fixture = fixtures.default
    fixture.users.push({ username: 'jdoe' })
    const { fetch } = createMock({ fixture, profile: profile === 'service' ? 'service' : 'guide' })
    return { fetch, system: 'api.tacc.cloud', dir: '/nryan', stranger: fixtureAccount('jdoe') }
  },
  auth: ({ system, namedPaths: [path] }) => v2Auth({ system, path }),
  suite: createSuite,
}

export function v2Auth({ system, path }: Address, route: 'pems' | 'listings' = 'pems'): AuthScheme {
  return { headerFor: bearerHeader, probe: toWire(system, { method: 'GET', route, path }).target }
}

function createSuite({ settings, id, ask, askForCleanUp }: RunContext): Suite<Kit> {
  const owner = callerOf(settings.owner, 'OWNER')
  const grantee = callerOf(settings.grantee, 'GRANTEE')
  const nobody = (label: string): string => `pems-${id}-${label}`
  const isMadeUp = (name: string): boolean => name.startsWith(nobody(''))
  const cleaner = createAccount({ ...settings, signal: undefined }, owner, askForCleanUp)
  const workspace = settings.dir
    ? scratchWorkspace(settings, settings.dir, `pems-contract-${id}`, cleaner)
    : existingWorkspace(settings, cleaner, createAccount(settings, grantee, ask), nobody)
  let findings: { enveloped: boolean; profile: ContractProfile; spec: Spec } | undefined

  return {
    get profile() {
      return findings?.profile
    },
    atRisk: workspace.atRisk,
    preamble: workspace.preamble.map((request) => ({
      caller: owner,
      request: toWire(settings.system, request),
    })),
    isShared: () => !!workspace.tidy,
    tidy: async () => workspace.tidy?.(),
    reachesOutside: () => !settings.dir,
    close: workspace.close,
    lacks: (need) => unmetNeed(settings, need) ?? workspace.lacks(need),

    async open() {
      const others = settings.stranger ? [grantee, strangerOf(settings)] : [grantee]
      const plain = (caller: Caller): Account => createAccount(settings, caller, ask)
      const enveloped = await preflight(settings, plain(owner), others.map(plain))
      const detected = enveloped ? 'service' : 'guide'
      const profile = !settings.profile || settings.profile === 'auto' ? detected : settings.profile
      findings = { enveloped, profile, spec: await loadSpec('openapi.yaml') }
      await workspace.open(detected)
    },

    kit(line) {
      if (!findings) throw new Error('The preflight has not passed.')
      const { enveloped, profile, spec } = findings
      const account = (caller: Caller): Account =>
        createAccount(settings, caller, line.ask, (answer) => {
          checkSpec(spec, answer, enveloped)
          if (answer.request.route === 'pems' && succeeded(answer)) {
            expectLinks(settings.system, answer)
          }
        })
      const controlled = [grantee.name, settings.stranger?.username, PUBLIC, WORLD]
      return {
        profile,
        enveloped,
        system: settings.system,
        owner: account(owner),
        grantee: account(grantee),
        get stranger() {
          return account(strangerOf(settings))
        },
        anonymous: account(ANONYMOUS),
        impostor: account(IMPOSTOR),
        nobody,
        controls: (name) =>
          isMadeUp(name) || controlled.includes(name) || (name === WILDCARD && !!settings.dir),
        until: (question, test) => until(question, test, settings.timeoutMs, settings.signal),
        skipUnless: (reason, make) =>
          make().catch((error: unknown) => {
            throw error instanceof SetupFailed || error instanceof NotStored
              ? new Skip(reason)
              : error
          }),
        ...workspace.itemsFor(account(owner), line),
      }
    },
  }
}
