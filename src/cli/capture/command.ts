import type { Command } from 'commander'
import { LIMITS } from '../../base/limits.js'
import { clip, messageOf } from '../../base/values.js'
import type { CaptureOptions } from '../../capture/survey.js'
import { TapisError } from '../../client/errors.js'
import { apiOf } from '../../model/address.js'
import { redactTokens } from '../../runner/session/transcript.js'
import { printFixture } from '../fixture/worlds.js'
import { adviceFor } from '../shared/advice.js'
import { asOption, tokenFor } from '../shared/caller.js'
import { namespaceOption, reach, urlOption } from '../shared/connect.js'
import { namespaceHeaders } from '../shared/namespace.js'
import { collect, examples, wholeNumber } from '../shared/options.js'
import { complain, EXIT } from '../shared/output.js'
import { Progress } from '../shared/progress.js'
import { stopSignal } from '../shared/stop.js'

interface CaptureFlags {
  url: string
  as?: string
  namespace?: string
  users?: string[]
  anonymize?: boolean
  depth?: number
  maxItems: number
  concurrency: number
  timeout: number
}

const V2_WARNING =
  "On the real v2 service a listing makes a record for an item that had none. The caller then owns it, and a recursive grant further up stops reaching below it, so use the token of the tree's owner."

export function addCaptureCommand(program: Command): void {
  program
    .command('capture')
    .summary('Write a tree of any server as a fixture')
    .description(
      `Write a tree of any server to standard output as a fixture, and check it. The token comes from TAPIS_TOKEN. It sends only GET requests. ${V2_WARNING}`,
    )
    .argument('<address>', 'agave://SYSTEM/PATH in v2, or tapis://SYSTEM/PATH in v3')
    .addOption(urlOption())
    .addOption(asOption())
    .addOption(namespaceOption())
    .option('--users <names>', 'whom else to ask about; v3 cannot list who holds a grant', collect)
    .option('--anonymize', 'replace every user, system and file name')
    .option('--depth <levels>', 'how far below the address to go', wholeNumber(0))
    .option(
      '--max-items <count>',
      'give up on a larger tree',
      wholeNumber(1, LIMITS.items - LIMITS.pathDepth),
      50_000,
    )
    .option('--concurrency <count>', 'requests at once', wholeNumber(1, 32), 4)
    .option('--timeout <seconds>', 'for each request', wholeNumber(1, 3600), 30)
    .addHelpText(
      'after',
      examples('tapis-pems capture tapis://api.tacc.cloud/nryan --users rclemens > world.json'),
    )
    .action(run)
}

function fetchWith(added: Record<string, string>): CaptureOptions['fetch'] {
  return (url, init) => {
    const headers = new Headers(init.headers)
    for (const [name, value] of Object.entries(added)) headers.set(name, value)
    return fetch(url, { ...init, headers })
  }
}

async function run(address: string, flags: CaptureFlags): Promise<void> {
  const url = await reach(flags.url)
  const headers = await namespaceHeaders(url, flags.namespace)
  const token = await tokenFor(url, flags.as, flags.namespace)
  const say = (text: string): void => complain(redactTokens([token], text))
  const [{ capture }, { anonymize }] = await Promise.all([
    import('../../capture/index.js'),
    import('../../capture/anonymize.js'),
  ])
  if (apiOf(address) === 'v2') say(`warning: ${V2_WARNING}`)
  const progress = new Progress()
  const signal = stopSignal('Stopping.', () => 'No fixture was written.')
  try {
    const { fixture, profile, questions, differences, unseen } = await capture(address, {
      ...flags,
      url,
      token,
      fetch: fetchWith(headers),
      users: (flags.users ?? []).filter(Boolean),
      depth: flags.depth ?? Infinity,
      timeoutMs: flags.timeout * 1000,
      signal,
      onWait: (reason) => progress.wait(reason),
      onProgress({ items, requests }) {
        if (requests % 10 === 0) progress.show(`${items} items found, ${requests} requests sent.`)
      },
    }).finally(() => progress.clear())

    printFixture(flags.anonymize ? anonymize(fixture) : fixture)
    for (const line of unseen) say(`Not seen: ${line}`)
    for (const { request, server, mock } of differences) {
      say(`Differs: ${request}`)
      say(`  server  ${clip(server, 500)}`)
      say(`  mock    ${clip(mock, 500)}`)
    }
    const items = fixture.systems[0]?.items?.length
    const verdict = differences.length === 0 ? 'no differences' : `${differences.length} differ`
    const reservation = unseen.length > 0 ? ' That leaves out what was not seen.' : ''
    say(
      `Captured ${items} items${profile ? `, for --profile ${profile}` : ''}. Checked ${questions} answers against the mock: ${verdict}.${reservation}`,
    )
    if (differences.length > 0) process.exitCode = EXIT.refused
  } catch (error) {
    say(
      `error: ${signal.aborted ? 'The capture was interrupted.' : messageOf(error)} No fixture was written.`,
    )
    const advice = adviceFor(error)
    if (advice) say(advice)
    process.exitCode = error instanceof TapisError ? EXIT.refused : EXIT.couldNotRun
  }
}
