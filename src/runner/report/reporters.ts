import { printableJson } from '../../base/terminal.js'
import { htmlReport } from './html.js'
import { junitReport } from './junit.js'
import type { Report } from './report.js'
import { textReport } from './text.js'

/**
 * Each turns a report into the text of a file.
 * @example
 * await writeFile('contract.html', reporters.html(await runContract()))
 */
export const reporters = {
  text: textReport,
  json: (report: Report): string => `${printableJson(report)}\n`,
  junit: junitReport,
  html: htmlReport,
}
