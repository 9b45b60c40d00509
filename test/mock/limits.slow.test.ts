import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createMock, generateFixture, LIMITS } from '../../src/index.js'
import { as, DIR, FILE, urlOf } from '../support/api.js'
import { cli, serve, temporaryDirectory } from '../support/processes.js'

const smallHeap = { env: { NODE_OPTIONS: '--max-old-space-size=256' } }
const refusal = ({ status, json }) => `${status} ${json.message}`
const JSON_TYPE = { 'Content-Type': 'application/json' }

test('an endless body is refused as it streams', async () => {
  let sent = 0
  const body = new ReadableStream({
    pull(controller) {
      sent += 1024
      controller.enqueue(new Uint8Array(1024))
    },
  })
  const answer = await as(createMock(), 'nryan').send('POST', urlOf('pems', FILE), body, JSON_TYPE)
  expect(refusal(answer)).toMatch(/^413 .*64 kB/)
  expect(sent).toBeLessThan(2 * LIMITS.bodyBytes)
})

test.each(['guide', 'service'])(
  'in a 256 MB heap, %s refuses what is over a limit and changes nothing',
  async (profile) => {
    const server = await serve(['--quiet', '--profile', profile], smallHeap)
    const owner = as(server, 'nryan')
    const state = async () => (await owner.send('GET', '/__mock/state')).text
    const before = await state()
    const post = (body) => owner.send('POST', urlOf('pems', FILE), body)

    expect(refusal(await post(' '.repeat(LIMITS.bodyBytes + 1)))).toMatch(/^413 .*64 kB/)
    expect(refusal(await post('['.repeat(60_000)))).toMatch(/^400 .*32 levels/)
    expect(refusal(await post(`{"a":${'['.repeat(30_000)}${']'.repeat(30_000)}}`))).toMatch(
      /^400 .*32 levels/,
    )
    expect(refusal(await owner.upload(DIR, 'big', new Uint8Array(LIMITS.uploadBytes + 1)))).toMatch(
      /^413 .*32 MB/,
    )
    expect(refusal(await owner.get(`/${'a'.repeat(LIMITS.pathLength)}`))).toMatch(
      /^400 .*4096 characters/,
    )
    expect(refusal(await owner.mkdir(DIR, 'a/'.repeat(LIMITS.pathDepth)))).toMatch(
      /^400 .*128 levels/,
    )
    expect(
      refusal(await owner.send('PUT', '/__mock/state', `[${'[],'.repeat(4_000_000)}0]`)),
    ).toMatch(/^400 .*values/)
    expect(await state()).toBe(before)
  },
)

test('in a 256 MB heap, the counts are bounded', async () => {
  const owner = as(await serve(['--quiet'], smallHeap), 'nryan')
  const inNamespace = (name) =>
    owner.send('GET', urlOf('pems', FILE), undefined, { 'X-Mock-Namespace': name })
  for (let n = 0; n < LIMITS.namespaces; n++) expect((await inNamespace(`${n}`)).status).toBe(200)
  expect(refusal(await inNamespace('one more'))).toMatch(/^429 .*1000 namespaces/)
  await owner.send('DELETE', '/__mock/namespaces/0')
  expect((await inNamespace('one more')).status).toBe(200)

  const addFault = () => owner.send('POST', '/__mock/faults', { status: 500 })
  for (let n = 0; n < LIMITS.faultRules; n++) expect((await addFault()).status).toBe(201)
  expect(refusal(await addFault())).toMatch(/^429 .*100 fault rules/)
})

