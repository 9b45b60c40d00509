import { escapeMarkup } from '../../base/markup.js'
import type { CaseResult, Report } from './report.js'
import { failureLines, remarkOf } from './text.js'

export function junitReport(report: Report): string {
  const { counts, results, problem, leftovers, durationMs } = report
  // A CI system that saw no failing test would take a run that never happened for a pass.
  const troubles = [problem ?? [], leftovers]
    .flat()
    .map(
      (message, index) =>
        `    <testcase classname="run" name="run.${index + 1}"><error message="${escapeMarkup(message)}"/></testcase>`,
    )
  const totals = `tests="${results.length + troubles.length}" failures="${counts.failed}" errors="${counts.error + troubles.length}"`
  const time = `time="${durationMs / 1000}"`
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    // Jenkins' schema allows no `skipped` here.
    `<testsuites ${totals} ${time}>`,
    `  <testsuite name="tapis-pems contract" ${totals} skipped="${counts.skipped + counts.known}" ${time}>`,
    ...results.map(testCase),
    ...troubles,
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n')
}

function testCase(result: CaseResult): string {
  const { id, title, durationMs } = result
  const difference = result.bug ?? result.difference
  const name = escapeMarkup(`${id}: ${title}${difference ? ` [${difference}]` : ''}`)
  const topic = id.slice(0, id.lastIndexOf('.'))
  return `    <testcase classname="${topic}" name="${name}" time="${durationMs / 1000}">${verdict(result)}</testcase>`
}

function verdict(result: CaseResult): string {
  const { status, baseline, failure } = result
  const remark = remarkOf(result)
  if (baseline === 'known') return '<skipped message="Known to fail, by the baseline"/>'
  if (baseline === 'fixed') {
    return '<system-out>Now passing, so no longer needed in the baseline</system-out>'
  }
  if (failure) {
    const lines = remark ? [remark, ...failureLines(failure)] : failureLines(failure)
    return `<failure message="${escapeMarkup(failure.message)}">${lines.map(escapeMarkup).join('\n')}</failure>`
  }
  if (status !== 'passed') return `<${status} message="${escapeMarkup(remark ?? '')}"/>`
  return remark ? `<system-out>${escapeMarkup(remark)}</system-out>` : ''
}
