import { BUGS } from '../../../contracts/case.js'
import { printable } from '../../base/terminal.js'
import { seconds } from '../../base/values.js'
import type { CaseResult, Failure, Report } from './report.js'

export function labelOf({ status, baseline }: CaseResult): string {
  return baseline ?? { passed: 'pass', failed: 'FAIL', skipped: 'skip', error: 'ERROR' }[status]
}

/** A failure is marked with the code that it concerns, so that a reader can look it up. */
export function markedId({ id, difference, bug, status }: CaseResult): string {
  const code = bug ?? difference
  return status === 'failed' && code ? `${id} [${code}]` : id
}

/** What there is to say of a result besides its status. */
export function remarkOf({ reason, lateMs, bug, status }: CaseResult): string | undefined {
  if (lateMs) return `late: a change took up to ${seconds(lateMs)} to show`
  return bug && status === 'failed' ? `known bug ${bug}: ${BUGS[bug]}` : reason
}

export function progressLine(result: CaseResult): string {
  const remark = result.status === 'failed' ? undefined : remarkOf(result)
  const detail = remark ? `${result.title} (${remark})` : result.title
  return printable(`${labelOf(result).padEnd(5)} ${markedId(result).padEnd(30)} ${detail}`)
}

export function failureLines({ message, expected, actual, exchange, steps }: Failure): string[] {
  const lines = [message, ...labelled('expected', expected), ...labelled('actual', actual)]
  if (exchange) {
    lines.push(...labelled('request', exchange.request), ...labelled('response', exchange.response))
  }
  return [...lines, 'To repeat it:', ...steps.map((step) => `  ${step}`)].map(printable)
}

/** Further lines stand behind a bar, so that a server's text cannot pass for the report's. */
function labelled(label: string, text: string): string[] {
  const lines = text.replaceAll('\t', '  ').split(/\r?\n/)
  return lines.map((line, index) => (index === 0 ? label : '        |').padEnd(10) + line)
}

const VERDICTS = {
  passed: 'Contract kept',
  violated: 'Contract violated',
  'could-not-run': 'Could not run',
}

export function headline(report: Report): string {
  const { outcome, url, api, profile } = report
  const subject = [url]
  if (profile) subject.push(`${profile} profile`)
  if (api === 'v3') subject.push('v3')
  return `${VERDICTS[outcome]}: ${subject.join(', ')}${caveatOf(report)}`
}

function caveatOf({ outcome, problem, counts, results }: Report): string {
  if (outcome === 'violated' && problem) return '; the run was cut short'
  const ran = counts.passed + counts.failed + counts.known
  if (outcome === 'passed' && ran < results.length * 0.8) {
    return `; but only ${ran} of ${results.length} cases ran`
  }
  return ''
}

export function tally({ counts, durationMs }: Report): string {
  const extras = [
    counts.known && `${counts.known} known to fail`,
    counts.error && `${counts.error} could not run`,
  ]
  const parts = [
    `${counts.passed} passed`,
    `${counts.failed} failed`,
    `${counts.skipped} skipped`,
    ...extras.filter(Boolean),
  ]
  return `${parts.join(', ')} in ${seconds(durationMs)}`
}

/** What a reader must not miss, apart from the failures. */
export function notes({ problem, leftovers, results, api, profile, lagMs }: Report): string[] {
  const late = results.flatMap(({ lateMs }) => lateMs ?? [])
  const failed = results.filter(({ status }) => status === 'failed')
  const bugs = new Set(failed.flatMap(({ bug }) => bug ?? []))
  const fixed = results.filter(({ baseline }) => baseline === 'fixed').map(({ id }) => id)
  const departures = new Set(failed.flatMap(({ difference }) => difference ?? []))
  return [
    problem,
    lagMs !== undefined &&
      `A change showed ${seconds(lagMs)} late, so these failures may be lag. Try --settle ${Math.ceil(lagMs / 500)}.`,
    late.length > 0 &&
      `Passed late, after waiting up to ${seconds(Math.max(...late))} for a change to show: ${late.length} cases.`,
    ...[...bugs].sort().map((bug) => `Known bug ${bug}: ${BUGS[bug]}`),
    profile === 'guide' &&
      departures.size > 0 &&
      `Departures from the guide: ${[...departures].join(', ')}`,
    // Where a basic rule is broken, a surprise's case may have failed for that.
    api === 'v3' &&
      departures.size > 0 &&
      failed.every(({ difference }) => difference) &&
      `Surprises that this server lacks, as a newer release may: ${[...departures].join(', ')}`,
    fixed.length > 0 && `Now passing, so no longer needed in the baseline: ${fixed.join(', ')}`,
    ...leftovers.map((leftover) => `Left over: ${leftover}`),
    notChecked(results),
  ].filter((note) => typeof note === 'string')
}

const CHECKED_WITH = new Map([
  ['--allow-public', 'access for everyone'],
  ['--allow-system', "the system's own shares and permissions"],
  ['--stranger', 'a third account'],
  ['--dir', 'items that the suite makes'],
  ['--existing-file', 'a file'],
  ['--existing-dir', 'a directory'],
])

function notChecked(results: readonly CaseResult[]): string | undefined {
  const skipped = results.filter(({ status }) => status === 'skipped')
  const cases = (count: number): string => `${count} ${count === 1 ? 'case' : 'cases'}`
  const parts = [...CHECKED_WITH].flatMap(([flag, topic]) => {
    const count = skipped.filter(({ flags }) => flags?.includes(flag)).length
    return count > 0 ? [`${topic} (${cases(count)}; add ${flag})`] : []
  })
  const reasons = skipped.filter(({ flags }) => !flags).map(({ reason }) => reason)
  if (reasons.length > 0) {
    const why = [...new Set(reasons)].join('; ')
    parts.push(`${cases(reasons.length)} that no flag would run here (${why})`)
  }
  return parts.length > 0 ? `Not checked: ${parts.join(', ')}.` : undefined
}

export function summary(report: Report): string {
  return [...notes(report), headline(report), tally(report)].map(printable).join('\n')
}

export function failureDetails({ results }: Report): string {
  return results
    .map((result) => {
      if (!result.failure || result.baseline) return ''
      const heading = printable(
        `${markedId(result)}: ${result.title} (${result.level}; ${result.source})`,
      )
      return `${[heading, ...failureLines(result.failure)].join('\n  ')}\n\n`
    })
    .join('')
}

export function textReport(report: Report): string {
  return `${report.results.map(progressLine).join('\n')}\n\n${failureDetails(report)}${summary(report)}\n`
}
