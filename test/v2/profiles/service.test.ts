import { expect, test } from 'vitest'
import { createMock } from '../../../src/index.js'
import { as, DIR, FILE } from '../../support/api.js'
import { exchanges, fileExchanges, replay, world } from '../../support/recordings.js'

/** The warnings of each step of a recorded scenario. */
const WARNINGS = {
  D1: ['', 'D1', '', ''],
  D2: ['', '', 'D2', ''],
  D3: ['', '', 'D3', ''],
  D4: ['', 'D4', ''],
  D5: ['', 'D5', 'D9'],
  D6: ['D6', '', '', 'D6', ''],
  D7: ['', '', 'D7', ''],
  D8: ['D8', '', 'D8'],
  D9: ['D9', 'D9', '', 'D9', 'D9'],
  D10: ['D10'],
  D11: ['D11', 'D11'],
  D12: ['D12, D9'],
  D13: ['', 'D13', '', '', '', '', 'D13'],
  D14: ['', '', 'D14', '', '', '', 'D14'],
  D15: ['', '', '', 'D15', 'D15', '', 'D15', 'D15'],
  D16: ['', 'D16', ''],
  D17: ['', '', 'D17', ''],
  D18: ['D8', 'D18', '', '', ''],
}

test.each([...exchanges, ...fileExchanges.filter(({ name }) => /^D\d/.test(name))])(
  'warns exactly where "$name" departs from the guide',
  async ({ name, steps }) => {
    const mock = createMock({ profile: 'service', fixture: world })
    const warnings = []
    for (const step of steps) warnings.push((await replay(mock, step)).warnings ?? '')
    expect(warnings).toEqual(WARNINGS[name.split(' ')[0]] ?? steps.map(() => ''))
  },
)

test.each([
  ['a recursive drop with nothing below', (user) => user.drop(DIR, '?recursive=true')],
  ['a drop that names the only holder', (user) => user.drop(FILE, '?username=rclemens')],
  ['a recursive grant by the owner', (user) => user.grant(DIR, 'rclemens', 'ALL', true)],
  [
    "a drop by a writer who is the item's only holder",
    (_user, mock) => as(mock, 'rclemens').drop(FILE),
  ],
])('%s gets no warning', async (_name, attempt) => {
  const mock = createMock({ profile: 'service', fixture: 'shared' })
  expect(await attempt(as(mock, 'nryan'), mock)).toMatchObject({
    status: expect.toBeOneOf([200, 201]),
    warnings: null,
  })
})

test('a new path is open in a home, under a recursive grant, and to a USER of a private system', async () => {
  const mock = createMock({ profile: 'service', fixture: world })
  const upload = async (username, path, system?) =>
    (await as(mock, username, system).upload(path, `${username}.txt`)).status
  await as(mock, 'nryan').grant(DIR, 'jdoe', 'WRITE')
  await as(mock, 'nryan').grant(DIR, 'asmith', 'WRITE', true)
  expect(await upload('nryan', '/nryan', 'data.shared.example')).toBe(202)
  expect(await upload('jdoe', DIR)).toBe(400)
  expect(await upload('asmith', DIR)).toBe(202)
  expect(await upload('rclemens', '/test_folder', 'lab.private.example')).toBe(202)
  expect(await upload('jdoe', '/test_folder', 'lab.private.example')).toBe(400)
  expect(await upload('nryan', '/nryan', 'archive.readonly.example')).toBe(202)
  expect(await upload('nryan', '/pub', 'archive.readonly.example')).toBe(400)
})
