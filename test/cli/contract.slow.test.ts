import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { cases } from '../../src/runner/index.js'
import { contractArgs, TOKENS } from '../support/contract.js'
import {
  CLI,
  cli,
  serve,
  serveInProcess,
  serveWith,
  start,
  temporaryDirectory,
  testWithCurl,
} from '../support/processes.js'

const env = TOKENS

test('with no URL it runs on a mock of its own', async () => {
  const { code, stdout } = await cli(['contract', '--profile', 'service'])
  expect([code, stdout]).toEqual([
    0,
    expect.stringContaining(`${cases.length} passed, 0 failed, 0 skipped`),
  ])
})

test('--list shows the cases that --only selects', async () => {
  const { stdout } = await cli(['contract', '--list', '--only', 'drop,D4'])
  expect(stdout.match(/^\S+/gm)).toEqual([
    'drop.everyone',
    'drop.wildcard',
    'drop.one-item',
    'difference.d4',
  ])
})

testWithCurl("a failure's curl lines repeat it after the clean-up", async () => {
  const { url } = await serveInProcess(createMock({ profile: 'service' }))
  const { code, stdout } = await cli(
    contractArgs(url, '--profile', 'guide', '--only', 'D2', '--reporter', 'json'),
    { env },
  )
  const { failure } = JSON.parse(stdout).results[0]
  expect(code).toBe(1)
  const script = [
    ...failure.steps.slice(0, -1).map((step) => `${step} -f -o /dev/null`),
    failure.steps.at(-1),
  ]
  const replay = await start('sh', ['-ec', script.join('\n')], { env }).ended
  expect(`200 ${replay.stdout}`).toBe(failure.exchange.response)
})

test('a baseline accepts known failures, and flags those that now pass', async () => {
  const directory = temporaryDirectory()
  const [baseline, output] = [
    join(directory, 'baseline.json'),
    join(directory, 'reports/junit.xml'),
  ]
  const run = async (profile, ...more) => {
    const { url } = await serveInProcess(createMock({ profile }))
    return cli(contractArgs(url, '--profile', 'guide', '--baseline', baseline, ...more), { env })
  }
  expect((await run('service', '--only', 'D2')).code).toBe(2)
  expect((await run('service', '--only', 'D2', '--update-baseline')).code).toBe(0)
  expect((await run('service', '--only', 'D2,D4')).code).toBe(1)
  expect((await run('service', '--only', 'D4', '--update-baseline')).code).toBe(0)
  expect(JSON.parse(readFileSync(baseline, 'utf8'))).toEqual({
    version: 1,
    failures: ['difference.d2', 'difference.d4'],
  })

  expect(
    (await run('service', '--only', 'D2,D4', '--reporter', 'junit', '--output', output)).code,
  ).toBe(0)
  expect(readFileSync(output, 'utf8')).toContain('failures="0" errors="0" skipped="2"')
  expect(readFileSync(output, 'utf8')).toMatch(
    /<testsuites tests="2" failures="0" errors="0" time="[\d.]+">/,
  )
  expect((await run('guide', '--only', 'D2')).stdout).toMatch(/Now passing.*difference.d2/)

  writeFileSync(baseline, '{"version": 2, "failures": []}')
  expect((await run('guide', '--update-baseline')).code).toBe(2)
  expect(readFileSync(baseline, 'utf8')).toContain('"version": 2')
})

test('Ctrl-C stops the run and still cleans up', async () => {
  const mock = createMock()
  const before = mock.snapshot()
  mock.faults.add({ delayMs: 20 })
  const { url } = await serveInProcess(mock)
  const run = start(process.execPath, [CLI, ...contractArgs(url)], { env })
  await run.waitFor(/pass/)
  expect(mock.snapshot()).not.toEqual(before)
  run.child.kill('SIGINT')
  expect(await run.ended).toMatchObject({ code: 2, stdout: expect.stringContaining('interrupted') })
  expect(mock.snapshot()).toEqual(before)
})

test('a missing token names its variable', async () => {
  const { url } = await serveInProcess(createMock())
  const { code, stderr } = await cli(contractArgs(url, '--stranger', 'jdoe'), { env })
  expect([code, stderr]).toEqual([2, 'error: Set TAPIS_STRANGER_TOKEN to the token of jdoe.\n'])
})

test('an expired token exits 2, names the account, and writes no baseline', async () => {
  const mock = createMock()
  let count = 0
  mock.onRequest(() => ++count === 200 && mock.faults.add({ user: 'rclemens', expiredToken: true }))
  const baseline = join(temporaryDirectory(), 'baseline.json')
  const { url } = await serveInProcess(mock)
  const { code, stdout, stderr } = await cli(
    contractArgs(url, '--baseline', baseline, '--update-baseline'),
    { env },
  )
  expect([code, existsSync(baseline)]).toEqual([2, false])
  expect(stdout + stderr).toMatch(/token of rclemens[\s\S]*baseline was not written/)
})

test('Ctrl-C after a failure exits 2, and a second one leaves a hung server at once', async () => {
  const mock = createMock({ profile: 'service' })
  mock.faults.add({ delayMs: 20 })
  const { url } = await serveInProcess(mock)
  const args = [CLI, ...contractArgs(url, '--profile', 'guide', '--only', 'difference')]
  const failing = start(process.execPath, args, { env })
  await failing.waitFor(/FAIL/)
  failing.child.kill('SIGINT')
  expect((await failing.ended).code).toBe(2)

  const hung = start(process.execPath, args, { env })
  await hung.waitFor(/FAIL/)
  mock.faults.add({ delayMs: 600_000 })
  const presses = setInterval(() => hung.child.kill('SIGINT'), 300)
  const { code, stderr } = await hung.ended.finally(() => clearInterval(presses))
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/may be left over: the directory agave:.*pems-contract-/),
  ])
})

test('commands go through HTTP_PROXY and HTTPS_PROXY, but for NO_PROXY', async () => {
  const mock = createMock()
  const proxy = await serveWith(createListener(mock))
  const list = (url, more) =>
    cli(['list', 'agave://api.tacc.cloud/nryan', '--url', url], {
      env: { TAPIS_TOKEN: 'Bearer nryan-token', ...more },
    })
  // Nothing listens on port 2, so only the proxy can answer.
  const closed = 'http://127.0.0.1:2'
  expect((await list(closed, { HTTP_PROXY: proxy })).code).toBe(0)
  expect(
    (await cli(contractArgs(closed, '--only', 'list'), { env: { ...env, http_proxy: proxy } }))
      .code,
  ).toBe(0)
  expect((await list(proxy, { HTTP_PROXY: closed, NO_PROXY: '127.0.0.1' })).code).toBe(0)

  const tunnel = await serve(['--tls'])
  const [, NODE_EXTRA_CA_CERTS] = await tunnel.waitFor(/Certificate +(\S+)/)
  expect(
    (
      await list('https://localhost:2', {
        HTTPS_PROXY: tunnel.url.replace('https', 'http'),
        NODE_EXTRA_CA_CERTS,
      })
    ).code,
  ).toBe(0)
})
