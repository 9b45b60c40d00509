import pLimit from 'p-limit'
import { type Case, type CaseInfo, Skip, Violation } from '../../../contracts/case.js'
import { randomHex } from '../../base/bytes.js'
import { messageOf } from '../../base/values.js'
import { type Ask, Connection } from '../connection/connection.js'
import { FatalError, TransientError, withRetries } from '../connection/errors.js'
import type { RunSettings } from '../options.js'
import type { CaseResult, Report } from '../report/report.js'
import { flagFor } from '../suite/helpers.js'
import type { Contract } from '../suite/suite.js'
import { Attempt } from './attempt.js'
import { cleanUp } from './clean-up.js'
import { LagWatch } from './lag.js'
import { runSequences } from './sequences.js'
import { describeFailure, redact } from './transcript.js'

/** One run against one server: `open`, then `run` for each case, and always `close`. */
export interface Session {
  readonly profile: Report['profile']
  readonly atRisk: string
  /** Why no further case can run, once that is so. */
  readonly fatalError: string | undefined
  /** How late a change was seen to show, beyond the time allowed. Known after `close`. */
  readonly lagMs: number | undefined
  open(): Promise<void>
  run(info: CaseInfo): Promise<CaseResult>
  close(): Promise<string[]>
}

type Verdict = Pick<CaseResult, 'status' | 'reason' | 'flags' | 'failure' | 'lateMs'>

export function createSession<Kit, Move>(
  contract: Contract<Kit, Move>,
  settings: RunSettings,
): Session {
  const { signal, settleMs, onWait } = settings
  const connection = new Connection(settings, contract.auth(settings))
  const ask: Ask = (caller, request) => connection.ask(caller, request, signal)
  const suite = contract.suite({
    settings,
    id: randomHex(4),
    ask: (caller, request) => withRetries(() => ask(caller, request), signal),
    askForCleanUp: (caller, request) => withRetries(() => connection.ask(caller, request)),
  })
  const lag = new LagWatch(ask, signal)
  const inTurn = pLimit(1)
  const caseOf = ({ id }: CaseInfo): Case<Kit> | undefined =>
    contract.cases.find((each) => each.id === id)
  const isShared = (info: CaseInfo): boolean => suite.isShared(caseOf(info)?.needs ?? [])
  let lastNumber = 0
  const unique = (): number => {
    lastNumber++
    return lastNumber
  }
  let cutShort: string | undefined

  async function perform(info: CaseInfo, attempt: Attempt): Promise<void> {
    if (cutShort) throw new FatalError(cutShort)
    const withKit = async (body: (kit: Kit) => Promise<void>): Promise<void> => {
      let tries = 0
      await withRetries(async () => {
        tries++
        if (tries > 1) await attempt.options.tidy()
        await attempt
          .run((line) => body(suite.kit(line)))
          .catch((error: unknown) => {
            // One 500 may be the storage's. A second is the server's own answer.
            const isDoubtful =
              tries === 1 &&
              error instanceof Violation &&
              attempt.steps.at(-1)?.answer.status === 500
            throw isDoubtful ? new TransientError(error.message) : error
          })
      }, signal)
    }
    const found = caseOf(info)
    if (!found) return runSequences(contract.sequencer, settings, withKit)
    if (found.profile && found.profile !== suite.profile) {
      throw new Skip(`applies to the ${found.profile} profile`)
    }
    const unmet = (found.needs ?? []).filter((need) => suite.lacks(need))
    // If one need is beyond any flag, then flags for the others would not help.
    const obstacle = unmet.find((need) => !flagFor(settings, need))
    if (obstacle) throw new Skip(suite.lacks(obstacle) ?? obstacle)
    const [first] = unmet
    const flags = new Set(unmet.flatMap((need) => flagFor(settings, need) ?? []))
    if (first) throw new Skip(suite.lacks(first) ?? first, [...flags])
    await withKit(found.run)
  }

  async function judge(info: CaseInfo, attempt: Attempt): Promise<Verdict> {
    try {
      await perform(info, attempt)
      return { status: 'passed', ...(attempt.lateMs > 0 && { lateMs: attempt.lateMs }) }
    } catch (error) {
      if (error instanceof Violation) {
        const mayBeLag = settleMs === 0 && !info.difference && !info.bug
        const watched = mayBeLag ? lag.watch(attempt.steps) : undefined
        // Tidying comes next, and would change the answer that is being watched.
        if (isShared(info)) await watched
        return {
          status: 'failed',
          failure: describeFailure(connection, settings, suite.preamble, attempt.steps, error),
        }
      }
      const reason = redact(settings, messageOf(error))
      if (error instanceof FatalError) cutShort ??= reason
      if (!(error instanceof Skip)) return { status: 'error', reason }
      return { status: 'skipped', reason, ...(error.flags.length > 0 && { flags: error.flags }) }
    }
  }

  return {
    get profile() {
      return suite.profile
    },
    get fatalError() {
      return cutShort
    },
    get lagMs() {
      return lag.lagMs
    },
    atRisk: suite.atRisk,
    open: () => suite.open(),
    async run(info) {
      const { id, title, level, source, difference, bug } = info
      const started = performance.now()
      const tidy = async (): Promise<void> => (isShared(info) ? suite.tidy() : undefined)
      const attempt = new Attempt({ ask, unique, settleMs, signal, onWait, tidy })
      const work = (): Promise<Verdict> => judge(info, attempt).finally(tidy)
      const verdict = await (isShared(info) ? inTurn(work) : work())
      return {
        id,
        title,
        level,
        source,
        difference,
        bug,
        ...verdict,
        durationMs: Math.round(performance.now() - started),
      }
    },
    async close() {
      await lag.finish()
      const leftovers = await cleanUp(suite, connection.doubtfulWrites, settings)
      return leftovers.map((leftover) => redact(settings, leftover))
    },
  }
}
