// Compiled against the installed package. Each expected error shows that a type is not `any`.
import { type components, createMock, defineFixture } from 'tapis-pems-kit'
import { createClient } from 'tapis-pems-kit/client'
import { runContract } from 'tapis-pems-kit/contract'
import { createDataStore } from 'tapis-pems-kit/data'
import { createHandlers } from 'tapis-pems-kit/msw'
import { listen } from 'tapis-pems-kit/node'
import { createTest } from 'tapis-pems-kit/vitest'

const client = createClient({ baseUrl: 'http://localhost', token: 'token' })
export const entry: components['schemas']['Entry'] = await client.show('agave://s/a', 'ada')

// @ts-expect-error
createMock({ profile: 'real' })
// @ts-expect-error
createMock({ fixture: { version: 1, users: [{ name: 'ada' }], systems: [] } })
// @ts-expect-error
defineFixture({ users: ['ada'], systems: { lab: { owner: 'bob' } } })
// @ts-expect-error
client.grant('agave://s/a', 'ada', 'SUPER')
// @ts-expect-error
runContract({ owner: 'ada' })
// @ts-expect-error
createDataStore().db.grant.create({ permission: 'SUPER' })
// @ts-expect-error
createHandlers(createMock(), { baseUrl: 5 })
// @ts-expect-error
listen(createMock(), { port: '80' })
// @ts-expect-error
createTest({ fixture: 'nobody' })