test('in a 256 MB heap, content is capped across namespaces, and a full state opens again', async () => {
  const file = join(temporaryDirectory(), 'state.json')
  const server = await serve(['--quiet', '--state', file], smallHeap)
  const owner = as(server, 'nryan')
  const content = new Uint8Array(LIMITS.uploadBytes).fill(0xff)
  expect((await owner.upload(DIR, 'one', content)).status).toBe(202)
  expect((await owner.upload(DIR, 'two é研', content.subarray(1024))).status).toBe(202)
  const elsewhere = {
    fetch: (url, init) =>
      server.fetch(url, { ...init, headers: { Authorization: 'Bearer nryan-token@w' } }),
  }
  expect(refusal(await as(elsewhere, '').upload(DIR, 'three', content.subarray(0, 1024)))).toMatch(
    /^413 .*64 MB/,
  )
  server.child.kill()
  await server.ended

  const again = as(await serve(['--quiet', '--state', file], smallHeap), 'nryan')
  expect(Buffer.compare((await again.download(`${DIR}/one`)).bytes, content)).toBe(0)
  expect((await again.send('PUT', '/__mock/state', readFileSync(file))).status).toBe(200)
  await again.remove(`${DIR}/one`)
  expect((await again.upload(DIR, 'three', content)).status).toBe(202)
}, 180_000)

test('in a 256 MB heap, the largest world loads and can grow no further', async () => {
  const file = join(temporaryDirectory(), 'large.json')
  writeFileSync(file, JSON.stringify(generateFixture({ items: LIMITS.items - 2 })))
  const owner = as(await serve(['--quiet', '--fixture', file], smallHeap), 'nryan')
  expect(refusal(await owner.mkdir('/nryan', 'more'))).toMatch(/^413 .*200000 items/)
  expect((await owner.grant('/', 'rclemens', 'READ', true)).status).toBe(201)
  expect((await owner.send('GET', '/__mock/state')).json.systems[0].items).toHaveLength(
    LIMITS.items,
  )
})

const laughs = Array.from(
  { length: 12 },
  (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`,
)
test.each([
  ['huge.json', LIMITS.fixtureBytes + 1, '112 MB'],
  ['huge.yaml', '#'.repeat(LIMITS.yamlBytes + 1), '1 MB'],
  ['laughs.yaml', ['a0: &a0 ha', ...laughs].join('\n'), 'alias'],
  [
    'merges.yaml',
    [
      'a0: &a0 {x: y}',
      ...laughs.map((line) => line.replace('[', '{<<: [').replace(']', ']}')),
    ].join('\n'),
    'alias',
  ],
  ['cycle.yaml', 'users: &self [*self]', 'alias'],
  ['deep.yaml', '['.repeat(500_000), '32 levels'],
  ['deep.json', '['.repeat(500_000), '32 levels'],
  ['dense.yaml', `[${'a,'.repeat(500_000)}]`, 'tokens'],
  ['commas.yaml', `[${','.repeat(190_000)}]`, 'invalid YAML'],
  ['lists.yaml', `[${'[],'.repeat(60_000)}]`, 'expected an object'],
  [
    'wrong.json',
    JSON.stringify({ version: 1, users: Array(200_000).fill({ a: 0, admin: 7, uid: [] }) }),
    'not a known key',
  ],
  [
    'long.json',
    JSON.stringify({ version: 1, users: Array(2_000_000).fill(0) }),
    'expected an object',
  ],
])('in a 256 MB heap, the fixture %s is refused', async (name, content, cause) => {
  const file = join(temporaryDirectory(), name)
  writeFileSync(file, typeof content === 'string' ? content : '')
  if (typeof content === 'number') truncateSync(file, content)
  expect(await cli(['fixture', 'check', file], smallHeap)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(cause),
  })
})

test('a stalled or aborted request holds nothing up, and is not applied', async () => {
  const server = await serve()
  const body = '{"username":"x","permission":"READ"}'
  const head = `POST ${urlOf('pems', FILE)} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer nryan-token\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n`
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  await new Promise((resolve) => socket.write(head + body, resolve))
  expect((await as(server, 'nryan').grant(FILE, 'y', 'READ')).status).toBe(201)
  socket.destroy()
  await server.waitFor(/400 POST/)
  expect(await as(server, 'nryan').list(FILE)).toEqual(['nryan rwx recursive', 'y r--'])
  expect(server.output.stderr).toBe('')
})
