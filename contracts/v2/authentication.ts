import { expectEqual, expectStatus, expectThat } from '../expect.js'
import { expectGrants, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

const BAD_TOKENS = [
  { id: 'missing', account: 'anonymous', code: 900902, message: 'Missing Credentials' },
  { id: 'invalid', account: 'impostor', code: 900901, message: 'Invalid Credentials' },
] as const

export const authentication: ContractCase[] = BAD_TOKENS.flatMap(
  ({ id, account, code, message }) => [
    {
      id: `auth.${id}-token`,
      title: `A ${id === 'missing' ? 'missing' : 'wrong'} token gets the gateway's 401 and changes nothing`,
      level: 'MUST',
      source: SOURCES.service,
      async run(t) {
        const file = await t.file()
        await give(t, file, { [t.grantee.name]: 'READ' })
        const caller = t[account]
        for (const attempt of [
          () => caller.list(file),
          () => caller.list(file, { username: t.grantee.name }),
          () => caller.grant(file, t.grantee.name, 'ALL'),
          () => caller.drop(file),
        ]) {
          const answer = expectStatus(await attempt(), 401)
          // Clients match on the order of these keys.
          const start = `{"fault":{"code":${code},"message":"${message}",`
          expectThat(
            'The fault',
            JSON.stringify(answer.body).startsWith(start),
            `${start}…`,
            answer.body,
          )
        }
        await expectGrants(t, file, { [t.grantee.name]: 'READ' })
      },
    },
    {
      id: `auth.${id}-token-on-files`,
      title: `Files and profiles refuse a ${id === 'missing' ? 'missing' : 'wrong'} token too`,
      level: 'MUST',
      source: SOURCES.service,
      needs: ['files'],
      async run(t) {
        const { directory, file } = await t.nested()
        const caller = t[account]
        expectStatus(await caller.browse(directory), 401)
        expectStatus(await caller.download(file), 401)
        expectStatus(await caller.upload(directory, 'new.txt'), 401)
        expectStatus(await caller.mkdir(directory, 'made'), 401)
        expectStatus(await caller.remove(file), 401)
        expectStatus(
          await caller.send({ method: 'GET', route: 'profiles', path: t.owner.name }),
          401,
        )
        expectEqual('The status of the file afterwards', (await t.owner.browse(file)).status, 200)
      },
    },
  ],
)
