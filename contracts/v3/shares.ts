import { CONTENT } from '../case.js'
import { expectContent, expectEqual, expectStatus, fieldOf } from '../expect.js'
import { expectPermission, expectReads, expectShared, expectWrites, give } from './expect.js'
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

export const shares: V3Case[] = [
  {
    id: 'v3.share.users',
    title: 'A share lets each named user read, and is listed on the path and below it',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('sub/a.txt')
      const names = [t.nobody('a'), t.grantee.name]
      await expectShared(t, top, [])
      await give(t, top, 'SHARE', t.nobody('b'))
      await expectReads(t.grantee, top, false)
      expectStatus(await t.owner.share(top, ...names), 200)
      await expectContent(t.grantee, `${top}/sub/a.txt`, CONTENT)
      for (const path of [top, `${top}/sub/a.txt`]) {
        await expectShared(t, path, [...names, t.nobody('b')])
      }
      const { result } = await t.owner.shares(`${top}/sub`)
      const rows = [fieldOf(result, 'userShareInfoSet')]
        .flat()
        .filter((row) => fieldOf(row, 'username') === t.grantee.name)
      expectEqual(
        'Where the share is',
        rows.map((row) => fieldOf(row, 'path')),
        [top],
      )
      expectEqual('isPublic', fieldOf(result, 'isPublic'), false)
    },
  },
  {
    id: 'v3.share.unshare',
    title: "Unsharing ends one user's share at one path",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('data/a.txt', 'data2/')
      const data = `${top}/data`
      for (const path of [data, data, `${top}/data2`]) await give(t, path, 'SHARE')
      await give(t, data, 'SHARE', t.nobody('a'))
      await expectContent(t.grantee, `${data}/a.txt`, CONTENT)
      await expectReads(t.grantee, data, true)
      expectStatus(await t.owner.unshare(data, t.grantee.name), 200)
      await expectShared(t, data, [t.nobody('a')])
      await expectReads(t.grantee, data, false)
      expectStatus(await t.grantee.download(`${data}/a.txt`), 403)
      await expectReads(t.grantee, `${top}/data2`, true)
    },
  },
  {
    id: 'v3.share.unshare-all',
    title: "unshare_all ends everyone's shares at a path, and with recurse below it too",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('one/', 'two/sub/', 'kept/')
      for (const path of ['one', 'two/sub', 'kept']) {
        expectStatus(await t.owner.share(`${top}/${path}`, t.grantee.name, t.nobody('a')), 200)
      }
      expectStatus(await t.owner.call('unshareAll', { path: `${top}/one` }), 200)
      expectStatus(
        await t.owner.call('unshareAll', { path: `${top}/two`, query: { recurse: true } }),
        200,
      )
      for (const path of ['one', 'two/sub']) {
        await expectShared(t, `${top}/${path}`, [])
        await expectReads(t.grantee, `${top}/${path}`, false)
      }
      await expectReads(t.grantee, `${top}/kept`, true)
    },
  },
  {
    id: 'v3.share.apart-from-grants',
    title: 'A revoke leaves a share, and unsharing leaves a grant',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      const { name } = t.grantee
      await give(t, top, 'SHARE')
      await give(t, top, 'READ')
      expectStatus(await t.owner.revoke(top, name), 200)
      await expectShared(t, top, [name])
      await expectReads(t.grantee, top, true)
      await give(t, top, 'READ')
      expectStatus(await t.owner.unshare(top, name), 200)
      expectStatus(await t.owner.call('unshareAll', { path: top }), 200)
      await expectPermission(t, top, 'READ')
      await expectReads(t.grantee, top, true)
    },
  },
  {
    id: 'v3.share.bad-input',
    title: 'A share with no users gets 400',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree()
      for (const json of [{ users: [] }, { users: t.grantee.name }, {}]) {
        expectStatus(await t.owner.call('sharePath', { path: top, json }), 400)
      }
      await expectShared(t, top, [])
    },
  },
  {
    id: 'v3.share.public',
    title: 'A public share lets users read but not write, and only the owner makes or ends it',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const top = await t.tree('open/a.txt', 'closed/')
      const open = `${top}/open`
      await give(t, `${top}/closed`, 'MODIFY')
      expectStatus(await t.grantee.call('sharePathPublicly', { path: `${top}/closed` }), 403)
      expectStatus(await t.owner.call('sharePathPublicly', { path: open }), 200)
      expectStatus(await t.grantee.call('unsharePathPublicly', { path: open }), 403)
      expectEqual(
        'isPublic',
        fieldOf((await t.owner.shares(`${open}/a.txt`)).result, 'isPublic'),
        true,
      )
      await expectContent(t.grantee, `${open}/a.txt`, CONTENT)
      await expectReads(t.grantee, top, false)
      expectStatus(await t.anonymous.download(`${open}/a.txt`), 401)
      if (!t.isDynamic) await expectWrites(t.grantee, `${open}/a.txt`, false)
      expectStatus(await t.owner.call('unsharePathPublicly', { path: open }), 200)
      await expectReads(t.grantee, open, false)
    },
  },
  ...(['NOTHING', 'READ', 'MODIFY', 'SHARE'] as const).map(
    (holding): V3Case => ({
      id: `v3.manage.${holding.toLowerCase()}`,
      title: `A holder of ${holding} can change neither grants nor shares`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree()
        const held = t.nobody('a')
        const other = t.nobody('b')
        if (holding !== 'NOTHING') await give(t, top, holding)
        await give(t, top, 'READ', held)
        await give(t, top, 'SHARE', held)
        for (const attempt of [
          () => t.grantee.grant(top, other, 'READ'),
          () => t.grantee.grant(top, t.grantee.name, 'MODIFY'),
          () => t.grantee.revoke(top, held),
          () => t.grantee.share(top, other),
          () => t.grantee.unshare(top, held),
          () => t.grantee.call('unshareAll', { path: top }),
        ]) {
          expectStatus(await attempt(), 403)
        }
        await expectPermission(t, top, 'READ', held)
        await expectPermission(t, top, null, other)
        await expectShared(t, top, holding === 'SHARE' ? [held, t.grantee.name] : [held])
        if (holding === 'NOTHING' || holding === 'READ') {
          expectStatus(await t.grantee.shares(top), holding === 'READ' ? 200 : 403)
        }
      },
    }),
  ),
]
