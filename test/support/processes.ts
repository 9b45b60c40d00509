import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished, test } from 'vitest'
import { listen } from '../../src/adapters/node/index.js'

export const ROOT = fileURLToPath(new URL('../../', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.cjs')

// A developer's own settings could name a real host.
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^TAPIS_|_proxy$/i.test(name)),
)

/** Skipped on a machine without curl. CI installs it. */
export const testWithCurl = test.skipIf(spawnSync('curl', ['--version']).status !== 0)

/** A child process that ends with the test, if not before. */
export function start(command, args, { env = {}, cwd = ROOT } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnv, ...env }, detached: true })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  let hasEnded = false
  const ended = once(child, 'close').then(([code]) => {
    hasEnded = true
    return { code, ...output }
  })
  onTestFinished(() => void (hasEnded || process.kill(-child.pid, 'SIGKILL')))

  async function waitFor(pattern) {
    while (!pattern.test(output.stdout)) {
      if (hasEnded) throw new Error(`${command} ended early: ${output.stdout}${output.stderr}`)
      await Promise.race([once(child.stdout, 'data'), ended])
    }
    return pattern.exec(output.stdout)
  }
  return { child, output, ended, waitFor }
}

export const cli = (args, options?) => start(process.execPath, [CLI, ...args], options).ended

/** `tapis-pems serve` on a free port. Its `fetch` takes a path, as a mock's does. */
export async function serve(args = [], options?) {
  const server = start(process.execPath, [CLI, 'serve', '--port', '0', ...args], options)
  const [, url] = await server.waitFor(/listening on (\S+)[\s\S]*Spec/)
  return { ...server, ...remote(url) }
}

export async function serveInProcess(mock, options?) {
  const server = await listen(mock, options)
  onTestFinished(() => server.close())
  return remote(server.url)
}

/** The address of a server with this listener. */
export async function serveWith(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

function remote(url) {
  return { url, fetch: (path, init?) => fetch(url + path, init) }
}

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'pems-test-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}
