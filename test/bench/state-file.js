import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createMock, generateFixture } from 'tapis-pems-kit'
import { keepState } from '../../dist/src/adapters/node/state-file.js'
import { inTurns, millisecondsFor, report } from './measure.js'

const V2 = { Authorization: 'Bearer nryan-token', 'Content-Type': 'application/json' }
const V3 = { 'X-Tapis-Token': 'nryan-token', 'Content-Type': 'application/json' }

async function send(kept, method, path, body) {
  const headers = path.startsWith('/v3') ? V3 : V2
  const { ok, status } = await kept.fetch(path, { method, headers, body: JSON.stringify(body) })
  if (!ok) throw new Error(`${path} got ${status}`)
}

const grant = (kept) => (count) =>
  send(kept, 'POST', '/files/v2/pems/nryan', {
    username: 'newcomer',
    permission: count % 2 ? 'READ' : 'ALL',
  })

async function compare(measure, limit, action, baseline) {
  const each = (work) => async () => (await millisecondsFor(10, work)) / 10
  const [ours, plain] = await inTurns(15, [each(action), each(baseline)])
  report(measure, ours / plain, ['<=', limit], `${ours.toFixed(1)} and ${plain.toFixed(1)} ms`)
}

export async function stateFile() {
  const directory = await mkdtemp(join(tmpdir(), 'bench-'))
  const keep = (name, fixture) =>
    keepState(createMock({ fixture }), join(directory, name), console.error)

  const small = await keep('small.json', generateFixture({ items: 10_000 }))
  const bytes = await readFile(join(directory, 'small.json'))
  const write = () => writeFile(join(directory, 'copy.json'), bytes, { flush: true })
  await compare('a saved grant, against a plain flushed write', 3, grant(small), write)

  let made = 0
  const large = await keep('large.json', generateFixture({ items: 90_000 }))
  const mkdir = () =>
    send(large, 'PUT', '/files/v2/media/nryan', { action: 'mkdir', path: `new-${made++}` })
  await compare('a saved mkdir among 90,000 items, against a grant', 3, mkdir, grant(large))

  const fixture = generateFixture({ items: 10 })
  const row = (_, number) => ({
    path: `/nryan/${number}`,
    username: `user${number % 100}`,
    permission: 'READ',
  })
  fixture.systems[0].v3 = { permissions: Array.from({ length: 90_000 }, row) }
  const crowded = await keep('rows.json', fixture)
  const v3Grant = () =>
    send(crowded, 'POST', '/v3/files/permissions/api.tacc.cloud/nryan', {
      username: `new-${made++}`,
      permission: 'READ',
    })
  await compare('a saved v3 grant among 90,000 rows, against that', 5, v3Grant, grant(large))
  await rm(directory, { recursive: true })
}
