import { Skip, succeeded } from '../../../contracts/case.js'
import { cases } from '../../../contracts/v2/index.js'
import type { Account, ContractProfile, Kit } from '../../../contracts/v2/kit.js'
import { expectLinks } from '../../../contracts/v2/links.js'
import { fixtures } from '../../fixtures/bundled.js'
import { bearerHeader } from '../../http/tokens.js'
import { createMock } from '../../mock/create-mock.js'
import type { Address } from '../../model/address.js'
import { PUBLIC, WILDCARD, WORLD } from '../../model/grants.js'
import type { Authority, Sender } from '../connection.js'
import { fixtureAccount } from '../options.js'
import { loadSpec, type Spec } from '../spec.js'
import { CutShort, Hiccup, Unmade } from '../stops.js'
import type { Contract, Suite, Surroundings } from '../suite.js'
import { ANONYMOUS, IMPOSTOR, lackOf, senderOf, strangerOf } from '../suite-helpers.js'
import { until } from '../until.js'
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
  authority: ({ system, named: [path] }) => v2Authority({ system, path }),
  suite: createSuite,
}

export function v2Authority(
  { system, path }: Address,
  route: 'pems' | 'listings' = 'pems',
): Authority {
  return { headerFor: bearerHeader, probe: toWire(system, { method: 'GET', route, path }).target }
}

function createSuite({ target, id, ask, janitor }: Surroundings): Suite<Kit> {
  const [owner, grantee] = [senderOf(target.owner, 'OWNER'), senderOf(target.grantee, 'GRANTEE')]
  const nobody = (label: string): string => `pems-${id}-${label}`
  const isMadeUp = (name: string): boolean => name.startsWith(nobody(''))
  const cleaner = createAccount({ ...target, signal: undefined }, owner, janitor)
  const workspace = target.dir
    ? scratchWorkspace(target, target.dir, `pems-contract-${id}`, cleaner)
    : existingWorkspace(target, cleaner, nobody)
  let findings: { enveloped: boolean; profile: ContractProfile; spec: Spec } | undefined

  return {
    get profile() {
      return findings?.profile
    },
    atRisk: workspace.atRisk,
    preamble: workspace.preamble.map((request) => ({
      sender: owner,
      request: toWire(target.system, request),
    })),
    isShared: () => !!workspace.tidy,
    tidy: async () => workspace.tidy?.(),
    close: workspace.close,
    lacks: (need) => lackOf(target, need) ?? workspace.lacks(need),

    async open() {
      const others = target.stranger ? [grantee, strangerOf(target)] : [grantee]
      const plain = (sender: Sender): Account => createAccount(target, sender, ask)
      const enveloped = await preflight(target, plain(owner), others.map(plain))
      const detected = enveloped ? 'service' : 'guide'
      const profile = !target.profile || target.profile === 'auto' ? detected : target.profile
      findings = { enveloped, profile, spec: await loadSpec('openapi.yaml') }
      await workspace.open(detected)
    },

    kit(line) {
      if (!findings) throw new Error('The preflight has not passed.')
      const { enveloped, profile, spec } = findings
      const account = (sender: Sender): Account =>
        createAccount(target, sender, line.ask, (answer) => {
          checkSpec(spec, answer, enveloped)
          if (answer.request.route === 'pems' && succeeded(answer))
            expectLinks(target.system, answer)
        })
      const controlled = [grantee.name, target.stranger?.username, PUBLIC, WORLD]
      return {
        profile,
        enveloped,
        system: target.system,
        owner: account(owner),
        grantee: account(grantee),
        get stranger() {
          return account(strangerOf(target))
        },
        anonymous: account(ANONYMOUS),
        impostor: account(IMPOSTOR),
        nobody,
        controls: (name) =>
          isMadeUp(name) || controlled.includes(name) || (name === WILDCARD && !!target.dir),
        until: (question, test) => until(question, test, target.timeoutMs, target.signal),
        skipUnless: (reason, steps) =>
          steps().catch((error: unknown) => {
            const isPassing =
              error instanceof CutShort || (error instanceof Hiccup && !(error instanceof Unmade))
            throw isPassing ? error : new Skip(reason)
          }),
        ...workspace.itemsFor(account(owner), line),
      }
    },
  }
}
