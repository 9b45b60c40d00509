import { succeeded } from '../../../contracts/case.js'
import { isRefusedByTapis } from '../../../contracts/v3/expect.js'
import { v3Cases } from '../../../contracts/v3/index.js'
import type { Account, Answer, Kit } from '../../../contracts/v3/kit.js'
import { sleep } from '../../base/abort.js'
import { messageOf } from '../../base/values.js'
import { fillPath } from '../../http/operation.js'
import { createMock } from '../../mock/create-mock.js'
import { formatAddress } from '../../model/address.js'
import { joinPath } from '../../model/path.js'
import { OPERATIONS } from '../../v3/generated.js'
import { tapisHeader } from '../../v3/wire.js'
import { describeRefusal } from '../connection/answers.js'
import type { Ask, AuthScheme, Caller } from '../connection/connection.js'
import { CouldNotRun } from '../connection/errors.js'
import { until } from '../connection/until.js'
import { fixtureAccount } from '../options.js'
import {
  ANONYMOUS,
  callerOf,
  checkSetupStep,
  IMPOSTOR,
  readBackMs,
  removeAndReadBack,
  strangerOf,
  treeName,
  unmetNeed,
} from '../suite/helpers.js'
import { loadSpec, type Spec } from '../suite/spec.js'
import type { Contract, RunContext, Suite } from '../suite/suite.js'
import { createAccount } from './account.js'
import { checkIsSafe } from './guard.js'
import { checkGranteeOnHost, checkStrangerOnHost } from './host-access.js'
import { Ledger } from './ledger.js'
import { type PreflightFindings, preflight } from './preflight.js'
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
  auth: v3Auth,
  suite: createSuite,
}

const LEFTOVERS_SHOWN = 20

