import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import autocannon from 'autocannon'
import { createMock } from 'tapis-pems-kit'
import { freePort, PRISM, SPEC } from '../support/prism.js'
import { inTurns, report } from './measure.js'

const PATH = '/files/v2/pems/system/api.tacc.cloud/nryan%2Fpicksumipsum.txt'
const headers = { Authorization: 'Bearer nryan-token' }

const COMMANDS = {
  ours: (port) => ['dist/cli.cjs', 'serve', '--quiet', '--port', port],
  prism: (port) => [PRISM, 'mock', SPEC, '--verboseLevel', 'silent', '--port', port],
  bare: async (port) => {
    const body = await (
      await createMock().fetch(`http://127.0.0.1:${port}${PATH}`, { headers })
    ).text()
    const head = { 'Content-Type': 'application/json', 'Content-Length': body.length }
    const listener = `(_, response) => response.writeHead(200, head).end(${JSON.stringify(body)})`
    return [
      '-e',
      `const head = ${JSON.stringify(head)}; require('node:http').createServer(${listener}).listen(${port}, '127.0.0.1')`,
    ]
  },
}

async function launch(name) {
  const port = await freePort()
  const args = await COMMANDS[name](port)
  const url = `http://127.0.0.1:${port}${PATH}`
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
  const names = Object.keys(COMMANDS)
  const spell = (values, unit) =>
    names.map((name, index) => `${name} ${values[index].toFixed(0)}`).join(', ') + unit

  const startOnce = (name) => async () => {
    const server = await launch(name)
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
  report('spawn to first answer, against the bare server', starts[0] / starts[2], ['<=', 2.5])

  const servers = await Promise.all(names.map(launch))
  try {
    const rates = await inTurns(
      5,
      servers.map((server) => () => server.load({ duration: 3 })),
    )
    report(
      'list requests a second, against Prism',
      rates[0] / rates[1],
      ['>=', 4],
      spell(rates, ''),
    )
    report('list requests a second, against the bare server', rates[0] / rates[2], ['>=', 0.4])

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
