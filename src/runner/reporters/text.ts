import { printable } from '../../base/terminal.js'
import type { CaseResult, Failure, Report } from '../report.js'

export function labelOf({ status, baseline }: CaseResult): string {
  return baseline ?? { passed: 'pass', failed: 'FAIL', skipped: 'skip', error: 'ERROR' }[status]
}

/** A failure is marked with the difference that it concerns, so that a reader can look it up. */
export function nameOf({ id, difference, status }: CaseResult): string {
  return status === 'failed' && difference ? `${id} [${difference}]` : id
}

export function progressLine(result: CaseResult): string {
  const detail = result.reason ? `${result.title} (${result.reason})` : result.title
  return printable(`${labelOf(result).padEnd(5)} ${nameOf(result).padEnd(30)} ${detail}`)
}

export function failureLines({ message, expected, actual, exchange, steps }: Failure): string[] {
  const lines = [message, `expected  ${expected}`, `actual    ${actual}`]
  if (exchange) lines.push(`request   ${exchange.request}`, `response  ${exchange.response}`)
  return [...lines, 'To repeat it:', ...steps.map((step) => `  ${step}`)].map(printable)
}

export function headline({ outcome, url, profile }: Report): string {
  const verdict = {
    passed: 'Contract kept',
    violated: 'Contract violated',
    'could-not-run': 'Could not run',
  }
  return `${verdict[outcome]}: ${url}${profile ? `, ${profile} profile` : ''}`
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
  return `${parts.join(', ')} in ${(durationMs / 1000).toFixed(1)} s`
}

/** What a reader must not miss, apart from the failures. */
export function notes({ problem, leftovers, results, profile }: Report): string[] {
  const fixed = results.filter(({ baseline }) => baseline === 'fixed').map(({ id }) => id)
  const departures = new Set(
    results.flatMap(({ status, difference }) => (status === 'failed' && difference) || []),
  )
  return [
    problem,
    profile === 'guide' &&
      departures.size > 0 &&
      `Departures from the guide: ${[...departures].join(', ')}`,
    fixed.length > 0 && `Now passing, so no longer needed in the baseline: ${fixed.join(', ')}`,
    ...leftovers.map((leftover) => `Left over: ${leftover}`),
  ].filter((note) => typeof note === 'string')
}

export function summary(report: Report): string {
  return [...notes(report), headline(report), tally(report)].map(printable).join('\n')
}

export function failureDetails({ results }: Report): string {
  return results
    .map((result) => {
      if (!result.failure || result.baseline) return ''
      const heading = printable(
        `${nameOf(result)}: ${result.title} (${result.level}; ${result.source})`,
      )
      return `${[heading, ...failureLines(result.failure)].join('\n  ')}\n\n`
    })
    .join('')
}

export function textReport(report: Report): string {
  return `${report.results.map(progressLine).join('\n')}\n\n${failureDetails(report)}${summary(report)}\n`
}
