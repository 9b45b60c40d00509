import { unzipSync } from 'fflate'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { createV3Client } from '../../src/client/index.js'
import { createMock, defineFixture, LIMITS } from '../../src/index.js'
import { as } from '../support/api.js'
import { STORES } from '../support/stores.js'
import { stoppedClock, v3, world } from '../support/v3.js'

const NEW = {
  id: 'p1',
  systemType: 'LINUX',
  host: 'files.example',
  rootDir: '/projects/p1',
  defaultAuthnMethod: 'PASSWORD',
  canExec: false,
  effectiveUserId: 'labacct',
  authnCredential: { password: 'hunter2' },
} as const
const FILE = 'tapis://api.tacc.cloud/data/a.txt'

const clientOf = (mock, username = 'nryan') =>
  createV3Client({ baseUrl: 'http://localhost', token: `${username}-token`, fetch: mock.fetch })

afterEach(() => {
  vi.useRealTimers()
})

describe.each(STORES)('on the $store store', ({ create }) => {
  test('a project lives its whole life through the client', async () => {
    const mock = create({ fixture: world })
    const { systems, files, links, credentials } = clientOf(mock)
    await systems.create({ ...NEW, notes: { title: 'Rivers' } })
    await files.upload('tapis://p1/docs/plan.txt', '0123456789')
    await systems.update('p1', { tags: ['x'], jobMaxJobs: 3 })
    expect(await systems.get('p1')).toMatchObject({
      notes: { title: 'Rivers' },
      tags: ['x'],
      jobMaxJobs: 3,
    })

    const link = await links.create('tapis://p1/docs', { allowedUses: 0 })
    await expect(links.redeem(link.id)).rejects.toThrow(/NOT_REDEEMABLE/)
    await links.update(link.id, { allowedUses: 1 })
    const zip = unzipSync(new Uint8Array(await (await links.redeem(link.id)).arrayBuffer()))
    expect(new TextDecoder().decode(zip['docs/plan.txt'])).toBe('0123456789')
    expect(await links.list()).toEqual([{ ...(await links.get(link.id)), timesUsed: 1 }])
    await links.delete(link.id)
    expect(await links.list()).toEqual([])

    const part = await files.download('tapis://p1/docs/plan.txt', { range: { skip: 5, length: 2 } })
    expect(await part.text()).toBe('56')
    await systems.disable('p1')
    expect(await systems.isEnabled('p1')).toBe(false)
    await systems.enable('p1')
    await systems.delete('p1')
    await systems.undelete('p1')
    expect(await credentials.check('p1', 'labacct')).toBe(false)
    expect((await systems.list({ hasCredentials: false })).map(({ id }) => id)).toEqual(['p1'])
    await credentials.store('p1', 'labacct', { password: 'again' })
    expect(await systems.hostVariable('p1', 'HOME')).toBe('/home/labacct')
    await credentials.remove('p1', 'labacct')
    await systems.changeOwner('p1', 'jdoe')
    await expect(systems.get('p1')).rejects.toThrow(/SYSLIB_UNAUTH/)
  })
})

test('a system that is made through v3 is a private one in v2', async () => {
  const mock = createMock({ fixture: world })
  await clientOf(mock).systems.create(NEW)
  expect((await as(mock, 'nryan', 'p1').upload('/', 'a.txt')).status).toBe(202)
  expect((await as(mock, 'jdoe', 'p1').listing('/')).status).toBe(403)
  expect(await clientOf(mock).files.list('tapis://p1/')).toMatchObject([{ name: 'a.txt' }])
})

test('new state belongs to its namespace, and a link finds its own without a header', async () => {
  const mock = createMock({ fixture: world })
  const own = mock.namespace('w1')
  await clientOf(own).systems.create(NEW)
  const { redeemUrl } = await clientOf(own).links.create(FILE)
  expect(mock.snapshot()).toEqual(createMock({ fixture: world }).snapshot())
  expect((await mock.namespace('w2').fetch(redeemUrl)).status).toBe(404)
  expect((await mock.fetch(redeemUrl, { method: 'HEAD' })).status).toBe(200)
  expect(await (await mock.fetch(redeemUrl)).text()).toBe('text of a.txt')
  own.reset()
  expect(own.snapshot()).toEqual(mock.snapshot())
})

