import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { DYNAMIC_USER } from '../../src/model/rows.js'
import { as } from '../support/api.js'
import { hostWorld, v3 } from '../support/v3.js'

function fileForm() {
  const form = new FormData()
  form.set('file', new Blob(['new']), 'file')
  return form
}

const USERS = ['ann', 'ben', 'cy']
const PATHS = ['/', '/a', '/a/f', '/a/b', '/a/b/f', '/f']
const MISSING = '/a/new/f'
const isFile = (path) => path.endsWith('f')

const user = fc.constantFrom(...USERS)
const bits = fc.constantFrom('rwx', 'rwx', 'rwx', 'r-x', 'r-x', 'rw-', '-wx', 'r--', '--x', '---')
const entries = fc.record(
  { 'u:': bits, 'g:': bits, 'o:': bits, 'u:ben': bits, 'u:cy': bits, 'm:': bits },
  { requiredKeys: ['u:', 'o:'] },
)
const acl = entries.map((each) =>
  Object.entries(each)
    .map((entry) => entry.join(':'))
    .join(),
)
const item = (path) =>
  fc.record({
    path: fc.constant(path),
    type: fc.constant(isFile(path) ? 'file' : 'dir'),
    owner: user,
    acl,
  })
const worlds = fc
  .record({
    items: fc.tuple(...PATHS.map(item)),
    effectiveUserId: fc.constantFrom(DYNAMIC_USER, DYNAMIC_USER, DYNAMIC_USER, 'account'),
    loginUsers: fc.constantFrom({}, {}, { ben: 'benjamin' }, { cy: 'ben' }),
    sharedWith: fc.constantFrom(['~public'], ['~public'], ['ben', 'cy'], ['ben']),
  })
  .map(({ items, sharedWith, ...settings }) => {
    const systemShares = sharedWith.map((username) => ({ username }))
    const block = { ...settings, hostEnforces: true, systemShares }
    const users = USERS.map((username) => ({ username }))
    return { version: 1, users, systems: [{ id: 'lab', owner: 'ann', items, v3: block }] }
  })

/** The fixture with the ACL entries that a sentence names. */
function withEntries(fixture, sentence) {
  const copy = createMock({ fixture }).snapshot()
  for (const [, added, path] of sentence.matchAll(/(u:\S+) on ([\w/]+)/g)) {
    const changed = copy.systems[0].items.find((each) => each.path === path)
    changed.acl = [changed.acl, added].filter(Boolean).join()
  }
  return copy
}

