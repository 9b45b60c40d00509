import { Skip } from '../case.js'
import { expectEqual, expectStatus, fieldOf } from '../expect.js'
import {
  expectNames,
  expectPermission,
  expectReads,
  expectShared,
  expectWrites,
  give,
} from './expect.js'
import { surprise, type V3Case } from './kit.js'

// V9, V16, V20, V22, V23 and V26 have no case: each needs an admin, or what is not safe on a live tenant.

export const surprises: V3Case[] = [
  surprise(
    1,
    'a grant gives nothing to someone who cannot see the system',
    async (t) => {
      const top = await t.tree()
      await give(t, top, 'READ', t.outsider.name)
      await expectPermission(t, top, 'READ', t.outsider.name)
      await expectReads(t.outsider, top, false)
    },
    ['outsider'],
  ),
  surprise(
    2,
    'GET permissions leaves out what a share of the system opens',
    async (t) => {
      const top = await t.tree()
      expectStatus(await t.owner.system.share(t.outsider.name), 200)
      await expectReads(t.outsider, top, true)
      await expectPermission(t, top, null, t.outsider.name)
    },
    ['system', 'outsider'],
  ),
  surprise(3, 'a path share gives only READ, even on a dynamic system', async (t) => {
    if (!t.isDynamic) throw new Skip('needs a dynamic system')
    const top = await t.tree()
    await give(t, top, 'SHARE')
    await expectWrites(t.grantee, `${top}/a.txt`, false)
  }),
  surprise(4, 'granting READ leaves MODIFY in place', async (t) => {
    const top = await t.tree()
    await give(t, top, 'MODIFY')
    await give(t, top, 'READ')
    await expectWrites(t.grantee, `${top}/a.txt`, true)
  }),
  surprise(5, 'a revoke leaves the grants above and below it', async (t) => {
    const top = await t.tree('middle/low/')
    await give(t, top, 'READ')
    await give(t, `${top}/middle/low`, 'MODIFY')
    expectStatus(await t.owner.revoke(`${top}/middle`, t.grantee.name), 200)
    await expectReads(t.grantee, `${top}/middle`, true)
    await expectWrites(t.grantee, `${top}/middle/low/a.txt`, true)
  }),
  surprise(6, 'unshare_all without recurse leaves the shares below', async (t) => {
    const top = await t.tree('sub/')
    await give(t, `${top}/sub`, 'SHARE')
    expectStatus(await t.owner.on('POST', 'unshare_all', top), 200)
    await expectReads(t.grantee, `${top}/sub`, true)
  }),
  surprise(7, 'deleting "data" also unshares "data2"', async (t) => {
    const top = await t.tree('data/', 'data2/')
    await give(t, `${top}/data2`, 'SHARE')
    expectStatus(await t.owner.remove(`${top}/data`), 200)
    await expectReads(t.grantee, `${top}/data2`, false)
  }),
  surprise(8, 'the grants below a deleted directory cover new files', async (t) => {
    const top = await t.tree('data/sub/')
    await give(t, `${top}/data/sub`, 'READ')
    expectStatus(await t.owner.remove(`${top}/data`), 200)
    expectStatus(await t.owner.upload(`${top}/data/sub/new.txt`), 200)
    await expectReads(t.grantee, `${top}/data/sub/new.txt`, true)
  }),
  surprise(10, 'an item that is moved into a directory hands it its grants', async (t) => {
    const top = await t.tree('a.txt', 'closed/b.txt')
    await give(t, `${top}/a.txt`, 'READ')
    expectStatus(await t.owner.move(`${top}/a.txt`, `${top}/closed`), 200)
    await expectReads(t.grantee, `${top}/closed/b.txt`, true)
  }),
  surprise(11, 'a share stays behind in a move', async (t) => {
    const top = await t.tree('old/')
    await give(t, `${top}/old`, 'SHARE')
    expectStatus(await t.owner.move(`${top}/old`, `${top}/new`), 200)
    await expectReads(t.grantee, `${top}/new`, false)
    await expectShared(t, `${top}/old`, [t.grantee.name])
  }),
  surprise(12, 'moving "data" rewrites the grants on "data2"', async (t) => {
    const top = await t.tree('data/', 'data2/')
    await give(t, `${top}/data2`, 'READ')
    expectStatus(await t.owner.move(`${top}/data`, `${top}/old`), 200)
    await expectReads(t.grantee, `${top}/data2`, false)
    await expectPermission(t, `${top}/old2`, 'READ')
  }),
  surprise(13, 'with one grant at both ends, a move takes place but answers 500', async (t) => {
    const top = await t.tree('from/')
    for (const path of ['from', 'to']) await give(t, `${top}/${path}`, 'READ')
    expectStatus(await t.owner.move(`${top}/from`, `${top}/to`), 500)
    await expectNames(t, top, ['to'])
    await expectPermission(t, `${top}/from`, 'READ')
  }),
  surprise(14, "neither MODIFY nor a share lets a user see a path's shares", async (t) => {
    const top = await t.tree()
    await give(t, top, 'MODIFY')
    await give(t, top, 'SHARE')
    expectStatus(await t.grantee.shares(top), 403)
  }),
  surprise(15, "anyone who sees the system can ask for another user's permission", async (t) => {
    const top = await t.tree()
    await give(t, top, 'MODIFY', t.nobody('a'))
    expectEqual(
      'The permission',
      fieldOf(expectStatus(await t.grantee.show(top, t.nobody('a')), 200).result, 'permission'),
      'MODIFY',
    )
  }),
  surprise(17, 'a share on "100 days" opens "100%"', async (t) => {
    const top = await t.tree('100 days/', '100%/')
    await give(t, `${top}/100 days`, 'SHARE')
    await expectReads(t.grantee, `${top}/100%`, true)
  }),
  surprise(
    18,
    '"~public" among the users shares with everyone',
    async (t) => {
      const top = await t.tree()
      await give(t, top, 'SHARE', '~public')
      await expectReads(t.grantee, top, true)
    },
    ['public'],
  ),
  surprise(19, 'a path that ends in /openapi.json cannot be listed', async (t) => {
    expectStatus(await t.owner.list(`${await t.tree()}/openapi.json`), 400)
  }),
  surprise(21, 'the route /v3/files/perms/ does not exist', async (t) => {
    expectStatus(
      await t.owner.send({
        method: 'GET',
        template: '/v3/files/perms/{systemId}/{path}',
        path: await t.tree(),
      }),
      404,
    )
  }),
  surprise(
    24,
    "revoking a user's permissions on a system leaves their share of it",
    async (t) => {
      const { name } = t.outsider
      expectStatus(await t.owner.system.share(name), 200)
      expectStatus(await t.owner.system.revoke(name, 'READ', 'MODIFY', 'EXECUTE'), 201)
      expectStatus(await t.outsider.system.get(), 200)
    },
    ['system', 'outsider'],
  ),
  surprise(
    25,
    'an outsider who asks for their permissions on a system gets 500',
    async (t) => {
      expectStatus(await t.outsider.system.permissions(t.outsider.name), 500)
    },
    ['outsider'],
  ),
  surprise(27, 'select gives booleans as text', async (t) => {
    const { result } = expectStatus(await t.owner.system.get({ select: 'enabled' }), 200)
    expectEqual('enabled', fieldOf(result, 'enabled'), 'true')
  }),
  surprise(28, "by default a list of systems has only the caller's own", async (t) => {
    const query = { select: 'id,owner', limit: -1 }
    const { result } = expectStatus(
      await t.grantee.send({ method: 'GET', template: '/v3/systems', query }),
      200,
    )
    expectEqual(
      "Others' systems in the list",
      [result].flat().filter((each) => fieldOf(each, 'owner') !== t.grantee.name),
      [],
    )
  }),
]
