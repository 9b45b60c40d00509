import { escapeMarkup } from '../../base/markup.js'
import type { CaseResult, Failure, Report } from './report.js'
import { headline, labelOf, markedId, notes, remarkOf, tally } from './text.js'

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
  h1 { font-size: 1.4rem; margin-bottom: 0 }
  details { border-top: 1px solid #8884; padding: 0.4rem 0 }
  summary { cursor: pointer }
  summary b { display: inline-block; width: 4rem }
  summary code { margin-right: 0.6rem }
  dl { display: grid; grid-template-columns: 6rem minmax(0, 1fr); gap: 0.3rem; margin-left: 1rem }
  dd, pre { margin: 0 }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: 0.85rem }
  .passed { color: light-dark(#166534, #86efac) }
  .failed, .violated, .error, .could-not-run { color: light-dark(#b91c1c, #fca5a5) }
  .skipped, dt { color: light-dark(#57606a, #9ca3af) }`

const ORDER: CaseResult['status'][] = ['failed', 'error', 'skipped', 'passed']

export function htmlReport(report: Report): string {
  const results = report.results.toSorted(
    (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status),
  )
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(headline(report))}</title>
<style>${STYLE}
</style>
<h1 class="${report.outcome}">${escapeMarkup(headline(report))}</h1>
${[tally(report), ...notes(report)].map((note) => `<p>${escapeMarkup(note)}</p>`).join('\n')}
${results.map(section).join('\n')}
</html>
`
}

function section(result: CaseResult): string {
  const { status, title, level, source, failure, baseline } = result
  const reason = remarkOf(result)
  const needsReading = status === 'error' || (status === 'failed' && !baseline)
  const rows = {
    Source: [`${level}; ${source}`],
    ...(reason && { Reason: [reason] }),
    ...(failure && failureRows(failure)),
  }
  const list = Object.entries(rows).map(
    ([term, lines]) => `<dt>${term}</dt><dd><pre>${lines.map(escapeMarkup).join('\n')}</pre></dd>`,
  )
  return `<details${needsReading ? ' open' : ''}>
<summary><b class="${status}">${labelOf(result)}</b><code>${escapeMarkup(markedId(result))}</code>${escapeMarkup(title)}</summary>
<dl>${list.join('')}</dl>
</details>`
}

function failureRows({
  message,
  expected,
  actual,
  exchange,
  steps,
}: Failure): Record<string, string[]> {
  return {
    Checked: [message],
    Expected: [expected],
    Actual: [actual],
    ...(exchange && { Request: [exchange.request], Response: [exchange.response] }),
    'To repeat': steps,
  }
}
