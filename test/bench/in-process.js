import { relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { createMock, fixtures, generateFixture } from 'tapis-pems-kit'
import { inTurns, millisecondsFor, report } from './measure.js'

const v2Headers = { Authorization: 'Bearer nryan-token', 'Content-Type': 'application/json' }

async function send(mock, path, body, headers = v2Headers) {
  const init = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers }
  const response = await mock.fetch(path, init)
  if (!response.ok) throw new Error(`${path} got ${response.status}`)
  await response.text()
}
const list = (mock) => send(mock, '/files/v2/pems/nryan')
const grant = (mock, recursive) =>
  send(mock, '/files/v2/pems/nryan', { username: 'newcomer', permission: 'READ', recursive })

async function againstTen() {
  const mocks = [100_000, 10].map((items) => createMock({ fixture: generateFixture({ items }) }))
  const compare = async (measure, limit, time) => {
    const [large, small] = await inTurns(
      21,
      mocks.map((mock) => () => time(mock)),
    )
    report(`${measure}, 100,000 items against 10`, large / small, ['<=', limit])
  }
  await compare('list', 1.3, (mock) => millisecondsFor(1000, () => list(mock)))
  await compare('plain grant', 1.3, (mock) => millisecondsFor(500, () => grant(mock)))
  await compare('reset after one change', 2, async (mock) => {
    let total = 0
    for (let count = 0; count < 200; count++) {
      await grant(mock)
      total += await millisecondsFor(1, () => mock.reset())
    }
    return total
  })
  await compare('new namespace', 2, (mock) =>
    millisecondsFor(500, async () => {
      await list(mock.namespace('fresh'))
      mock.deleteNamespace('fresh')
    }),
  )
}

/** The heap that what `make` returns keeps alive. */
async function bytesHeldBy(make) {
  gc()
  const before = process.memoryUsage().heapUsed
  const held = [await make()]
  gc()
  return held.pop() && process.memoryUsage().heapUsed - before
}

async function againstTenThousand() {
  const fixtures = [100_000, 10_000].map((items) => generateFixture({ items }))
  const mocks = fixtures.map((fixture) => createMock({ fixture }))
  const compare = async (measure, subjects, act, prepare = () => {}) => {
    const each = (sample) =>
      subjects.map((subject) => () => {
        prepare(subject)
        return sample(subject)
      })
    const times = await inTurns(
      15,
      each((subject) => millisecondsFor(1, () => act(subject))),
    )
    report(
      `${measure}: time, 100,000 against 10,000`,
      times[0] / times[1],
      ['<=', 13],
      `${times.map((ms) => ms.toFixed(1)).join(' and ')} ms`,
    )
    const bytes = await inTurns(
      5,
      each((subject) => bytesHeldBy(() => act(subject))),
    )
    report(
      `${measure}: memory, 100,000 against 10,000`,
      bytes[0] / bytes[1],
      ['<=', 13],
      `${bytes.map((count) => (count / 2 ** 20).toFixed(1)).join(' and ')} MB`,
    )
  }
  await compare(
    'recursive grant',
    mocks,
    (mock) => grant(mock, true).then(() => mock),
    (mock) => mock.reset(),
  )
  await compare('loading', fixtures, (fixture) => createMock({ fixture }))
}

const v3Headers = { 'X-Tapis-Token': 'nryan-token', 'Content-Type': 'application/json' }
const V3_FILE = 'api.tacc.cloud/nryan/picksumipsum.txt'

async function crowds() {
  const forV2 = (mock, username) =>
    send(mock, '/files/v2/pems/nryan', { username, permission: 'READ' })
  const cases = [
    ['v2 grants, guide', 'guide', forV2],
    ['v2 grants, service', 'service', forV2],
    [
      'v3 grants',
      'guide',
      (mock, username) =>
        send(mock, `/v3/files/permissions/${V3_FILE}`, { username, permission: 'READ' }, v3Headers),
    ],
    [
      'v3 shares',
      'guide',
      (mock, username) =>
        send(mock, `/v3/files/share/${V3_FILE}`, { users: [username] }, v3Headers),
    ],
  ]
  for (const [measure, profile, add] of cases) {
    const making = (count) => () => {
      const mock = createMock({ profile })
      return millisecondsFor(count, (number) => add(mock, `user${(number * 7919) % 10_007}`))
    }
    const [many, few] = await inTurns(5, [making(9000), making(900)])
    report(`9,000 ${measure}, against 900`, many / few, ['<=', 15])
  }
}

