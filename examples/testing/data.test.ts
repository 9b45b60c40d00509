import { createMock } from 'tapis-pems-kit'
import { createClient } from 'tapis-pems-kit/client'
import { createDataStore } from 'tapis-pems-kit/data'
import { expect, test } from 'vitest'

test('the database and the API are one state', async () => {
  const store = createDataStore()
  const mock = createMock({ store })
  const client = createClient({
    baseUrl: 'http://localhost',
    token: 'nryan-token',
    fetch: mock.fetch,
  })
  const target = { system: 'api.tacc.cloud', path: '/nryan/picksumipsum.txt' }

  store.db.grant.create({ ...target, username: 'rclemens', permission: 'READ' })
  expect((await client.show(target, 'rclemens')).permission.read).toBe(true)

  await client.grant(target, 'jdoe', 'ALL')
  const row = store.db.grant.findFirst({ where: { username: { equals: 'jdoe' } } })
  expect(row).toMatchObject({ ...target, permission: 'ALL' })
})