describe('times', () => {
  const dateOf = async (mock, address) => (await clientOf(mock).files.list(address))[0].lastModified

  test('v3 shows when things were written, in UTC, and a snapshot does not', async () => {
    const clock = stoppedClock()
    const [mock, later] = [
      createMock({ fixture: world, now: clock.now }),
      createMock({ fixture: world }),
    ]
    expect(await dateOf(mock, FILE)).toBe('2018-08-17T18:58:30Z')
    for (const each of [mock, later]) {
      await clientOf(each).systems.create(NEW)
      clock.wait(60)
      await clientOf(each).files.upload(FILE, 'new')
      await clientOf(each).systems.update('p1', { description: 'd' })
    }
    expect(await dateOf(mock, FILE)).toBe('2026-03-01T09:31:00Z')
    expect(await clientOf(mock).systems.get('p1')).toMatchObject({
      created: '2026-03-01T09:30:00.250000Z',
      updated: '2026-03-01T09:31:00.250000Z',
    })
    expect(mock.snapshot()).toEqual(later.snapshot())
  })

  test('v2 keeps its fixed date unless the mock has a clock of its own', async () => {
    vi.useFakeTimers({ now: Date.UTC(2030, 0), toFake: ['Date'] })
    const dates = []
    for (const now of [undefined, Date.now]) {
      const mock = createMock({ fixture: world, now })
      await clientOf(mock).files.upload(FILE, 'new')
      dates.push(
        await dateOf(mock, FILE),
        (await as(mock, 'nryan').listing('/data/a.txt')).result[0].lastModified,
      )
    }
    expect(dates).toEqual([
      '2030-01-01T00:00:00Z',
      '2018-08-17T13:58:30.000-05:00',
      '2030-01-01T00:00:00Z',
      '2030-01-01T00:00:00.000Z',
    ])
  })

  test('persist keeps them, and all else that is new', async () => {
    const stored = new Map()
    const storage = { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) }
    const seenBy = async (mock) => {
      const { systems, files, links, host } = clientOf(mock)
      return [
        await systems.get('p1'),
        await files.list('tapis://p1/'),
        await links.list(),
        await host.acl('tapis://p1/a'),
      ]
    }
    const [mock, reloaded] = [createMock({ fixture: world }), createMock({ fixture: world })]
    persist(mock, { storage })
    const { systems, files, links, host } = clientOf(mock)
    await systems.create({ ...NEW, notes: JSON.parse('{"__proto__": {"a": [null]}}') })
    await host.addAcl('tapis://p1/', 'd:u:jdoe:r')
    await files.upload('tapis://p1/a', 'x')
    await links.create('tapis://p1/a')
    persist(reloaded, { storage })
    expect(JSON.stringify(await seenBy(reloaded))).toBe(JSON.stringify(await seenBy(mock)))
  })

  test('a clock that gives no time is named', async () => {
    expect(() => createMock({ now: 5 })).toThrow(/now must be a function/)
    const upload = clientOf(createMock({ fixture: world, now: () => new Date() })).files.upload(
      FILE,
      '',
    )
    await expect(upload).rejects.toThrow(/now must give milliseconds/)
  })
})

test('no secret reaches the log, a snapshot or an answer, even from a bad request', async () => {
  const mock = createMock({ fixture: world })
  const nryan = v3(mock, 'nryan')
  const credential = 'systems/credential/p1/user/labacct'
  const answers = [
    await nryan('POST', 'systems', {
      ...NEW,
      authnCredential: { privateKey: 'hunter2', publicKey: 7 },
    }),
    await nryan('POST', 'systems', { ...NEW, credential: 'hunter2' }),
    await nryan('POST', 'systems', '{"authnCredential": {"privateKey": "hunter2'),
    await nryan('POST', 'systems', NEW),
    await nryan('PATCH', 'systems/p1', { authnCredential: { certificate: 'hunter2' } }),
    await nryan('POST', credential, {
      password: 'hunter2',
      privateKey: 'hunter2',
      publicKey: 'hunter2',
    }),
    await nryan('POST', credential, { password: ['hunter2'] }),
    await nryan('POST', credential, { password: 'wrong hunter2' }),
    await nryan('POST', credential, '"hunter2"'),
    await nryan('GET', 'systems/p1?token_value=hunter2&secret_key=hunter2&password2=hunter2'),
  ]
  expect(answers.map(({ status }) => status)).toEqual([
    400, 400, 400, 201, 400, 201, 500, 401, 500, 200,
  ])
  const everything = [answers.map(({ text }) => text), mock.requests.list(), mock.snapshot()]
  expect(JSON.stringify(everything)).not.toContain('hunter2')
})

test('notes may be only as deep as a snapshot can hold', async () => {
  const nested = (levels) => (levels === 0 ? 1 : { a: nested(levels - 1) })
  const mock = createMock({ fixture: world })
  const patch = (levels) =>
    v3(mock, 'nryan')('PATCH', 'systems/lab_store', { notes: nested(levels) })
  expect((await patch(LIMITS.notesNesting + 1)).json.message).toContain('limit of 24 levels')
  expect((await patch(LIMITS.notesNesting)).status).toBe(200)
  const body = await (await mock.fetch('/__mock/state')).text()
  expect((await mock.fetch('/__mock/state', { method: 'PUT', body })).status).toBe(200)
})

test('at the limit, dead links make room and live ones do not', async () => {
  const links = Array.from({ length: LIMITS.links }, (_, number) => ({
    id: `link-${number}`,
    path: '/a',
    allowedUses: number === 0 ? 0 : 1,
  }))
  const fixture = defineFixture({
    users: ['nryan'],
    systems: { lab: { owner: 'nryan', v3: { links }, items: { '/a': 'x' } } },
  })
  const client = clientOf(createMock({ fixture }))
  await client.links.create('tapis://lab/a')
  await expect(client.links.create('tapis://lab/a')).rejects.toThrow(/limit of 50000 links/)
})

