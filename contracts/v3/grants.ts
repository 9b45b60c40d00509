import { CONTENT } from '../case.js'
import { expectContent, expectEqual, expectStatus, fieldOf } from '../expect.js'
import { expectPermission, expectReads, expectWrites, give } from './expect.js'
import type { Answer, V3Case } from './kit.js'
import { SOURCE } from './kit.js'

export const grants: V3Case[] = [
  ...(['READ', 'MODIFY'] as const).map(
    (permission): V3Case => ({
      id: `v3.grant.${permission.toLowerCase()}`,
      title: `${permission} is stored, and shown to the owner and to its holder`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const file = `${await t.tree('a.txt')}/a.txt`
        const expected = { username: t.grantee.name, systemId: t.system, permission }
        const shownIn = ({ result }: Answer) =>
          Object.fromEntries(Object.keys(expected).map((key) => [key, fieldOf(result, key)]))
        await expectPermission(t, file, null)
        expectEqual(
          'The answer',
          shownIn(expectStatus(await t.owner.grant(file, t.grantee.name, permission), 200)),
          expected,
        )
        await expectPermission(t, file, permission)
        expectEqual(
          "The holder's own view",
          shownIn(expectStatus(await t.grantee.show(file), 200)),
          expected,
        )
        await expectReads(t.grantee, file, true)
      },
    }),
  ),
  {
    id: 'v3.grant.owner',
    title: 'The owner has MODIFY, whatever is granted to or revoked from them',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'READ', t.owner.name)
      await expectPermission(t, top, 'MODIFY', t.owner.name)
      expectStatus(await t.owner.revoke(top, t.owner.name), 200)
      await expectPermission(t, top, 'MODIFY', t.owner.name)
      await expectWrites(t.owner, `${top}/a.txt`, true)
    },
  },
  {
    id: 'v3.grant.one-user',
    title: "A grant is for its user alone, and keeps others' grants",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'MODIFY', t.nobody('a'))
      await expectReads(t.grantee, top, false)
      await give(t, top, 'READ')
      await expectPermission(t, top, 'READ')
      await expectPermission(t, top, 'MODIFY', t.nobody('a'))
      await expectPermission(t, top, null, t.nobody('b'))
    },
  },
  {
    id: 'v3.grant.raises',
    title: 'MODIFY raises READ',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'READ')
      await give(t, top, 'MODIFY')
      await expectPermission(t, top, 'MODIFY')
      await expectWrites(t.grantee, `${top}/a.txt`, true)
    },
  },
  {
    id: 'v3.grant.ahead',
    title: 'A path can be granted before it has an item',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const file = `${await t.tree()}/later.txt`
      await give(t, file, 'READ')
      expectStatus(await t.owner.upload(file), 200)
      await expectContent(t.grantee, file, CONTENT)
    },
  },
  {
    id: 'v3.grant.bad-input',
    title: 'An unknown permission or a missing field gets 400, and stores nothing',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      const username = t.grantee.name
      for (const json of [
        { username, permission: 'ALL' },
        { username, permission: 'EXECUTE' },
        { username },
        { permission: 'READ' },
      ]) {
        expectStatus(await t.owner.call('grantPermission', { path: top, json }), 400)
      }
      await expectPermission(t, top, null)
    },
  },
  {
    id: 'v3.grant.unknown-system',
    title: 'An unknown system gets 404',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      const system = t.nobody('system')
      for (const operation of ['getPermission', 'getShares', 'listFiles'] as const) {
        expectStatus(await t.owner.call(operation, { path: top, system }), 404)
      }
    },
  },
  {
    id: 'v3.revoke.ends-access',
    title: 'One revoke ends both READ and MODIFY, however often they were granted',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('sub/a.txt')
      const file = `${top}/sub/a.txt`
      for (const permission of ['READ', 'MODIFY', 'READ', 'MODIFY'] as const) {
        await give(t, top, permission)
      }
      await expectContent(t.grantee, file, CONTENT)
      await expectReads(t.grantee, top, true)
      await expectWrites(t.grantee, file, true)
      expectStatus(await t.owner.revoke(top, t.grantee.name), 200)
      await expectPermission(t, top, null)
      await expectReads(t.grantee, top, false)
      expectStatus(await t.grantee.download(file), 403)
      await expectWrites(t.grantee, file, false)
      expectStatus(await t.owner.revoke(top, t.grantee.name), 200)
    },
  },
  {
    id: 'v3.revoke.one-grant',
    title: "A revoke leaves other users' grants, and the user's own on siblings",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('data/', 'data2/')
      await give(t, `${top}/data`, 'READ')
      await give(t, `${top}/data`, 'MODIFY', t.nobody('a'))
      await give(t, `${top}/data2`, 'READ')
      expectStatus(await t.owner.revoke(`${top}/data`, t.grantee.name), 200)
      await expectReads(t.grantee, `${top}/data`, false)
      await expectReads(t.grantee, `${top}/data2`, true)
      await expectPermission(t, `${top}/data`, 'MODIFY', t.nobody('a'))
    },
  },
  {
    id: 'v3.revoke.needs-a-name',
    title: 'A revoke with no username gets 400, and removes nothing',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'READ')
      expectStatus(await t.owner.call('revokePermission', { path: top }), 400)
      await expectPermission(t, top, 'READ')
    },
  },
]
