import { describe, expect, test } from 'vitest'
import { createMock, defineFixture } from '../../../src/index.js'
import { cases, runContract } from '../../../src/runner/index.js'
import { as, DIR, FILE, PROFILES } from '../../support/api.js'
import { account, DEFAULT_TARGET, idsWith } from '../../support/contract.js'
import { serveInProcess } from '../../support/processes.js'
import { STORES } from '../../support/stores.js'

const unrelated = defineFixture({
  users: ['root', 'zed', 'amy+1', 'kim', 'boss'],
  systems: {
    'store-7': {
      owner: 'root',
      public: true,
      roles: { boss: 'ADMIN' },
      items: { '/team space/é/': { owner: 'zed', grants: { root: 'READ' }, recursive: true } },
    },
  },
})
const unrelatedTarget = {
  system: 'store-7',
  dir: 'team space/é/',
  owner: account('zed'),
  grantee: account('amy+1'),
}

function expectPassed(report) {
  const trouble = report.results.filter(({ status }) => status === 'failed' || status === 'error')
  expect([trouble, report.problem, report.outcome]).toEqual([[], undefined, 'passed'])
}

describe.each(PROFILES)('on the %s profile', (profile) => {
  test.each([
    ['the default fixture', {}, DEFAULT_TARGET],
    [
      'an unrelated fixture',
      { fixture: unrelated, publicUrl: 'https://tapis.invalid/base' },
      { ...unrelatedTarget, stranger: account('kim'), allowPublic: true, sequences: 5 },
    ],
  ])(
    'it passes over HTTP on %s, and leaves the state as it was',
    async (_name, options, target) => {
      const mock = createMock({ profile, ...options })
      const before = mock.snapshot()
      const report = await runContract({ ...target, url: (await serveInProcess(mock)).url })
      expectPassed(report)
      expect([report.profile, report.counts.passed > 95, mock.snapshot()]).toEqual([
        profile,
        true,
        before,
      ])
    },
  )

  test('it passes on the data store', async () => {
    expectPassed(
      await runContract({
        ...DEFAULT_TARGET,
        fetch: STORES[1].create({ profile }).fetch,
        allowPublic: true,
      }),
    )
  })

  test.each([
    ['plain grants, which it puts back', false],
    ['recursive grants, which it keeps clear of', true],
  ])(
    'with only the permission routes, it uses existing items with %s',
    async (_name, recursive) => {
      const mock = createMock({ profile })
      await as(mock, 'nryan').grant(DIR, 'jdoe', 'READ_EXECUTE', recursive)
      await as(mock, 'nryan').grant(`${DIR}/a.txt`, 'asmith', 'WRITE')
      await as(mock, 'nryan').grant(`${DIR}/sub/b.txt`, 'rclemens', 'READ')
      const before = mock.snapshot()
      const fetch = async (url, init) =>
        url.includes('/v2/pems/')
          ? mock.fetch(url, init)
          : new Response('<h1>No</h1>', { status: 404 })
      const report = await runContract({
        ...DEFAULT_TARGET,
        fetch,
        existingDir: DIR,
        existingFile: `${DIR}/a.txt`,
      })
      expectPassed(report)
      expect([
        report.counts.passed > 45,
        idsWith(report, 'passed').includes('drop.everyone'),
      ]).toEqual([true, !recursive])
      expect(mock.snapshot()).toEqual(before)
    },
  )
})

test('held to the guide, the service fails by its differences and by nothing else', async () => {
  const { fetch } = createMock({ profile: 'service' })
  const { results } = await runContract({
    ...DEFAULT_TARGET,
    fetch,
    profile: 'guide',
    allowPublic: true,
  })
  const numbers = Array.from({ length: 17 }, (_, n) => `D${n + 1}`)
  const found = new Set(
    results.filter(({ status }) => status === 'failed').map(({ difference }) => difference),
  )
  expect(found).toEqual(new Set([...numbers, 'envelope', 'single-object']))
})

test('it waits for uploads that are stored later', async () => {
  const mock = createMock()
  const fetch = async (url, init) => {
    if (init.method !== 'POST' || !url.includes('/media/')) return mock.fetch(url, init)
    const rehearsal = await createMock({ fixture: mock.snapshot() }).fetch(url, init)
    if (rehearsal.ok) setTimeout(() => mock.fetch(url, init), 30)
    return rehearsal
  }
  expectPassed(
    await runContract({
      ...DEFAULT_TARGET,
      fetch,
      only: ['owner', 'enforcement.all', 'recursion.new-items'],
    }),
  )
})

test('it tolerates extra rows', async () => {
  const mock = createMock({ profile: 'service', fixture: unrelated })
  const { result } = await as(mock, 'zed', 'store-7').get('/team space/é')
  expect(result.map(({ username }) => username)).toEqual(['boss', 'root', 'team space', 'zed'])
  expectPassed(
    await runContract({ ...unrelatedTarget, fetch: mock.fetch, only: ['list', 'query'] }),
  )
})

test('an existing file alone is enough for most cases', async () => {
  const report = await runContract({
    ...DEFAULT_TARGET,
    fetch: createMock().fetch,
    existingFile: FILE,
  })
  expectPassed(report)
  expect(report.results.find(({ id }) => id === 'list.directory').reason).toBe(
    'needs --existing-dir',
  )
})

test('case ids are unique and permanent', async () => {
  const ids = cases.map(({ id }) => id)
  expect(new Set(ids).size).toBe(ids.length)
  await expect(`${ids.sort().join('\n')}\n`).toMatchFileSnapshot('case-ids.txt')
})
