import { expect, test } from 'vitest'
import { load } from '../../src/adapters/node/open-fixture.js'
import { warningsFor } from '../../src/adapters/node/warnings/index.js'
import { checkAndIndex } from '../../src/fixtures/build-world.js'
import { formatPlace } from '../../src/fixtures/place.js'
import { generateFixture } from '../../src/index.js'
import { ROOT } from '../support/processes.js'

const linesOf = ({ fixture, world }) =>
  warningsFor(fixture, world).map(({ place, problem }) => `${formatPlace(place)}: ${problem}`)
const warnings = (system) =>
  linesOf(
    checkAndIndex({
      version: 1,
      users: [{ username: 'ada' }, { username: 'carol' }],
      systems: [{ id: 'lab', owner: 'ada', ...system }],
    }),
  )
const to = (username, recursive = false) => ({
  grants: [{ username, permission: 'READ', recursive }],
})
const shared = { path: '/d', type: 'dir', ...to('carol', true) }

test.each([
  [{ items: [{ path: '/a', ...to('crol') }] }, /items\[0].grants\[0].username: "crol" is not one/],
  [{ roles: { crol: 'USER' } }, /roles.crol: "crol" is not one/],
  [{ v3: { credentials: [{ username: 'adda' }] } }, /"adda" is neither/],
  [{ v3: { loginUsers: { crol: 'c' } } }, /loginUsers.crol: "crol" is not one/],
  [{ v3: { otherSettings: { canExec: 'flase' } } }, /Tapis has a boolean here/],
  [{ roles: { public: 'GUEST' } }, /everyone is "world"/],
  [{ items: [shared, { path: '/d/a' }] }, /recursive: .*"\/d\/a" has no grant for "carol"/],
  [
    { items: [shared, { path: '/d/e', type: 'dir', ...to('carol') }, { path: '/d/e/a' }] },
    /"\/d\/e\/a"/,
  ],
  [{ items: [{ path: '/d/' }] }, /items\[0].path: .*"type": "dir"/],
  [{ items: ['/a', '/b', '/c'].map((path) => ({ path, ...to('crol') })) }, /And 2 more/],
])('%j gets one warning', (system, pattern) => {
  expect(warnings(system)).toEqual([expect.stringMatching(pattern)])
})

test('grants for everyone, owned items and a slash on a directory get none', () => {
  const items = [
    shared,
    { path: '/d/own', owner: 'carol' },
    { path: '/d/a', ...to('carol') },
    { path: '/e/', type: 'dir', ...to('public', true) },
    { path: '/' },
  ]
  expect(warnings({ roles: { world: 'GUEST' }, items })).toEqual([])
})

test('nor do the starter and generated fixtures', async () => {
  expect(linesOf(await load(`${ROOT}fixtures/starter.yaml`))).toEqual([])
  for (const realistic of [false, true])
    expect(linesOf(checkAndIndex(generateFixture({ items: 500, realistic })))).toEqual([])
})
