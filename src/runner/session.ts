import pLimit from 'p-limit'
import { type Case, type CaseInfo, Skip, Violation } from '../../contracts/case.js'
import { randomHex } from '../base/bytes.js'
import { messageOf } from '../base/values.js'
import { Attempt } from './attempt.js'
import { type Ask, Connection } from './connection.js'
import { LagWatch } from './lag.js'
import type { Target } from './options.js'
import type { CaseResult, Report } from './report.js'
import { runSequences } from './sequences.js'
import { CutShort, despiteHiccups, Hiccup } from './stops.js'
import type { Contract } from './suite.js'
import { explain, redact } from './transcript.js'

/** One run against one server: `open`, then `run` for each case, and always `close`. */
export interface Session {
  readonly profile: Report['profile']
  readonly atRisk: string
  /** Why no further case can run, once that is so. */
  readonly cutShort: string | undefined
  /** How late a change was seen to show, beyond the time allowed. Known after `close`. */
  readonly lagMs: number | undefined
  open(): Promise<void>
  run(info: CaseInfo): Promise<CaseResult>
  close(): Promise<string[]>
}

type Verdict = Pick<CaseResult, 'status' | 'reason' | 'failure' | 'lateMs'>

export function createSession<Kit, Move>(contract: Contract<Kit, Move>, target: Target): Session {
  const { signal, settleMs, onWait } = target
  const connection = new Connection(target, contract.authority(target))
  const ask: Ask = (sender, request) => connection.ask(sender, request, signal)
  const suite = contract.suite({
    target,
    id: randomHex(4),
    ask: (sender, request) => despiteHiccups(() => ask(sender, request), signal),
    janitor: (sender, request) => despiteHiccups(() => connection.ask(sender, request)),
  })
  const lag = new LagWatch(ask, signal)
  const inTurn = pLimit(1)
  const caseOf = ({ id }: CaseInfo): Case<Kit> | undefined =>
    contract.cases.find((each) => each.id === id)
  const isShared = (info: CaseInfo): boolean => suite.isShared(caseOf(info)?.needs ?? [])
  let count = 0
  let cutShort: string | undefined

  async function perform(info: CaseInfo, attempt: Attempt): Promise<void> {
    if (cutShort) throw new CutShort(cutShort)
    const withKit = async (body: (kit: Kit) => Promise<void>): Promise<void> => {
      let tries = 0
      await despiteHiccups(async () => {
        if (tries++ > 0) await attempt.setting.tidy()
        await attempt
          .run((line) => body(suite.kit(line)))
          .catch((error: unknown) => {
            // One 500 may be the storage's. A second is the server's own answer.
            const isDoubtful =
              tries === 1 &&
              error instanceof Violation &&
              attempt.steps.at(-1)?.answer.status === 500
            throw isDoubtful ? new Hiccup(error.message) : error
          })
      }, signal)
    }
    const found = caseOf(info)
    if (!found) return runSequences(contract.sequencer, target, withKit)
    if (found.profile && found.profile !== suite.profile)
      throw new Skip(`applies to the ${found.profile} profile`)
    const lack = found.needs?.map((need) => suite.lacks(need)).find(Boolean)
    if (lack) throw new Skip(lack)
    await withKit(found.run)
  }

  async function judge(info: CaseInfo, attempt: Attempt): Promise<Verdict> {
    try {
      await perform(info, attempt)
      return { status: 'passed', ...(attempt.lateMs > 0 && { lateMs: attempt.lateMs }) }
    } catch (error) {
      if (error instanceof Violation) {
        const watched = settleMs === 0 && !info.difference && !info.bug && lag.watch(attempt.steps)
        // Tidying would change the answer too.
        if (isShared(info)) await watched
        return {
          status: 'failed',
          failure: explain(connection, target, suite.preamble, attempt.steps, error),
        }
      }
      const reason = redact(target, messageOf(error))
      if (error instanceof CutShort) cutShort ??= reason
      return { status: error instanceof Skip ? 'skipped' : 'error', reason }
    }
  }

  return {
    get profile() {
      return suite.profile
    },
    get cutShort() {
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
      const attempt = new Attempt({ ask, unique: () => ++count, settleMs, signal, onWait, tidy })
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
      return (await suite.close()).map((leftover) => redact(target, leftover))
    },
  }
}
