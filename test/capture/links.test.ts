import { expect, test } from 'vitest'
import { createClient } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { behind } from '../runner/v2/imitation.js'
import { PROFILES } from '../support/api.js'
import { v2Links } from '../support/real-traits.js'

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
