import { getSystemErrorMap } from 'node:util'
import { type Command, Option } from 'commander'
import { Guards } from '../../adapters/node/guards.js'
import { listen } from '../../adapters/node/listen.js'
import { lockForLife } from '../../adapters/node/lock.js'
import { load } from '../../adapters/node/open-fixture.js'
import { checkStateName, keepState } from '../../adapters/node/state-file.js'
import { watchFixture } from '../../adapters/node/watch.js'
import { shellWord } from '../../base/curl.js'
import { printable } from '../../base/terminal.js'
import { isLoopback, parseBaseUrl } from '../../base/url.js'
import { isRecord, messageOf } from '../../base/values.js'
import { isFixtureName } from '../../fixtures/bundled.js'
import { mockOver } from '../../mock/create-mock.js'
import { DEFAULT_NAMESPACE } from '../../mock/namespace.js'
import { Namespaces } from '../../mock/namespaces.js'
import { resolveOptions } from '../../mock/options.js'
import { DEFAULT_PROFILE, PROFILES, type ProfileName } from '../../v2/profiles/index.js'
import { printWarnings } from '../fixture/worlds.js'
import { collect, DEFAULT_PORT, examples, wholeNumber } from '../shared/options.js'
import { complain, EXIT, print } from '../shared/output.js'
import { exposureWarnings, log, refusedOriginLine, requestLines, welcome } from './output.js'
import type { TlsFlags } from './tls.js'

interface ServeFlags extends TlsFlags {
  port: number
  host: string
  profile: ProfileName
  fixture: string
  watch?: boolean
  state?: string
  publicUrl?: string
  corsOrigin?: string[]
  controlToken?: string
  tokenLifetime?: number
  signingKey?: string
  quiet?: boolean
}

