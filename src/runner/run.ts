import pLimit from 'p-limit'
import type { CaseInfo } from '../../contracts/case.js'
import { messageOf } from '../base/values.js'
import { casesFor, sessionFor, settingsOf } from './contracts.js'
import type { ContractOptions } from './options.js'
import { type CaseResult, conclude, type Report, withBaseline } from './report/report.js'
import { redact } from './session/transcript.js'

/** A server that has gone away would otherwise cost one time-out for each case. */
const ERRORS_IN_A_ROW = 8

/**
 * Runs the contract suite and cleans up. Only wrong options make it throw: whatever the server
 * does is in the report.
 * @example
 * const report = await runContract({
 *   url: 'http://127.0.0.1:4020',
 *   system: 'api.tacc.cloud',
 *   dir: '/nryan',
 *   owner: { username: 'nryan', token: 'nryan-token' },
 *   grantee: { username: 'rclemens', token: 'rclemens-token' },
 * })
 */
export async function runContract(options: ContractOptions = {}): Promise<Report> {
  return runWithHeaders({}, options)
}

/** @param headers For every request, and for the curl commands that repeat them. */
export async function runWithHeaders(
  headers: Record<string, string>,
  options: ContractOptions,
): Promise<Report> {
  const settings = { ...settingsOf(options), headers }
  const selected = casesFor(options)
  const limit = pLimit(settings.concurrency)
  const session = sessionFor(settings)
  const started = performance.now()
  let results: CaseResult[] = []
  let problem: string | undefined
  let errorsInARow = 0

  async function runOne(info: CaseInfo): Promise<CaseResult[]> {
    if (problem || settings.signal?.aborted) return []
    const result = await session.run(info)
    problem ??= session.fatalError
    if (settings.signal?.aborted || (session.fatalError && result.status === 'error')) return []
    if (result.status !== 'skipped') errorsInARow = result.status === 'error' ? errorsInARow + 1 : 0
    if (errorsInARow >= ERRORS_IN_A_ROW) {
      problem ??= `${errorsInARow} cases in a row could not run, so the rest were not tried.`
    }
    try {
      settings.onResult?.(withBaseline(result, settings.baseline))
    } catch (error) {
      // Rethrowing would start the clean-up while other cases are still making items.
      problem ??= `onResult threw: ${messageOf(error)}`
    }
    return [result]
  }

  settings.onStart?.({ cases: selected.length, atRisk: session.atRisk })
  try {
    await session.open()
    results = (await limit.map(selected, runOne)).flat()
  } catch (error) {
    problem = redact(settings, messageOf(error))
  }
  const leftovers = await session.close()
  if (settings.signal?.aborted) problem = 'The run was interrupted.'
  const durationMs = Math.round(performance.now() - started)
  const url = options.url === undefined ? 'an in-process mock' : settings.url
  return conclude(
    {
      url,
      api: settings.api ?? 'v2',
      profile: session.profile,
      problem,
      lagMs: session.lagMs,
      results,
      leftovers,
      durationMs,
    },
    settings.baseline,
  )
}
