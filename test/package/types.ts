// Compiled against the installed package. Each expected error shows that a type is not `any`.
import { type components, createMock, defineFixture, type FixtureV3 } from 'tapis-pems-kit'
import { createClient } from 'tapis-pems-kit/client'
import { mountConsole } from 'tapis-pems-kit/console'
import { runContract } from 'tapis-pems-kit/contract'
import { createDataStore } from 'tapis-pems-kit/data'
import { createHandlers } from 'tapis-pems-kit/msw'
import { listen } from 'tapis-pems-kit/node'
import { tapisPems } from 'tapis-pems-kit/vite'
import { createTest } from 'tapis-pems-kit/vitest'
import portal from '../../fixtures/portal.json' with { type: 'json' }
import team from '../../fixtures/team.json' with { type: 'json' }

const client = createClient({ baseUrl: 'http://localhost', token: 'token' })
export const entry: components['schemas']['Entry'] = await client.show('agave://s/a', 'ada')

// @ts-expect-error
createMock({ profile: 'real' })
// @ts-expect-error
createMock({ fixture: { version: 1, users: [{ name: 'ada' }], systems: [] } })
// @ts-expect-error
defineFixture({ users: ['ada'], systems: { lab: { owner: 'bob' } } })
const permissions = [{ path: '/', username: 'anyone', permission: 'READ' as const }]
defineFixture({ users: ['ada'], systems: { lab: { owner: 'ada', v3: { permissions } } } })
const block: FixtureV3 = { systemPermissions: { anyone: ['READ'] } }
defineFixture({ users: ['ada'], systems: { lab: { owner: 'ada', v3: block } } })
defineFixture({
  users: ['ada'],
  systems: {
    lab: { owner: 'ada', v3: { systemShares: [{ username: '~public' }, { username: 'ada' }] } },
  },
})
defineFixture({
  users: ['ada'],
  systems: {
    lab: {
      owner: 'ada',
      v3: {
        shares: [
          {
            path: '/',
            // @ts-expect-error
            username: 'bob',
          },
        ],
      },
    },
  },
})
defineFixture({
  users: ['ada'],
  // @ts-expect-error
  systems: { a: { owner: 'ada', v3: { systemPermissions: { bob: [] } } } },
})
createMock({ fixture: team }).restore(portal)
// @ts-expect-error
mountConsole('portal')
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
// @ts-expect-error
tapisPems({ profile: 'real' })
