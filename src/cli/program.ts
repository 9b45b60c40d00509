import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { TapisError } from '../client/errors.js'
import { adviceFor } from './shared/advice.js'
import { examples } from './shared/options.js'
import { complain, complainOf, EXIT } from './shared/output.js'

export function run(...commands: ((program: Command) => void)[]): void {
  const program = new Command('tapis-pems')
    .description(
      'A mock server, a client and a contract suite for file permissions in Tapis v2 and v3.',
    )
    .version(manifest.version)
    .exitOverride()
    .addHelpText(
      'after',
      `${examples(
        'tapis-pems init',
        'tapis-pems serve',
        'tapis-pems grant tapis://api.tacc.cloud/nryan/picksumipsum.txt rclemens MODIFY',
        'tapis-pems grant agave://api.tacc.cloud/nryan/picksumipsum.txt rclemens READ',
        'tapis-pems contract',
      )}\n\nExit codes: 0 success, 1 refused or contract violated, 2 wrong usage or could not run.`,
    )
  for (const add of commands) add(program)

  // A reader such as `head` may leave early. That must not stop a server, or a clean-up.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error
    })
  }

  // With `alias tapis=tapis-pems`, the guide's `tapis files pems …` commands run as typed.
  const words = process.argv.slice(2)
  const skipped = words[0] === 'files' && words[1] === 'pems' ? 2 : 0

  program.parseAsync(words.slice(skipped), { from: 'user' }).catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT.couldNotRun
    } else if (error instanceof TapisError) {
      complain(`error: ${error.message} (${error.status})`)
      const advice = adviceFor(error)
      if (advice) complain(advice)
      process.exitCode = error.status >= 400 ? EXIT.refused : EXIT.couldNotRun
    } else {
      complainOf(error)
      process.exitCode = EXIT.couldNotRun
    }
  })
}
