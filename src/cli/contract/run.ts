import { writeFile } from 'node:fs/promises'
import { isMissing } from '../../adapters/node/files.js'
import { writeAtomically } from '../../adapters/node/write.js'
import { printableJson, table } from '../../base/terminal.js'
import { casesFor, settingsOf, withSequences } from '../../runner/contracts.js'
import { formatBaseline, readBaseline, updatedBaseline } from '../../runner/report/baseline.js'
import { conclude, type Report } from '../../runner/report/report.js'
import { reporters } from '../../runner/report/reporters.js'
import { failureDetails, progressLine, summary } from '../../runner/report/text.js'
import { runWithHeaders } from '../../runner/run.js'
import { reach } from '../shared/connect.js'
import { namespaceHeaders } from '../shared/namespace.js'
import { complain, EXIT, print } from '../shared/output.js'
import { Progress } from '../shared/progress.js'
import { stopSignal } from '../shared/stop.js'
import { type ContractFlags, checkFlags, optionsFrom } from './flags.js'
import { prepareOutputs } from './outputs.js'

const UNUSED_VARIABLE =
  'TAPIS_BASE_URL is set, but was not used: this run checked a mock of its own. To check that server, give --url.'

/** @param typed The flags on the command line, such as `--seed`, with their values. */
export async function contract(
  flags: ContractFlags,
  typed: ReadonlyMap<string, unknown>,
): Promise<void> {
  const { api, only, sequences } = flags
  checkFlags({ ...flags, sequences: withSequences({ api, only, sequences }).sequences }, typed)
  if (flags.list) return listCases(flags)
  const options = { ...optionsFrom(flags), baseline: await baselineFrom(flags) }
  const { baseline } = options
  // Wrong options must be refused before a directory is made for the report.
  settingsOf(options)
  const headers = flags.url ? await namespaceHeaders(await reach(flags.url), flags.namespace) : {}
  await prepareOutputs(flags)

  // Standard output is the terminal's, unless a report for a machine is going there.
  const printsReport = flags.reporter !== 'text' && !flags.output
  const terminal = printsReport ? process.stderr : process.stdout
  const progress = new Progress()
  const run = { cases: 0, done: 0, atRisk: 'nothing' }
  let report = await runWithHeaders(headers, {
    ...options,
    signal: stopSignal(
      'Stopping, and cleaning up first. Press Ctrl-C again to leave at once.',
      () => `Left at once. This may be left over: ${run.atRisk}.`,
    ),
    onStart(start) {
      Object.assign(run, start)
      progress.show('Checking the set-up…')
    },
    onWait: (reason) => progress.wait(reason),
    onResult(result) {
      progress.clear()
      terminal.write(`${progressLine(result)}\n`)
      run.done++
      progress.show(
        run.done < run.cases ? `${run.done} of ${run.cases} cases done.` : 'Cleaning up…',
      )
    },
  })
  progress.clear()
  if (flags.updateBaseline && (report.problem || report.lagMs !== undefined)) {
    complain(
      `The baseline was not written, since ${report.problem ? 'the run did not finish' : 'changes show late'}.`,
    )
  } else if (flags.baseline && flags.updateBaseline) {
    const failures = updatedBaseline(baseline, report)
    writeAtomically(flags.baseline, [Buffer.from(formatBaseline(failures))])
    complain(`The baseline ${flags.baseline} now lists ${failures.length} known failures.`)
    const results = report.results.map((result) => ({ ...result, baseline: undefined }))
    report = conclude({ ...report, results }, failures)
  }

  terminal.write(`\n${printsReport ? '' : failureDetails(report)}${summary(report)}\n`)
  if (!flags.url && process.env.TAPIS_BASE_URL) terminal.write(`${UNUSED_VARIABLE}\n`)
  if (printsReport) process.stdout.write(reporters[flags.reporter](report))
  if (flags.output) await writeFile(flags.output, reporters[flags.reporter](report))
  process.exitCode = report.problem ? EXIT.couldNotRun : EXIT_CODES[report.outcome]
}

const EXIT_CODES: Record<Report['outcome'], number> = {
  passed: 0,
  violated: EXIT.refused,
  'could-not-run': EXIT.couldNotRun,
}

function listCases({ api, only, sequences, seed, reporter }: ContractFlags): void {
  const selected = casesFor({ api, only, sequences, seed })
  const rows = selected.map(({ id, level, title, source }) => [id, level, `${title} [${source}]`])
  print(reporter === 'json' ? printableJson(selected) : table(rows))
}

async function baselineFrom({ baseline, updateBaseline }: ContractFlags): Promise<string[]> {
  if (!baseline) return []
  const isFirstRun = updateBaseline && (await isMissing(baseline))
  return isFirstRun ? [] : readBaseline(baseline)
}
