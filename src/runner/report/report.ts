import type { CaseInfo } from '../../../contracts/case.js'
import type { ContractProfile } from '../../../contracts/v2/kit.js'
import type { ApiName } from '../../mock/apis.js'

/** One request of a case and its answer, as text with no token in it. */
export interface Exchange {
  /** The method and URL, who sent it, and any body. */
  request: string
  /** The status and the body. */
  response: string
  /** Repeats the request, with a shell variable in place of the token. */
  curl: string
}

/** How a server broke a case. */
export interface Failure {
  message: string
  expected: string
  actual: string
  exchange: Exchange | undefined
  /** Every request of the case as curl, the making of its items included. */
  steps: string[]
}

/** What came of one case. */
export interface CaseResult extends CaseInfo {
  /** `error` means that the case could not run. */
  status: 'passed' | 'failed' | 'skipped' | 'error'
  /** Why the case was skipped or could not run. */
  reason?: string
  /** For a skipped case: the command's flags that would let it run. */
  flags?: readonly string[]
  failure?: Failure
  /** For a case in the baseline: whether it still fails, or now passes. */
  baseline?: 'known' | 'fixed'
  /** For a case that passed only after waiting: how long a change took to show, at most. */
  lateMs?: number
  durationMs: number
}

/** What came of a whole run. */
export interface Report {
  /** `violated` means a wrong answer. Whatever only kept the run from finding out is `could-not-run`. */
  outcome: 'passed' | 'violated' | 'could-not-run'
  url: string
  api?: ApiName
  /** Absent in v3, and if the preflight failed before it could be told. */
  profile: ContractProfile | undefined
  /** Why the run as a whole did not happen or did not finish. */
  problem: string | undefined
  /** How late a change was seen to show, where no time to settle was allowed. */
  lagMs?: number
  counts: Record<CaseResult['status'] | 'known', number>
  results: CaseResult[]
  /** What clean-up could not undo. */
  leftovers: string[]
  durationMs: number
}

export type Run = Omit<Report, 'outcome' | 'counts'>

/** Compares a run with the baseline, and says what it comes to. */
export function conclude(run: Run, baseline: readonly string[] = []): Report {
  const results = run.results.map((result) => withBaseline(result, baseline))
  const counts = { passed: 0, failed: 0, known: 0, skipped: 0, error: 0 }
  for (const result of results) counts[result.baseline === 'known' ? 'known' : result.status]++

  const ranNone = counts.passed + counts.failed + counts.known + counts.error === 0
  const problem = run.problem ?? (ranNone ? 'Every selected case was skipped.' : undefined)
  const isIncomplete = problem !== undefined || counts.error > 0 || run.leftovers.length > 0
  const withoutFailures = isIncomplete ? 'could-not-run' : 'passed'
  const outcome = counts.failed > 0 ? 'violated' : withoutFailures
  return { ...run, outcome, problem, counts, results }
}

export function withBaseline(result: CaseResult, baseline: readonly string[] = []): CaseResult {
  if (!baseline.includes(result.id)) return result
  if (result.status === 'failed') return { ...result, baseline: 'known' }
  return result.status === 'passed' ? { ...result, baseline: 'fixed' } : result
}