async function amongLinks() {
  const timeFor = (count, change) => async () => {
    const paths = Array.from({ length: count }, (_, number) => `/nryan/${number}.txt`)
    const fixture = fixtures.default
    fixture.systems[0].items.push(...paths.map((path) => ({ path })))
    fixture.systems[0].v3 = {
      systemPermissions: { rclemens: ['READ'] },
      permissions: paths.map((path) => ({ path, username: 'rclemens', permission: 'READ' })),
      links: paths.map((path, id) => ({ id, path, owner: 'rclemens' })),
    }
    const mock = createMock({ fixture })
    return millisecondsFor(count, async (number) => {
      const [target, init] = change(paths[number])
      const response = await mock.fetch(`/v3/files/${target}`, { ...init, headers: v3Headers })
      if (!response.headers.has('X-Mock-Warning')) throw new Error(`${target} touched no link`)
    })
  }
  const changes = {
    moves: (path) => [
      `ops/api.tacc.cloud${path}`,
      { method: 'PUT', body: JSON.stringify({ operation: 'MOVE', newPath: `${path}.old` }) },
    ],
    revokes: (path) => [
      `permissions/api.tacc.cloud${path}?username=rclemens`,
      { method: 'DELETE' },
    ],
  }
  for (const [name, change] of Object.entries(changes)) {
    const [many, few] = await inTurns(5, [timeFor(5000, change), timeFor(500, change)])
    report(`5,000 ${name} among as many links, against 500`, many / few, ['<=', 15])
  }
}

async function accessAmongRows() {
  const mocks = [100_000, 10].map((count) => {
    const fixture = fixtures.default
    const rows = Array.from({ length: count / 2 - 1 }, (_, number) => ({
      path: `/nryan/${number}`,
      username: number % 2 ? 'rclemens' : `user${number}`,
    }))
    fixture.systems[0].v3 = {
      systemPermissions: { rclemens: ['READ'] },
      permissions: [...rows, { path: '/nryan', username: 'rclemens' }].map((row) => ({
        ...row,
        permission: 'READ',
      })),
      shares: rows,
    }
    return createMock({ fixture })
  })
  const check = (mock) =>
    send(mock, `/v3/files/ops/${V3_FILE}`, undefined, { 'X-Tapis-Token': 'rclemens-token' })
  const [large, small] = await inTurns(
    21,
    mocks.map((mock) => () => millisecondsFor(1000, () => check(mock))),
  )
  report('v3 access check, 100,000 rows against 10', large / small, ['<=', 1.3])
}

async function hostAmongItems() {
  const mocks = [100_000, 10].map((items) => {
    const fixture = generateFixture({ items })
    const [system] = fixture.systems
    system.items.push({ path: '/nryan/a/b/c.txt', acl: 'u:rclemens:r,o::-' })
    const systemShares = [{ username: '~public' }]
    system.v3 = { effectiveUserId: `\${apiUserId}`, hostEnforces: true, systemShares }
    return createMock({ fixture })
  })
  const headers = { 'X-Tapis-Token': 'rclemens-token' }
  const read = (mock) =>
    send(mock, '/v3/files/content/api.tacc.cloud/nryan/a/b/c.txt', undefined, headers)
  const [large, small] = await inTurns(
    21,
    mocks.map((mock) => () => millisecondsFor(1000, () => read(mock))),
  )
  report("the host's check, 100,000 items against 10", large / small, ['<=', 1.3])
}

export async function inProcess() {
  const [ms] = await inTurns(9, [() => millisecondsFor(3000, () => list(createMock()))])
  report('fresh mocks with one request, a second', 3_000_000 / ms, ['>=', 5000])
  await againstTen()
  await againstTenThousand()
  await crowds()
  await amongLinks()
  await accessAmongRows()
  await hostAmongItems()

  const contents = "export { createMock } from 'tapis-pems-kit'; export * from 'tapis-pems-kit/msw'"
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['msw'],
    splitting: true,
    outdir: 'bundle',
    metafile: true,
    write: false,
  })
  const onDemand = Object.values(metafile.outputs).filter(
    ({ entryPoint }) => entryPoint && entryPoint !== '<stdin>',
  )
  const sizes = { atOnce: 0, onDemand: 0 }
  for (const { path, contents } of outputFiles) {
    const isOnDemand = onDemand.includes(metafile.outputs[relative('.', path)])
    sizes[isOnDemand ? 'onDemand' : 'atOnce'] += gzipSync(contents).length / 1000
  }
  const detail = `and ${sizes.onDemand.toFixed(1)} on demand`
  report('browser bundle without msw, kB gzipped', sizes.atOnce, ['<=', 110], detail)
}
