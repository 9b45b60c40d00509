import { joinPath, parentOf } from '../../src/model/path.js'
import { expectEqual, expectStatus, expectThat, fieldOf } from '../expect.js'
import { expectGrants, give } from './expect.js'
import { type ContractCase, type Kit, SOURCES } from './kit.js'

const BAD_BODIES: Record<
  string,
  { what: string; bodies(t: Kit): (object | string)[]; type?: string }
> = {
  'unknown-permission': {
    what: 'An unknown or empty permission',
    bodies: (t) =>
      ['SUPER', '', 'READ_ONLY'].map((permission) => ({ username: t.grantee.name, permission })),
  },
  'no-username': {
    what: 'A missing or empty username',
    bodies: () => [
      { permission: 'READ' },
      { permission: 'NONE' },
      { username: '', permission: 'READ' },
    ],
  },
  'broken-json': {
    what: 'A body that is not JSON',
    bodies: (t) => [
      `{"username",${JSON.stringify(t.grantee.name)}, "permission":"NONE"}`,
      '{"username":',
    ],
  },
  'no-fields': { what: 'A body with no fields', bodies: () => ['{}', '', '[]', 'null'] },
  'json-as-form': {
    what: 'JSON under a form content type',
    bodies: (t) => [{ username: t.grantee.name, permission: 'ALL' }],
    type: 'application/x-www-form-urlencoded',
  },
}

export const refusals: ContractCase[] = [
  ...Object.entries(BAD_BODIES).map(
    ([id, { what, bodies, type }]): ContractCase => ({
      id: `refusal.${id}`,
      title: `${what} gets 400 and changes nothing`,
      level: 'MUST',
      source: SOURCES.service,
      async run(t) {
        const file = await t.file()
        await give(t, file, { [t.grantee.name]: 'WRITE' })
        for (const body of bodies(t)) expectStatus(await t.owner.post(file, body, type), 400)
        await expectGrants(t, file, { [t.grantee.name]: 'WRITE' })
      },
    }),
  ),
  {
    id: 'refusal.long-username',
    title: 'A username of 33 characters is refused, and changes nothing',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'WRITE' })
      expectStatus(await t.owner.grant(file, t.nobody('a').padEnd(33, 'a'), 'READ'), 400, 500)
      await expectGrants(t, file, { [t.grantee.name]: 'WRITE' })
    },
  },
  {
    id: 'refusal.missing-item',
    title: 'A missing item gets 404, and a grant does not create it',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const missing = joinPath(parentOf(await t.file()), t.nobody('a'))
      expectStatus(await t.owner.grant(missing, t.grantee.name, 'READ'), 404)
      expectStatus(await t.owner.grant(missing, t.grantee.name, 'NONE'), 404)
      expectStatus(await t.owner.list(missing), 404)
      expectStatus(await t.owner.list(missing, { username: t.grantee.name }), 404)
    },
  },
  {
    id: 'refusal.unknown-system',
    title: 'An unknown system gets 404, even for a path that another system has',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const path = await t.file()
      await give(t, path, { [t.grantee.name]: 'READ' })
      const request = { route: 'pems', system: t.nobody('system'), path } as const
      const body = JSON.stringify({ username: t.grantee.name, permission: 'ALL' })
      expectStatus(await t.owner.send({ ...request, method: 'GET' }), 404)
      expectStatus(
        await t.owner.send({ ...request, method: 'POST', contentType: 'application/json', body }),
        404,
      )
      expectStatus(await t.owner.send({ ...request, method: 'DELETE' }), 404)
      await expectGrants(t, path, { [t.grantee.name]: 'READ' })
    },
  },
  {
    id: 'refusal.no-access',
    title: "Without READ, one user's permissions are as closed as the list",
    level: 'MUST',
    source: SOURCES.oneUser,
    async run(t) {
      const file = await t.file()
      for (const username of [t.grantee.name, t.owner.name]) {
        expectStatus(await t.grantee.list(file, { username }), 403)
        expectStatus(await t.grantee.list(file, { 'username.eq': username }), 403)
      }
    },
  },
  {
    id: 'refusal.method',
    title: 'Another method gets 405 with an Allow header',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const path = await t.file()
      const body = JSON.stringify({ username: t.grantee.name, permission: 'ALL' })
      for (const method of ['PUT', 'PATCH']) {
        const answer = await t.owner.send({
          method,
          route: 'pems',
          path,
          contentType: 'application/json',
          body,
          trait: method === 'PATCH' ? 'the gateway does not route PATCH' : undefined,
        })
        const allow = expectStatus(answer, 405).headers.get('allow')
        const namesAll = ['GET', 'POST', 'DELETE'].every((allowed) => allow?.includes(allowed))
        expectThat('The Allow header', namesAll, 'GET, POST and DELETE', allow)
        await expectGrants(t, path, {})
      }
    },
  },
  {
    id: 'refusal.messages',
    title: 'Refusals carry the messages that clients show',
    level: 'SHOULD',
    source: SOURCES.service,
    profile: 'service',
    async run(t) {
      const file = await t.file()
      for (const [attempt, message] of [
        [() => t.grantee.list(file), 'User does not have access to view the requested resource'],
        [() => t.owner.list(joinPath(parentOf(file), t.nobody('a'))), 'File/folder does not exist'],
        [() => t.owner.post(file, { permission: 'READ' }), 'No username specified'],
      ] as const) {
        expectEqual('The message', fieldOf((await attempt()).body, 'message'), message)
      }
    },
  },
]