test('on random modes and ACLs, explain and the console agree with requests, and advice and remedies work', async () => {
  const seen = new Set()
  const property = fc.asyncProperty(worlds, user, async (fixture, username) => {
    const mock = createMock({ fixture })
    const send = v3(mock, username)
    for (const path of [...PATHS, MISSING]) {
      const actual = async () => [
        [200, 404].includes(
          (await send('GET', `files/${isFile(path) ? 'content' : 'ops'}/lab${path}`)).status,
        ),
        (await send('POST', `files/ops/lab${path}${isFile(path) ? '' : '/new'}`, fileForm()))
          .status === 200,
      ]
      mock.reset()
      const { read, write, reasons, remedy } = mock.explain(`tapis://lab${path}`, username)
      const why = `${path}\n${reasons.join('\n')}`
      if (path !== MISSING) {
        const view = await mock.fetch(`/__mock/console/access/v3?system=lab&path=${path}`)
        const { effective } = (await view.json()).members.find((each) => each.username === username)
        expect([effective === 'MODIFY', effective !== null], why).toEqual([write, read || write])
      }
      expect([read, write], why).toEqual(await actual())
      seen.add(`${read} ${write}`).add(remedy?.[0]?.json?.operation)

      const advice = reasons.find((reason) => / write, add to the ACLs/.test(reason))
      if (advice) {
        mock.restore(withEntries(fixture, advice))
        expect((await actual())[1], why).toBe(true)
        seen.add('advice')
      }

      mock.reset()
      for (const { as: sender, method, target, json } of remedy ?? []) {
        const answer = await as(mock, '').send(method, target, json, {
          'X-Tapis-Token': `${sender}-token`,
        })
        expect([answer.status, answer.result?.exitCode ?? 0], why).toEqual([200, 0])
      }
      if (remedy) expect(await actual(), why).toEqual([false, false])
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 120, unbiased: true })
  const outcomes = [
    'true true',
    'true false',
    'false true',
    'false false',
    'ADD',
    'REMOVE',
    'advice',
  ]
  expect([...seen]).toEqual(expect.arrayContaining(outcomes))
})

test.each([
  ['GET', 'content/campus/home/rclemens/notes.txt', undefined, 'execute (x) on /home/rclemens'],
  ['POST', 'ops/campus/home/jdoe/paper.txt', fileForm(), 'write (w) on /home/jdoe/paper.txt'],
  ['DELETE', 'ops/campus/scratch', undefined, 'write (w) on /,'],
  [
    'PUT',
    'ops/campus/home/jdoe',
    { operation: 'COPY', newPath: '/scratch/a/b' },
    'read (r) on /home/jdoe/diary.txt',
  ],
  [
    'POST',
    'utils/linux/campus/projects/rivers?recursive=true',
    { operation: 'CHMOD', argument: '777' },
    'does not own /projects/rivers/raw/wells.csv',
  ],
])(
  '%s %s is refused whole, and names the item and the bit',
  async (method, target, body, cause) => {
    const mock = createMock({ fixture: hostWorld })
    const before = mock.snapshot()
    const { text, warnings } = await v3(mock, 'nryan')(method, `files/${target}`, body)
    expect(text).toContain('The host of campus refuses: nryan ')
    expect(text).toContain(cause)
    expect(warnings).toContain('V44')
    expect(mock.snapshot()).toEqual(before)
  },
)

test('a transfer that the host refuses halfway copies nothing, and its task says why', async () => {
  const mock = createMock({ fixture: hostWorld })
  const nryan = v3(mock, 'nryan')
  await nryan('POST', 'files/utils/linux/facl/campus/home/nryan', {
    operation: 'ADD',
    aclString: 'd:u::r-x',
  })
  const before = mock.snapshot()
  const elements = [
    { sourceURI: 'tapis://campus/data', destinationURI: 'tapis://campus/home/nryan/a' },
  ]
  const { uuid } = (await nryan('POST', 'files/transfers', { elements })).result
  expect((await nryan('GET', `files/transfers/${uuid}`)).result).toMatchObject({
    status: 'FAILED',
    errorMessage: expect.stringContaining('lacks write (w) on /home/nryan/a'),
  })
  expect(mock.snapshot()).toEqual(before)
})

test.each([
  ['core-portal', 'portal.home', 'portal.public'],
  ['designsafe', 'designsafe.storage.default', 'designsafe.storage.community'],
])(
  "in %s, a home is its user's alone, and public data is read-only",
  async (fixture, homes, data) => {
    const mock = createMock({ fixture })
    const tries = async (username, place) => [
      (await v3(mock, username)('GET', `files/ops/${place}`)).status,
      (await v3(mock, username)('POST', `files/ops/${place}/x`, fileForm())).status === 200,
    ]
    for (const owner of ['nryan', 'rclemens', 'jdoe']) {
      for (const username of ['nryan', 'rclemens', 'jdoe', 'svc']) {
        const expected = username === owner ? [200, true] : [403, false]
        expect(await tries(username, `${homes}/${owner}`)).toEqual(expected)
      }
    }
    expect(await tries('nryan', data)).toEqual([200, false])
    expect((await v3(mock, 'nryan')('DELETE', `files/ops/${data}/README.md`)).status).toBe(403)
  },
)

test('without hostEnforces, modes refuse nobody', async () => {
  const fixture = fixtures['core-portal']
  for (const { v3: block } of fixture.systems) block.hostEnforces = false
  const { status } = await v3(createMock({ fixture }), 'jdoe')(
    'GET',
    'files/content/portal.home/nryan/report.txt',
  )
  expect(status).toBe(200)
})

test.each(['/home/jdoe/diary.txt', '/home/jdoe'])(
  'a link to %s sleeps while the host refuses its maker',
  async (path) => {
    const mock = createMock({ fixture: hostWorld })
    const { redeemUrl } = (await v3(mock, 'nryan')('POST', `files/postits/campus${path}`, {}))
      .result
    expect((await mock.fetch(redeemUrl)).ok).toBe(false)
    const { reasons } = mock.explain('tapis://campus/home/jdoe/diary.txt', 'nryan')
    expect(reasons.join('\n')).toContain('as soon as nryan can read it again')
  },
)

test.each([
  ['u:jdoe:x', '/home/rclemens'],
  ['u:jdoe:rwx', '/home/rclemens/new.txt'],
])('with %s on a home, the remedy for %s removes that entry', async (aclString, path) => {
  const mock = createMock({ fixture: hostWorld })
  await v3(mock, 'rclemens')('POST', 'files/utils/linux/facl/campus/home/rclemens', {
    operation: 'ADD',
    aclString,
  })
  expect(mock.explain(`tapis://campus${path}`, 'jdoe').remedy).toMatchObject([
    { as: 'rclemens', advice: 'remove u:jdoe from the ACL of /home/rclemens.' },
  ])
})