function createSuite({ settings, id, ask, askForCleanUp }: RunContext): Suite<Kit> {
  const {
    system,
    settleMs,
    namedPaths: [dir],
  } = settings
  const owner = callerOf(settings.owner, 'OWNER')
  const grantee = callerOf(settings.grantee, 'GRANTEE')
  const scratch = joinPath(dir, `pems-contract-${id}`)
  const address = formatAddress({ system, path: scratch }, 'v3')
  const nobody = (label: string): string => `pems-${id}-${label}`
  const cleaner = createAccount(system, owner, askForCleanUp)
  // A caller with a made-up token cannot undo anything, so the owner does it for them.
  const ledger = new Ledger({ system, path: scratch }, (caller) =>
    caller?.variable ? createAccount(system, caller, askForCleanUp) : cleaner,
  )
  let findings: (PreflightFindings & { spec: Spec }) | undefined
  let mayExist = false

  /** An account whose writes are kept inside the scratch directory, and undone in the end. */
  function watched(caller: Caller, through: Ask, spec?: Spec): Account {
    return createAccount(system, caller, through, {
      request(request) {
        checkIsSafe(request, scratch)
        ledger.note(request, caller)
      },
      answer(answer) {
        ledger.noteAnswer(answer, caller)
        if (spec) checkSpec(spec, answer)
      },
    })
  }

  /** The real service goes on letting a removed user in for as long as its caches last. */
  async function waitUntilStrangerIsOut(): Promise<string[]> {
    if (!ledger.hasTouchedSystem || !findings?.isStrangerRefused) return []
    const stranger = createAccount(system, strangerOf(settings), askForCleanUp)
    const canRead = async (): Promise<boolean> =>
      !isRefusedByTapis(await stranger.list(dir, { limit: 1 }))
    if (!(await canRead())) return []
    settings.onWait?.(`Waiting for the server to forget the access of ${stranger.name}.`)
    const stillCan = await until(canRead, (can) => !can, readBackMs(settings))
    return stillCan
      ? [`${stranger.name} can still read ${system}, perhaps until a cache expires`]
      : []
  }

  return {
    profile: undefined,
    atRisk: `the directory ${address}, grants, shares and links on paths in it${settings.allowSystem ? ", and the suite's shares and permissions on the system" : ''}`,
    preamble: [],
    isShared: (needs) => needs.includes('system') || needs.includes('outsider'),
    tidy: () => ledger.tidySystem(settleMs),
    reachesOutside: ({ target }) => target.startsWith(OPERATIONS.listSystems.path),
    lacks(need) {
      if (need === 'outsider') return unmetNeed(settings, 'stranger') ?? findings?.outsiderProblem
      if (need === 'system' && !settings.allowSystem) {
        return "changes the system's own shares or permissions, so it needs --allow-system"
      }
      return unmetNeed(settings, need)
    },

    async open() {
      const plain = (caller: Caller): Account => createAccount(system, caller, ask)
      const found = await preflight(
        settings,
        plain(owner),
        plain(grantee),
        settings.stranger && plain(strangerOf(settings)),
      )
      findings = { ...found, spec: await loadSpec('openapi-v3.yaml') }
      mayExist = true
      const answer = await cleaner.mkdir(scratch)
      if (!succeeded(answer)) {
        mayExist = answer.status >= 500
        throw new CouldNotRun(
          `${owner.name} cannot make a directory in ${dir} (${describeRefusal(answer)}).`,
        )
      }
      const maker = watched(owner, ask)
      await checkGranteeOnHost(settings, maker, watched(grantee, ask), scratch)
      // Only the cases that open the system let the stranger through to the host.
      const isStrangerLetIn = settings.allowSystem && settings.stranger && !found.outsiderProblem
      if (!isStrangerLetIn || !found.isDynamic) return
      await checkStrangerOnHost(settings, maker, watched(strangerOf(settings), ask), scratch)
      await ledger.tidySystem(settleMs)
    },

    kit(line) {
      if (!findings) throw new Error('The preflight has not passed.')
      const { isDynamic, spec } = findings
      const account = (caller: Caller): Account => watched(caller, line.ask, spec)
      const maker = account(owner)
      return {
        system,
        isDynamic,
        owner: maker,
        grantee: account(grantee),
        get outsider() {
          return account(strangerOf(settings))
        },
        anonymous: account(ANONYMOUS),
        impostor: account(IMPOSTOR),
        nobody,
        controls: (name) => name.startsWith(nobody('')) || name === grantee.name,
        wait: (ms) => sleep(ms, settings.signal),
        async tree(...paths) {
          const root = joinPath(scratch, treeName(line.unique()))
          if (paths.length === 0) checkSetupStep(await maker.mkdir(root))
          for (const path of paths) {
            const answer = path.endsWith('/')
              ? await maker.mkdir(`${root}/${path.slice(0, -1)}`)
              : await maker.upload(`${root}/${path}`)
            checkSetupStep(answer)
          }
          return root
        },
      }
    },

    async close() {
      if (!mayExist) return []
      const rows = [
        ...(await ledger.undoOnSystem(settleMs)),
        ...(await ledger.undoLinks(settleMs)),
        ...(await ledger.undoOnPaths(settleMs)),
      ]
      const more =
        rows.length > LEFTOVERS_SHOWN
          ? [`and ${rows.length - LEFTOVERS_SHOWN} more grants and shares below ${address}`]
          : []
      const directory = await removeAndReadBack(
        settings,
        () => cleaner.remove(scratch),
        () => cleaner.list(scratch),
      ).then(
        () => [],
        (error: unknown) => [`${address} could not be deleted (${messageOf(error)})`],
      )
      const leftovers = [...rows.slice(0, LEFTOVERS_SHOWN), ...more, ...directory]
      if (leftovers.length > 0) return leftovers
      return waitUntilStrangerIsOut().catch((error: unknown) => [
        `the access of the third account could not be read back (${messageOf(error)})`,
      ])
    },
  }
}

function checkSpec(spec: Spec, answer: Answer): void {
  const { request, status, body } = answer
  const { path: template, method } = OPERATIONS[request.operation]
  const names = spec.schemasOf(template, method, status) ?? []
  const mayBeBare = (status === 400 || status === 401) && typeof body === 'string'
  if (names.length > 0 && !mayBeBare) spec.check(names, answer)
}

export function v3Auth({ system }: { system: string }): AuthScheme {
  return { headerFor: tapisHeader, probe: fillPath(OPERATIONS.getSystem, { systemId: system }) }
}
