import { type Command, Option } from 'commander'
import { API_NAMES } from '../../mock/apis.js'
import { namespaceOption } from '../shared/connect.js'
import { collect, duration, examples, wholeNumber } from '../shared/options.js'
import type { ContractFlags } from './flags.js'

export function addContractCommand(program: Command): void {
  const profile = new Option('--profile <name>', 'the rules to hold the server to')
  const reporter = new Option('--reporter <format>', 'the form of the report')
  program
    .command('contract')
    .summary('Check that a server keeps the permissions contract')
    .description(
      'Check that a server keeps the permissions contract. The tokens come from TAPIS_OWNER_TOKEN, TAPIS_GRANTEE_TOKEN and TAPIS_STRANGER_TOKEN.',
    )
    .addOption(new Option('--api <name>', 'the API to check').choices(API_NAMES).default('v2'))
    .option('--url <url>', 'the server; without it, an in-process mock')
    .addOption(namespaceOption())
    .option('--system <id>', 'a storage system that both accounts can see')
    .option('--dir <path>', 'where the owner may make a scratch directory')
    .option('--owner <name>', 'the account that shares')
    .option('--grantee <name>', 'an account with no access yet')
    .option('--stranger <name>', 'a third account, for the cases that need one')
    .option('--existing-file <path>', "use this file of the owner's, and make no items")
    .option('--existing-dir <path>', "use this directory of the owner's, and make no items")
    .addOption(profile.choices(['auto', 'guide', 'service']).default('auto'))
    .option('--allow-public', 'let cases give access to public, world and *')
    .option('--allow-system', "v3: let cases change the system's own shares and permissions")
    .option('--only <ids>', 'case ids, topics, or codes such as D4; may be repeated', collect)
    .option('--list', 'show the cases and run nothing')
    .option('--sequences <count>', 'also compare random sequences with the mock', wholeNumber(0))
    .option('--seed <number>', 'the seed of the sequences', wholeNumber(0), 1)
    .addOption(reporter.choices(['text', 'json', 'junit', 'html']).default('text'))
    .option('--output <file>', 'write the report here, not to standard output')
    .option('--baseline <file>', 'accept the failures that this file lists')
    .option('--update-baseline', "write this run's failures to the baseline")
    .option('--concurrency <count>', 'cases at once', wholeNumber(1, 32), 4)
    .option('--timeout <seconds>', 'for each request', wholeNumber(1, 3600), 30)
    .option(
      '--settle <seconds>',
      'how long a change may take to show (default: 0; for v3 over HTTP, 70)',
      duration,
    )
    .addHelpText(
      'after',
      examples(
        'tapis-pems contract',
        'tapis-pems contract --api v3',
        'TAPIS_OWNER_TOKEN=nryan-token TAPIS_GRANTEE_TOKEN=rclemens-token tapis-pems contract \\',
        '  --url http://127.0.0.1:4020 --system api.tacc.cloud --dir /nryan --owner nryan --grantee rclemens',
        'tapis-pems contract --only recursion,D4 --reporter html --output report.html',
      ),
    )
    .action(async (flags: ContractFlags, command: Command) =>
      (await import('./run.js')).contract(flags, typedFlags(command)),
    )
}

function typedFlags(command: Command): Map<string, unknown> {
  const typed = command.options.filter(
    (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
  )
  return new Map(
    typed.map((option) => [`--${option.name()}`, command.getOptionValue(option.attributeName())]),
  )
}
