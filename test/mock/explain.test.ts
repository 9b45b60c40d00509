import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE } from '../support/api.js'
import { cli, serveInProcess } from '../support/processes.js'

test('the reasons name the grant, where it is, the surprise and the way out', async () => {
  const mock = createMock({ profile: 'service' })
  await as(mock, 'nryan').grant(DIR, 'rclemens', 'READ', true)
  await as(mock, 'nryan').grant(`${DIR}/a.txt`, 'rclemens', 'NONE')
  expect(mock.explain(`agave://api.tacc.cloud${DIR}/a.txt`, 'rclemens').reasons).toEqual([
    `A recursive grant of READ to rclemens is stored on ${DIR}, which reaches ${DIR}/a.txt from its parent.`,
    `WRITE is missing: nryan can grant it on ${DIR}/a.txt.`,
    expect.stringMatching(/^D5: /),
    `To end this access, as nryan: revoke rclemens on ${DIR}.`,
  ])
  expect(
    createMock({ fixture: 'portal' }).explain('tapis://portal.project.PRJ-1/plan.txt', 'jdoe'),
  ).toMatchObject({
    read: true,
    write: false,
    remedy: [{ advice: 'unshare the system with jdoe.' }, { advice: 'revoke jdoe on /.' }],
  })
})

test('the command asks a running mock, and bad input is named', async () => {
  const { url } = await serveInProcess(createMock({ fixture: 'shared' }))
  const explain = (address) => cli(['explain', address, 'rclemens', '--url', url])
  expect(await explain(`agave://api.tacc.cloud${FILE}`)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^rclemens can read and can write.*\n {2}A grant of READ_WRITE/),
  })
  expect(await explain('agave://api.tacc.cloud/none')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no item "/none"'),
  })
  expect((await explain('api.tacc.cloud/nryan')).code).toBe(2)
})

test('a remedy says whom else it affects, and what its user gains', () => {
  const explain = (system, address) => {
    const users = ['ann', 'ben', 'cy'].map((username) => ({ username, admin: username === 'ann' }))
    const systems = [{ id: 'lab', owner: 'ann', items: [{ path: '/ann/a.txt' }], ...system }]
    return createMock({ profile: 'service', fixture: { version: 1, users, systems } })
      .explain(address, 'ben')
      .reasons.join('\n')
  }
  expect(explain({ public: true }, 'tapis://lab/ann/a.txt')).toContain('changes the access of cy.')
  const file = 'agave://lab/ann/a.txt'
  expect(explain({ public: true, roles: { world: 'GUEST' } }, file)).toContain('access of cy.')
  expect(explain({ public: true, roles: { ben: 'GUEST' } }, file)).toContain('can write in /ben')
})
