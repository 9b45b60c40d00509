import { succeeded } from '../../../contracts/case.js'
import { v3Cases } from '../../../contracts/v3/index.js'
import type { Account, Answer, Kit } from '../../../contracts/v3/kit.js'
import { encodeSegment } from '../../base/url.js'
import { messageOf } from '../../base/values.js'
import { createMock } from '../../mock/create-mock.js'
import { formatAddress } from '../../model/address.js'
import { joinPath } from '../../model/path.js'
import { tapisHeader } from '../../v3/wire.js'
import { describeRefusal } from '../answers.js'
import type { Authority, Sender } from '../connection.js'
import { fixtureAccount } from '../options.js'
import { loadSpec, type Spec } from '../spec.js'
import { CouldNotRun } from '../stops.js'
import type { Contract, Suite, Surroundings } from '../suite.js'
import {
  ANONYMOUS,
  IMPOSTOR,
  lackOf,
  made,
  removeAndReadBack,
  senderOf,
  strangerOf,
  treeName,
} from '../suite-helpers.js'
import { createAccount } from './account.js'
import { Ledger } from './ledger.js'
import { type Findings, preflight } from './preflight.js'
import { type Move, sequencer } from './sequences.js'

export const v3Contract: Contract<Kit, Move> = {
  cases: v3Cases,
  sequencer,
  ownMock: () => ({
    fetch: createMock({ fixture: 'portal' }).fetch,
    system: 'portal.home.nryan',
    dir: '/private',
    stranger: fixtureAccount('asmith'),
  }),
  authority: v3Authority,
  suite: createSuite,
}

const LEFTOVERS_SHOWN = 20

function createSuite({ target, id, ask, janitor }: Surroundings): Suite<Kit> {
  const {
    system,
    settleMs,
    named: [dir],
  } = target
  const [owner, grantee] = [senderOf(target.owner, 'OWNER'), senderOf(target.grantee, 'GRANTEE')]
  const scratch = joinPath(dir, `pems-contract-${id}`)
  const address = formatAddress({ system, path: scratch }, 'v3')
  const nobody = (label: string): string => `pems-${id}-${label}`
  const cleaner = createAccount(system, owner, janitor)
  const ledger = new Ledger(scratch, (sender) =>
    sender?.variable ? createAccount(system, sender, janitor) : cleaner,
  )
  let findings: (Findings & { spec: Spec }) | undefined
  let mayExist = false

  return {
    profile: undefined,
    atRisk: `the directory ${address}, grants and shares on paths in it${target.allowSystem ? ", and the suite's shares and permissions on the system" : ''}`,
    preamble: [],
    isShared: (needs) => needs.includes('system') || needs.includes('outsider'),
    tidy: async () => void (await ledger.settleSystem(settleMs)),
    lacks(need) {
      if (need === 'outsider') return lackOf(target, 'stranger') ?? findings?.notAnOutsider
      if (need === 'system' && !target.allowSystem)
        return "changes the system's own shares or permissions, so it needs --allow-system"
      return lackOf(target, need)
    },

    async open() {
      const plain = (sender: Sender): Account => createAccount(system, sender, ask)
      const found = await preflight(
        target,
        plain(owner),
        plain(grantee),
        target.stranger && plain(strangerOf(target)),
      )
      findings = { ...found, spec: await loadSpec('openapi-v3.yaml') }
      mayExist = true
      const answer = await cleaner.mkdir(scratch)
      if (succeeded(answer)) return
      mayExist = answer.status >= 500
      throw new CouldNotRun(
        `${owner.name} cannot make a directory in ${dir} (${describeRefusal(answer)}).`,
      )
    },

    kit(line) {
      if (!findings) throw new Error('The preflight has not passed.')
      const { isDynamic, spec } = findings
      const account = (sender: Sender): Account =>
        createAccount(system, sender, line.ask, {
          request: (request) => ledger.note(request, sender),
          answer: (answer) => checkSpec(spec, answer),
        })
      const maker = account(owner)
      return {
        system,
        isDynamic,
        owner: maker,
        grantee: account(grantee),
        get outsider() {
          return account(strangerOf(target))
        },
        anonymous: account(ANONYMOUS),
        impostor: account(IMPOSTOR),
        nobody,
        controls: (name) => name.startsWith(nobody('')) || name === grantee.name,
        async tree(...paths) {
          const root = joinPath(scratch, treeName(line.unique()))
          if (paths.length === 0) made(await maker.mkdir(root))
          for (const path of paths)
            made(
              await (path.endsWith('/')
                ? maker.mkdir(`${root}/${path.slice(0, -1)}`)
                : maker.upload(`${root}/${path}`)),
            )
          return root
        },
      }
    },

    async close() {
      if (!mayExist) return []
      const rows = [
        ...(await ledger.settleSystem(settleMs)),
        ...(await ledger.settlePaths(settleMs)),
      ]
      const more =
        rows.length > LEFTOVERS_SHOWN
          ? [`and ${rows.length - LEFTOVERS_SHOWN} more grants and shares below ${address}`]
          : []
      const directory = await removeAndReadBack(
        target,
        () => cleaner.remove(scratch),
        () => cleaner.list(scratch),
      ).then(
        () => [],
        (error: unknown) => [`${address} could not be deleted (${messageOf(error)})`],
      )
      return [...rows.slice(0, LEFTOVERS_SHOWN), ...more, ...directory]
    },
  }
}

function checkSpec(spec: Spec, answer: Answer): void {
  const { request, status, body } = answer
  const names = spec.schemasOf(request.template, request.method, status) ?? []
  const mayBeBare = status === 400 && typeof body === 'string'
  if (names.length > 0 && !mayBeBare) spec.check(names, answer)
}

export function v3Authority({ system }: { system: string }): Authority {
  return { headerFor: tapisHeader, probe: `/v3/systems/${encodeSegment(system)}` }
}
