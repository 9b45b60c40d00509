import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as } from '../support/api.js'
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
