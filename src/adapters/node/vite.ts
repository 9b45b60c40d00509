import { relative, resolve } from 'node:path'
import type { Connect, Plugin, PreviewServer, ViteDevServer } from 'vite'
import { printable } from '../../base/terminal.js'
import { isRecord, quote } from '../../base/values.js'
import { isFixtureName } from '../../fixtures/bundled.js'
import { isFileText } from '../../fixtures/unread.js'
import { DEFAULT_PROFILE, type ProfileName } from '../../mock/apis.js'
import { type Mock, mockOver } from '../../mock/create-mock.js'
import { Namespaces } from '../../mock/namespaces.js'
import { checkProfile, resolveOptions } from '../../mock/options.js'
import { listenerBelow } from './listener.js'
import { errorLines, load, warningLines } from './open-fixture.js'
import { type Voice, watchFixture } from './watch.js'

/** What `tapisPems` serves, and where. Every option may be left out. */
export interface TapisPemsOptions {
  /** A bundled fixture's name, or a YAML or JSON file. A relative path starts at Vite's `root`. */
  fixture?: string
  /** The rules of v2: `guide` (the default), or `service` to answer as the real Tapis does. */
  profile?: ProfileName
  /** The path that the mock is served below. By default, `/tapis`. */
  prefix?: string
}

type ViteServer = ViteDevServer | PreviewServer

/**
 * Serves the mock on the app's own origin, in `vite` and `vite preview`. It adds nothing to a build.
 * @example
 * export default defineConfig({ plugins: [tapisPems({ fixture: 'world.yaml' })] })
 */
export function tapisPems(options: TapisPemsOptions = {}): Plugin {
  checkOptions(options)
  const prefix = (options.prefix ?? '/tapis').replace(/\/$/, '')

  async function attachTo(server: ViteServer): Promise<void> {
    const { logger } = server.config
    const voice: Voice = {
      say: (line) => logger.info(`[tapis-pems] ${printable(line)}`),
      warn: (line) => logger.warn(`[tapis-pems] ${printable(line)}`),
    }
    const mock = await startMock(server, options, voice)
    const middleware = middlewareFor(prefix, mock, voice)
    server.middlewares.use(middleware)
    // Vite's own CORS may come first, and would answer a preflight without the mock's guards.
    const forPreflights: Connect.NextHandleFunction = (request, response, next) =>
      request.method === 'OPTIONS' ? middleware(request, response, next) : next()
    server.middlewares.stack.unshift({ route: '', handle: forPreflights })
    announce(server, prefix, voice)
  }
  return {
    name: 'tapis-pems',
    apply: 'serve',
    configureServer: attachTo,
    configurePreviewServer: attachTo,
  }
}

function checkOptions(options: unknown): void {
  if (!isRecord(options) || Array.isArray(options)) {
    throw new TypeError(
      `tapisPems takes options, such as { fixture: 'world.yaml' }, but got ${quote(options)}.`,
    )
  }
  const { fixture = 'default', profile = DEFAULT_PROFILE, prefix = '/tapis', ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(
      `tapisPems has no option ${quote(unknown)}. It has fixture, profile and prefix.`,
    )
  }
  if (typeof fixture !== 'string' || fixture === '' || isFileText(fixture)) {
    throw new TypeError(
      "The fixture of tapisPems must be a bundled fixture's name or a file's, such as 'world.yaml'.",
    )
  }
  checkProfile(profile)
  if (typeof prefix !== 'string' || !/^(\/[\w~-][\w.~-]*)+\/?$/.test(prefix)) {
    throw new TypeError(
      `The prefix of tapisPems must be a plain path that the app does not use, such as '/tapis', but is ${quote(prefix)}.`,
    )
  }
}

async function startMock(
  server: ViteServer,
  { fixture = 'default', profile }: TapisPemsOptions,
  voice: Voice,
): Promise<Mock> {
  const isBundled = isFixtureName(fixture)
  const source = isBundled ? fixture : relative('.', resolve(server.config.root, fixture)) || '.'
  const loaded = await load(source).catch((error: unknown) => {
    throw new Error(
      ['tapisPems cannot use its fixture.', ...errorLines(error).map(printable)].join('\n'),
    )
  })
  for (const line of warningLines(source, loaded)) voice.warn(line)
  const namespaces = new Namespaces(resolveOptions({ profile }, loaded.world))
  if (!isBundled) {
    // Vite restarts within one process, and then starts a new mock.
    const stopWatching = watchFixture(source, loaded.fixture, namespaces, voice)
    server.httpServer?.once('close', stopWatching)
  }
  return mockOver(namespaces)
}

/** Connect's own mounting would also take `/tapis.js` and `/Tapis` away from the app. */
function middlewareFor(prefix: string, mock: Mock, { warn }: Voice): Connect.NextHandleFunction {
  const listener = listenerBelow(prefix, mock, {
    onRefusedOrigin: (origin, method, path) =>
      warn(
        `${method} ${prefix}${path} came from ${origin}, which may not read the answer. To let it in, use tapis-pems serve with --cors-origin.`,
      ),
  })
  return (request, response, next) => {
    const url = request.url ?? ''
    // Over https Vite speaks HTTP/2, which has another name for the host.
    const authority = request.headers[':authority']
    if (url.startsWith(`${prefix}/`)) {
      if (typeof authority === 'string') request.headers.host ??= authority
      response.removeHeader('Access-Control-Allow-Origin')
      listener(request, response)
    } else if (url === prefix || url.startsWith(`${prefix}?`)) {
      // The console's own links are relative.
      response.writeHead(302, { Location: `${prefix}/${url.slice(prefix.length)}` }).end()
    } else {
      next()
    }
  }
}

/** Adds the console's address to those that Vite prints. */
function announce(server: ViteServer, prefix: string, { warn }: Voice): void {
  const { printUrls } = server
  server.printUrls = () => {
    printUrls.call(server)
    const { local = [], network = [] } = server.resolvedUrls ?? {}
    const [url] = [...local, ...network]
    if (url)
      server.config.logger.info(`  ➜  Tapis:   ${new URL(`${prefix}/`, url)} (the mock's console)`)
    if (network.length > 0) {
      warn(
        "warning: Vite listens beyond loopback, so other machines can read and replace the mock's whole state. To guard that, use tapis-pems serve with --control-token.",
      )
    }
  }
}
