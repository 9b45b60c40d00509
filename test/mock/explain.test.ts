import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE } from '../support/api.js'
import { cli, serveInProcess } from '../support/processes.js'
import * as v2Recordings from '../support/recordings.js'
import * as v3Recordings from '../support/v3.js'

const encoded = (path) => path.split('/').map(encodeURIComponent).join('/')
const API = {
  v2: {
    ...v2Recordings,
    sequences: [...v2Recordings.sequences, ...v2Recordings.fileSequences],
    scheme: 'agave',
    read: (mock, user, system, path) => as(mock, user, system).listing(path),
    write: (mock, user, system, path) => as(mock, user, system).grant(path, 'someone', 'EXECUTE'),
  },
  v3: {
    ...v3Recordings,
    scheme: 'tapis',
    read: (mock, user, system, path) =>
      v3Recordings.v3(mock, user)('GET', `files/ops/${system}${encoded(path)}`),
    write: (mock, user, system, path) =>
      v3Recordings.v3(mock, user)('DELETE', `files/ops/${system}${encoded(path)}`),
  },
}

test.each([
  ['v2', 'guide'],
  ['v2', 'service'],
  ['v3', 'guide'],
])(
  'on %s (%s), read and write are what requests get, and the advice ends the access',
  async (api, profile) => {
    const { world, sequences, replay, scheme, read, write } = API[api]
    const seen = new Set()
    const pick = (list, number) => list[number % list.length]
    const questions = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), {
      minLength: 15,
      maxLength: 15,
    })
    const property = fc.asyncProperty(
      fc.noBias(fc.nat()),
      fc.noBias(questions),
      async (number, asked) => {
        // The recorded sequences reach states that nobody would think to write.
        const source = createMock({ profile, fixture: world })
        for (const step of pick(sequences, number).steps) await replay(source, step)
        const fixture = source.snapshot()
        const mock = createMock({ profile, fixture })

        for (const [a, b, c] of asked) {
          const system = pick(fixture.systems, a)
          const [{ path }, { username }] = [pick(system.items, b), pick(fixture.users, c)]
          const actual = async () => [
            (await read(mock, username, system.id, path)).status < 300,
            (await write(mock, username, system.id, path)).status < 300,
          ]
          mock.reset()
          const found = mock.explain(`${scheme}://${system.id}${path}`, username)
          expect([found.read, found.write], found.reasons.join('\n')).toEqual(await actual())
          seen.add(
            `${found.read} ${found.write} ${found.remedy && Math.min(found.remedy.length, 2)}`,
          )

          mock.reset()
          for (const { as: sender, method, target, json } of found.remedy ?? []) {
            const { status } = await as(mock, sender).send(method, target, json, {
              'X-Tapis-Token': `${sender}-token`,
            })
            expect(status, found.reasons.join('\n')).toBeLessThan(300)
          }
          if (found.remedy) expect(await actual(), found.reasons.join('\n')).toEqual([false, false])
        }
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 120 })
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'false false 0',
        'true false 1',
        'true true 1',
        'true true 2',
        'true true null',
      ]),
    )
  },
)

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