export function addServeCommand(program: Command): void {
  const profile = new Option('--profile <name>', 'the rules of v2; its real clients need "service"')
  const controlToken = new Option(
    '--control-token <token>',
    'a bearer token that /__mock/ then needs',
  )
  program
    .command('serve')
    .description('Run the mock')
    .option('--port <number>', '0 picks a free one', wholeNumber(0, 65_535), DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(profile.choices(Object.keys(PROFILES)).default(DEFAULT_PROFILE))
    .option('--fixture <name-or-file>', 'a bundled fixture, or a JSON or YAML file', 'default')
    .option('--watch', 'reload the fixture file whenever its content changes')
    .option('--state <file>', 'keep the state in this JSON file across restarts')
    .option('--public-url <url>', "what links start with, if not the request's origin")
    .option('--cors-origin <origin>', 'let pages on this origin in; may be repeated', collect)
    .addOption(controlToken.env('TAPIS_CONTROL_TOKEN'))
    .option('--token-lifetime <seconds>', 'how long an issued token lasts', wholeNumber(1))
    .option('--signing-key <file>', 'sign JWTs with this PEM key, which is made if it is missing')
    .option('--tls', 'also speak TLS, by default with a new certificate for localhost')
    .option('--tls-cert <file>', 'speak TLS with this PEM certificate')
    .option('--tls-key <file>', 'the key that goes with --tls-cert')
    .option('--quiet', 'print no line for each request')
    .addHelpText(
      'after',
      examples(
        'tapis-pems serve --fixture world.yaml --watch',
        'tapis-pems serve --profile service --tls',
        'tapis-pems serve --fixture team --state state.json',
        'tapis-pems serve --port 0 --quiet',
      ),
    )
    .action(serve)
}

/** Refuses a wrong flag before the key's file or the state's is made. */
function checkFlags(flags: ServeFlags): void {
  const { host, state, publicUrl, tlsCert, tlsKey, controlToken, corsOrigin } = flags
  if (host === '') throw new Error('--host is empty. Name an address, such as 127.0.0.1.')
  const files = { '--state': state, '--tls-cert': tlsCert, '--tls-key': tlsKey }
  for (const [flag, file] of Object.entries(files)) {
    if (file === '') throw new Error(`${flag} is empty. Name a file.`)
  }
  if (state) checkStateName(state)
  if (flags.watch && isFixtureName(flags.fixture)) {
    throw new Error('--watch needs a file: pass --fixture FILE. tapis-pems init writes one.')
  }
  if (flags.watch && state) {
    throw new Error('Use --watch or --state, since a reload would replace the saved state.')
  }
  if (publicUrl !== undefined) parseBaseUrl(publicUrl, 'The public URL')
  // The guards check their own options.
  new Guards({ controlToken, corsOrigins: corsOrigin })
}

async function serve(flags: ServeFlags): Promise<void> {
  const { port, host, profile, publicUrl, tokenLifetime, controlToken } = flags
  checkFlags(flags)
  const { fixture, world } = await load(flags.fixture)
  printWarnings(flags.fixture, { fixture, world })
  const wantsTls = flags.tls || flags.tlsCert || flags.tlsKey
  const tls = wantsTls ? await (await import('./tls.js')).certificateFor(flags) : undefined
  if (flags.state) await lockForLife(flags.state)
  const signingKeys =
    flags.signingKey === undefined
      ? undefined
      : await (await import('./signing-key.js')).signingKeysIn(flags.signingKey, flags.state)
  const settings = resolveOptions({ profile, publicUrl, tokenLifetime }, world, signingKeys)
  const namespaces = new Namespaces(settings)
  const voice = { say: (line: string) => print(printable(line)), warn: complain }
  if (flags.watch) watchFixture(flags.fixture, fixture, namespaces, voice)
  const mock = mockOver(namespaces)
  const keeper = flags.state
    ? await keepState(mock, flags.state, (error) => complain(messageOf(error)))
    : undefined

  const options = {
    port,
    host,
    tls,
    controlToken,
    corsOrigins: flags.corsOrigin,
    onRefusedOrigin(origin: string, method: string, path: string) {
      if (!flags.quiet) log(refusedOriginLine(origin, method, path))
    },
  }
  const server = await listen(keeper ?? mock, options).catch((error: unknown) => {
    if (!isRecord(error) || !('syscall' in error)) throw error
    if (error.code === 'EADDRINUSE') {
      throw new Error(`Port ${port} is in use. Stop what uses it, or pass --port 0 for a free one.`)
    }
    const reason = getSystemErrorMap().get(Number(error.errno))?.[1] ?? messageOf(error)
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}`)
  })
  const stop = async (): Promise<void> => {
    await server.close()
    if (keeper && !(await keeper.saved())) {
      complain(`error: the latest changes are not in ${flags.state}.`)
      process.exitCode = EXIT.couldNotRun
    }
    // Output that nobody reads would otherwise keep the process alive for ever.
    setTimeout(() => process.exit(), 200).unref()
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, stop)
  if (!flags.quiet) mock.onRequest((request) => log(requestLines(request)))

  const { store } = namespaces.get(DEFAULT_NAMESPACE)
  const plainUrl = server.url.replace('https', 'http')
  const lines = [
    `tapis-pems is listening on ${server.url} (${profile} profile)`,
    welcome(server.url, store, tls ? `--cacert ${shellWord(tls.file)} ` : ''),
  ]
  if (tls) {
    lines.push(printable(`  Certificate  ${tls.file}`), `  Tunnel       HTTPS_PROXY=${plainUrl}\n`)
  }
  if (keeper?.isResumed) {
    lines.push(
      printable(`The state in ${flags.state} wins over the fixture ${flags.fixture}.`),
      `To discard it and go back to the fixture: npx tapis-pems reset --url ${shellWord(plainUrl)}\n`,
    )
  }
  if (!isLoopback(host)) {
    for (const line of exposureWarnings(host, store, !!controlToken)) complain(line)
  }
  print(lines.join('\n'))
}
