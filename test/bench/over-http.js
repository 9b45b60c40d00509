import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import autocannon from 'autocannon'
import { createMock } from 'tapis-pems-kit'
import { freePort, PRISM, SPEC, V3_SPEC } from '../support/prism.js'
import { inTurns, report } from './measure.js'

const APIS = {
  v2: {
    spec: SPEC,
    path: '/files/v2/pems/system/api.tacc.cloud/nryan%2Fpicksumipsum.txt',
    signIn: async () => ({ Authorization: 'Bearer nryan-token' }),
  },
  v3: {
    spec: V3_SPEC,
    path: '/v3/files/permissions/api.tacc.cloud/nryan%2Fpicksumipsum.txt?username=rclemens',
    async signIn(mock) {
      const body = new URLSearchParams({
        grant_type: 'password',
        username: 'nryan',
        password: 'any',
      })
      const { result } = await (
        await mock.fetch('/v3/oauth2/tokens', { method: 'POST', body })
      ).json()
      return { 'X-Tapis-Token': result.access_token.access_token }
    },
  },
}

const COMMANDS = {
  ours: (port) => ['dist/cli.cjs', 'serve', '--quiet', '--port', port],
  prism: (port, { spec }) => [PRISM, 'mock', spec, '--verboseLevel', 'silent', '--port', port],
  bare: async (port, { path, headers }) => {
    const body = await (
      await createMock().fetch(`http://127.0.0.1:${port}${path}`, { headers })
    ).text()
    const head = { 'Content-Type': 'application/json', 'Content-Length': body.length }
    // Like the mock, it sends the answers of one turn of the event loop together.
    const script = `
      const [head, body] = ${JSON.stringify([head, body])}
      const waiting = []
      const flush = () => waiting.splice(0).forEach((response) => response.writeHead(200, head).end(body))
      require('node:http')
        .createServer((_, response) => waiting.push(response) === 1 && setImmediate(flush))
        .listen(${port}, '127.0.0.1')`
    return ['-e', script]
  },
}

async function launch(name, api) {
  const { path, headers } = api
  const port = await freePort()
  const args = await COMMANDS[name](port, api)
  const url = `http://127.0.0.1:${port}${path}`
  const started = performance.now()
  const child = spawn(process.execPath, args, { stdio: 'ignore' })
  const answers = () =>
    once(get(url, { headers, agent: false }), 'response').then(
      ([response]) => response.resume().statusCode === 200,
      () => false,
    )
  while (!(await answers())) {
    if (performance.now() - started > 60_000) throw new Error(`${name} did not start`)
    await sleep(3)
  }
  return {
    startMs: performance.now() - started,
    stop: () => child.kill('SIGKILL') && once(child, 'exit'),
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', child.pid])) / 1024,
    async load(options) {
      const result = await autocannon({ url, headers, connections: 32, ...options })
      if (result.non2xx + result.errors > 0) throw new Error(`${name} failed under load`)
      return result.requests.total / result.duration
    },
  }
}

export async function overHttp() {
  for (const [name, api] of Object.entries(APIS)) {
    console.log(name)
    await compare({ ...api, headers: await api.signIn(createMock()) })
  }
}

async function compare(api) {
  const names = Object.keys(COMMANDS)
  const spell = (values, unit) =>
    names.map((name, index) => `${name} ${values[index].toFixed(0)}`).join(', ') + unit

  const startOnce = (name) => async () => {
    const server = await launch(name, api)
    await server.stop()
    return server.startMs
  }
  const starts = await inTurns(9, names.map(startOnce))
  report(
    'spawn to first answer, against Prism',
    starts[0] / starts[1],
    ['<=', 0.2],
    spell(starts, ' ms'),
  )
  report('spawn to first answer, against the bare server', starts[0] / starts[2], ['<=', 1.5])

  const servers = await Promise.all(names.map((name) => launch(name, api)))
  try {
    const rates = await inTurns(
      5,
      servers.map((server) => () => server.load({ duration: 3 })),
    )
    report('requests a second, against Prism', rates[0] / rates[1], ['>=', 8], spell(rates, ''))
    report('requests a second, against the bare server', rates[0] / rates[2], ['>=', 0.75])

    const memory = servers.map((server) => server.megabytes())
    report(
      'memory after load, against Prism',
      memory[0] / memory[1],
      ['<=', 1],
      spell(memory, ' MB'),
    )
    await servers[0].load({ amount: 500_000 })
    report(
      'memory after 500,000 more requests, against before',
      servers[0].megabytes() / memory[0],
      ['<=', 1.1],
    )
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
  }
}
