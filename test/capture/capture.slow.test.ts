import { describe, expect, test } from 'vitest'
import { createMock, generateFixture } from '../../src/index.js'
import { PROFILES } from '../support/api.js'
import { cli, serveInProcess } from '../support/processes.js'
import * as v2 from '../support/recordings.js'
import * as v3 from '../support/v3.js'
import { accessIn, run } from './run.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('after random changes, everyone has the same access in the capture', async () => {
    for (const { steps } of [...v2.sequences.slice(0, 12), ...v2.fileSequences.slice(0, 12)]) {
      const mock = createMock({ profile, fixture: v2.world })
      for (const step of steps) await v2.replay(mock, step)
      for (const { id } of v2.world.systems) {
        const { fixture, differences } = await run(mock.fetch, `agave://${id}`, 'tenantadmin')
        expect(differences).toEqual([])
        expect(accessIn(createMock({ profile, fixture }), 'agave', fixture)).toEqual(
          accessIn(mock, 'agave', fixture),
        )
      }
    }
  })
})

test('on v3, after random changes, everyone has the same access in the capture', async () => {
  const users = v3.world.users
    .map(({ username }) => username)
    .filter((name) => name !== 'tenantadmin')
  for (const { steps } of v3.sequences.slice(0, 15)) {
    const mock = createMock({ fixture: v3.world })
    for (const step of steps) await v3.replay(mock, step)
    for (const { id, owner } of v3.world.systems.slice(0, 3)) {
      const { fixture, differences } = await run(mock.fetch, `tapis://${id}`, owner, { users })
      expect(differences).toEqual([])
      const asked = { ...fixture, users: users.map((username) => ({ username })) }
      expect(accessIn(createMock({ fixture }), 'tapis', asked)).toEqual(
        accessIn(mock, 'tapis', asked),
      )
    }
  }
})

test('the command writes only the fixture to standard output, and none if it is cut short', async () => {
  const { url } = await serveInProcess(createMock({ fixture: generateFixture({ items: 1500 }) }))
  for (const address of ['agave://api.tacc.cloud/nryan', 'tapis://api.tacc.cloud/nryan']) {
    const { code, stdout, stderr } = await cli(['capture', address, '--url', url])
    expect([code, JSON.parse(stdout).systems[0].items.length, stderr]).toEqual([
      0,
      1502,
      expect.stringContaining('no differences'),
    ])
    expect(await cli(['capture', address, '--url', url, '--max-items', '100'])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--max-items'),
    })
  }
  expect(await cli(['capture', 'agave://api.tacc.cloud/none', '--url', url])).toMatchObject({
    code: 1,
    stdout: '',
  })
})

test.each(['agave', 'tapis'])(
  'on %s://, --namespace picks the tree and the user',
  async (scheme) => {
    const mock = createMock()
    mock.namespace('other').restore({
      version: 1,
      users: [{ username: 'ann', token: 'only-here' }],
      systems: [{ id: 'lab', owner: 'ann', items: [{ path: '/a.txt' }] }],
    })
    const { url } = await serveInProcess(mock)
    const flags = ['--url', url, '--as', 'ann', '--namespace', 'other']
    const { code, stdout } = await cli(['capture', `${scheme}://lab`, ...flags])
    expect([code, stdout]).toEqual([0, expect.stringContaining('/a.txt')])
    expect(mock.requests.list()).toEqual([])
  },
)
