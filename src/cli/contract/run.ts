import { access, constants, mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { isMissing } from '../../adapters/node/files.js'
import { removeStaleTemporaries, writeAtomically } from '../../adapters/node/write.js'
import { printableJson, table } from '../../base/terminal.js'
import { systemReason } from '../../base/values.js'
import { casesFor } from '../../runner/contracts.js'
import type { ContractOptions, Credentials } from '../../runner/options.js'
import { formatBaseline, readBaseline, updatedBaseline } from '../../runner/report/baseline.js'
import { conclude, type Report } from '../../runner/report/report.js'
import { reporters } from '../../runner/report/reporters.js'
import { failureDetails, progressLine, summary } from '../../runner/report/text.js'
import { runContract } from '../../runner/run.js'
import { reach } from '../shared/connect.js'
import { complain, EXIT, print } from '../shared/output.js'
import { Progress } from '../shared/progress.js'
import { stopSignal } from '../shared/stop.js'

type Role = 'owner' | 'grantee' | 'stranger'

export interface ContractFlags extends Omit<ContractOptions, Role | 'baseline'> {
  owner?: string
  grantee?: string
  stranger?: string
  list?: boolean
  reporter: keyof typeof reporters
  output?: string
  baseline?: string
  updateBaseline?: boolean
  timeout: number
  settle?: number
}

export async function contract(flags: ContractFlags): Promise<void> {
  if (flags.list) return listCases(flags)
  const accounts = accountsFrom(flags)
  const baseline = await baselineFrom(flags)
  if (flags.output) await prepareToWrite(flags.output)
  if (flags.baseline && flags.updateBaseline) await prepareToWrite(flags.baseline)

  // Standard output is the terminal's, unless a report for a machine is going there.
  const printsReport = flags.reporter !== 'text' && !flags.output
  const terminal = printsReport ? process.stderr : process.stdout
  if (flags.url) await reach(flags.url)
  const progress = new Progress()
  const run = { cases: 0, done: 0, atRisk: 'nothing' }
  let report = await runContract({
    ...flags,
    ...accounts,
    baseline,
    timeoutMs: flags.timeout * 1000,
    settleMs: flags.settle === undefined ? undefined : flags.settle * 1000,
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
  if (printsReport) process.stdout.write(reporters[flags.reporter](report))
  if (flags.output) await writeFile(flags.output, reporters[flags.reporter](report))
  process.exitCode = report.problem ? EXIT.couldNotRun : EXIT_CODES[report.outcome]
}

const EXIT_CODES: Record<Report['outcome'], number> = {
  passed: 0,
  violated: EXIT.refused,
  'could-not-run': EXIT.couldNotRun,
}

function listCases({ api, only, reporter }: ContractFlags): void {
  const selected = casesFor({ api, only })
  const rows = selected.map(({ id, level, title, source }) => [id, level, `${title} [${source}]`])
  print(reporter === 'json' ? printableJson(selected) : table(rows))
}

function accountsFrom(flags: ContractFlags): Record<Role, Credentials | undefined> {
  const place = flags.dir ?? flags.existingFile ?? flags.existingDir
  const required = {
    url: flags.url,
    system: flags.system,
    dir: place,
    owner: flags.owner,
    grantee: flags.grantee,
  }
  const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : `--${name}`))
  if (missing.length > 0 && Object.values(required).some((value) => value !== undefined)) {
    throw new Error(`To test a server, also give ${missing.join(', ')}.`)
  }
  const account = (role: Role): Credentials | undefined => {
    const username = flags[role]
    const variable = `TAPIS_${role.toUpperCase()}_TOKEN`
    const token = process.env[variable]?.trim()
    if (username && !token) throw new Error(`Set ${variable} to the token of ${username}.`)
    return username && token ? { username, token } : undefined
  }
  return { owner: account('owner'), grantee: account('grantee'), stranger: account('stranger') }
}

async function baselineFrom({ baseline, updateBaseline }: ContractFlags): Promise<string[]> {
  if (updateBaseline && !baseline) throw new Error('--update-baseline needs --baseline FILE.')
  if (!baseline) return []
  const isFirstRun = updateBaseline && (await isMissing(baseline))
  return isFirstRun ? [] : readBaseline(baseline)
}

/** Finds out before the run, not after it, that its results would have nowhere to go. */
async function prepareToWrite(file: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true })
    await removeStaleTemporaries(file)
    await access((await isMissing(file)) ? dirname(file) : file, constants.W_OK)
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${systemReason(error)}`)
  }
}