test.each([
  ['page.html', true],
  ['figure.svg', true],
  ['unknown', true],
  ['paper.pdf', false],
])('a link to %s is sandboxed: %s', async (name, isSandboxed) => {
  const mock = createMock({ fixture: world })
  await clientOf(mock).files.upload(`tapis://api.tacc.cloud/${name}`, '<script></script>')
  const { headers } = await mock.fetch(
    (await clientOf(mock).links.create(`tapis://api.tacc.cloud/${name}`)).redeemUrl,
  )
  expect(headers.get('x-content-type-options')).toBe('nosniff')
  expect(headers.get('content-security-policy')?.startsWith('sandbox;') ?? false).toBe(isSandboxed)
})

test.each([
  [{ range: '0,4' }, 200, 'text'],
  [{ range: '2,5' }, 200, 'xt of'],
  [{ more: '1' }, 200, 'text of a.txt'],
  [{ more: '2' }, 200, ''],
  [{ range: '5,2' }, 400],
  [{ range: 'bytes=0-4' }, 400],
  [{ more: '0' }, 400],
])('a download with %j', async (headers, status, text?) => {
  const answer = await v3(createMock({ fixture: world }), 'nryan')(
    'GET',
    'files/content/api.tacc.cloud/data/a.txt',
    undefined,
    headers,
  )
  expect([answer.status, answer.json ? undefined : answer.text]).toEqual([status, text])
})

test('a listing has numeric ids, no type for an unknown file, and stops 20 levels down', async () => {
  const mock = createMock({ fixture: world })
  await clientOf(mock).systems.create(NEW)
  await clientOf(mock).files.upload('tapis://p1/.env', '')
  await clientOf(mock).files.mkdir(`tapis://p1${'/d'.repeat(30)}`)
  const { result } = await v3(mock, 'nryan')('GET', 'files/ops/p1?recurse=true')
  const digits = expect.stringMatching(/^\d+$/)
  expect(result[0]).toMatchObject({ name: '.env', mimeType: null, owner: digits, group: digits })
  expect(result.at(-1).path.split('/')).toHaveLength(21)
})

test.each([
  ['listType=SHARED_DIRECT', ['lab-store', 'lab_store']],
  ['listType=MINE', ['lab-store', 'lab_store', 'p1']],
  ['listType=READ_PERM', ['api.tacc.cloud', 'retired']],
  ['listType=MINE&orderBy=updated(desc),id(desc)', ['p1', 'lab_store', 'lab-store']],
  ['listType=MINE&orderBy=owner&startAfter=nryan', ['p1', 'lab-store']],
])('systems?%s', async (query, ids) => {
  const mock = createMock({ fixture: world })
  await clientOf(mock, 'rclemens').systems.create(NEW)
  const { result } = await v3(mock, 'rclemens')('GET', `systems?${query}&select=hasCredentials`)
  expect(result).toEqual(ids.map((id) => ({ id, hasCredentials: true })))
})

test.each([
  [
    'tenantadmin',
    'GET',
    'systems/lab_store?impersonationId=jdoe',
    undefined,
    /lacks impersonationId/,
  ],
  ['nryan', 'GET', 'systems?orderBy=colour', undefined, /no attribute "colour"/],
  ['nryan', 'POST', 'systems', { ...NEW, systemType: 'S3' }, /lacks S3 systems/],
  ['nryan', 'POST', 'files/ops/lab_store?sharedCtx=x', { path: 'new' }, /Only a service/],
])(
  'what the mock cannot honour is refused: %s %s %s',
  async (user, method, target, body, message) => {
    const mock = createMock({ fixture: world })
    const before = mock.snapshot()
    expect((await v3(mock, user)(method, target, body)).json.message).toMatch(message)
    expect(mock.snapshot()).toEqual(before)
  },
)

test('explain names links, a missing credential, and who alone can undo a share', async () => {
  const mock = createMock({ fixture: world })
  const address = 'tapis://lab_store/data2/c.txt'
  const { redeemUrl } = await clientOf(mock, 'jdoe').links.create('tapis://lab_store/data2', {
    allowedUses: -1,
  })
  await clientOf(mock).systems.changeOwner('lab_store', 'asmith')
  const { reasons, surprises, remedy } = mock.explain(address, 'jdoe')
  expect(reasons.join('\n')).toMatch(
    /nryan made it as an earlier owner.*jdoe has made a link to \/data2/s,
  )
  expect(surprises).toEqual(['V29', 'V35'])
  expect(mock.explain(address, 'rclemens').reasons.join()).toContain('Only nryan can undo that')

  for (const { as: user, method, target, json } of remedy)
    await v3(mock, user)(method, target.slice(4), json)
  expect([mock.explain(address, 'jdoe').read, (await mock.fetch(redeemUrl)).status]).toEqual([
    false,
    404,
  ])

  await clientOf(mock, 'asmith').credentials.remove('lab_store', 'labacct')
  expect(mock.explain(address, 'asmith')).toMatchObject({
    read: false,
    surprises: ['V39'],
    reasons: expect.arrayContaining([expect.stringContaining('no PASSWORD credential of labacct')]),
  })
})
