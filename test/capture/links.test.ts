import { expect, test } from 'vitest'
import { createClient } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { behind } from '../runner/v2/imitation.js'
import { as, PROFILES } from '../support/api.js'
import { symbolicLinks, v2Links } from '../support/real-traits.js'
import { run } from './run.js'

const HOME = 'agave://api.tacc.cloud/nryan'

test.each(PROFILES)('on %s, a walk notes a link to a directory as a gap', async (profile) => {
  const links = v2Links(['/nryan/directory', '/nryan/picksumipsum.txt'])
  const fetch = behind(createMock({ profile }), links)
  const client = createClient({ baseUrl: 'http://localhost', token: 'nryan-token', fetch })
  const gaps = (await client.tree(HOME)).filter(({ unreadable }) => unreadable)
  expect(gaps).toMatchObject([
    { path: '/nryan/directory', unreadable: 'is a link to a directory, which was not followed' },
  ])
})

test.each(PROFILES)(
  'on %s, capture names such a link, and finds no difference',
  async (profile) => {
    const mock = createMock({ profile })
    await as(mock, 'nryan').grant('/nryan/directory', 'rclemens', 'READ', true)
    const fetch = behind(mock, v2Links(['/nryan/directory', '/nryan/picksumipsum.txt']))
    const { differences, unseen } = await run(fetch, HOME, 'nryan')
    expect(differences).toEqual([])
    expect(unseen.filter((line) => line.includes('link'))).toEqual([
      '/nryan/directory is a link to a directory, which was not followed',
    ])
  },
)

test.each(['/nryan/directory', '/nryan/picksumipsum.txt'])(
  'on v3, a link at %s is captured as its parent lists it, with no difference',
  async (path) => {
    const fetch = behind(createMock(), symbolicLinks([path]))
    const { differences, fixture } = await run(fetch, 'tapis://api.tacc.cloud/nryan', 'nryan')
    expect(differences).toEqual([])
    expect(fixture.systems[0].items).toContainEqual(
      expect.objectContaining({ path, type: 'file', size: 11 }),
    )
  },
)
