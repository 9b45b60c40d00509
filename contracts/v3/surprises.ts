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
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

// A surprise is a SHOULD, since a newer release may have mended it.
// V29 and V30 are with the links. The others have no case: each needs an admin, or what is not safe on a live tenant.

export const surprises: V3Case[] = [
  {
    id: 'v3.surprise.v1',
    title: 'V1: a grant gives nothing to someone who cannot see the system',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V1',
    needs: ['outsider'],
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'READ', t.outsider.name)
      await expectPermission(t, top, 'READ', t.outsider.name)
      await expectReads(t.outsider, top, false)
    },
  },
  {
    id: 'v3.surprise.v2',
    title: 'V2: GET permissions leaves out what a share of the system opens',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V2',
    needs: ['system', 'outsider'],
    async run(t) {
      const top = await t.tree()
      expectStatus(await t.owner.system.share(t.outsider.name), 200)
      await expectReads(t.outsider, top, true)
      await expectPermission(t, top, null, t.outsider.name)
    },
  },
  {
    id: 'v3.surprise.v3',
    title: 'V3: a path share gives only READ, even on a dynamic system',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V3',
    async run(t) {
      if (!t.isDynamic) throw new Skip('needs a dynamic system')
      const top = await t.tree()
      await give(t, top, 'SHARE')
      await expectWrites(t.grantee, `${top}/a.txt`, false)
    },
  },
  {
    id: 'v3.surprise.v4',
    title: 'V4: granting READ leaves MODIFY in place',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V4',
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'MODIFY')
      await give(t, top, 'READ')
      await expectWrites(t.grantee, `${top}/a.txt`, true)
    },
  },
  {
    id: 'v3.surprise.v5',
    title: 'V5: a revoke leaves the grants above and below it',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V5',
    async run(t) {
      const top = await t.tree('middle/low/')
      await give(t, top, 'READ')
      await give(t, `${top}/middle/low`, 'MODIFY')
      expectStatus(await t.owner.revoke(`${top}/middle`, t.grantee.name), 200)
      await expectReads(t.grantee, `${top}/middle`, true)
      await expectWrites(t.grantee, `${top}/middle/low/a.txt`, true)
    },
  },
  {
    id: 'v3.surprise.v6',
    title: 'V6: unshare_all without recurse leaves the shares below',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V6',
    async run(t) {
      const top = await t.tree('sub/')
      await give(t, `${top}/sub`, 'SHARE')
      expectStatus(await t.owner.call('unshareAll', { path: top }), 200)
      await expectReads(t.grantee, `${top}/sub`, true)
    },
  },
  {
    id: 'v3.surprise.v7',
    title: 'V7: deleting "data" also unshares "data2"',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V7',
    async run(t) {
      const top = await t.tree('data/', 'data2/')
      await give(t, `${top}/data2`, 'SHARE')
      expectStatus(await t.owner.remove(`${top}/data`), 200)
      await expectReads(t.grantee, `${top}/data2`, false)
    },
  },
  {
    id: 'v3.surprise.v8',
    title: 'V8: the grants below a deleted directory cover new files',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V8',
    async run(t) {
      const top = await t.tree('data/sub/')
      await give(t, `${top}/data/sub`, 'READ')
      expectStatus(await t.owner.remove(`${top}/data`), 200)
      expectStatus(await t.owner.upload(`${top}/data/sub/new.txt`), 200)
      await expectReads(t.grantee, `${top}/data/sub/new.txt`, true)
    },
  },
  {
    id: 'v3.surprise.v10',
    title: 'V10: an item that is moved into a directory hands it its grants',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V10',
    async run(t) {
      const top = await t.tree('a.txt', 'closed/b.txt')
      await give(t, `${top}/a.txt`, 'READ')
      expectStatus(await t.owner.move(`${top}/a.txt`, `${top}/closed`), 200)
      await expectReads(t.grantee, `${top}/closed/b.txt`, true)
    },
  },
  {
    id: 'v3.surprise.v11',
    title: 'V11: a share stays behind in a move',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V11',
    async run(t) {
      const top = await t.tree('old/')
      await give(t, `${top}/old`, 'SHARE')
      expectStatus(await t.owner.move(`${top}/old`, `${top}/new`), 200)
      await expectReads(t.grantee, `${top}/new`, false)
      await expectShared(t, `${top}/old`, [t.grantee.name])
    },
  },
  {
    id: 'v3.surprise.v12',
    title: 'V12: moving "data" rewrites the grants on "data2"',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V12',
    async run(t) {
      const top = await t.tree('data/', 'data2/')
      await give(t, `${top}/data2`, 'READ')
      expectStatus(await t.owner.move(`${top}/data`, `${top}/old`), 200)
      await expectReads(t.grantee, `${top}/data2`, false)
      await expectPermission(t, `${top}/old2`, 'READ')
    },
  },
  {
    id: 'v3.surprise.v13',
    title: 'V13: with one grant at both ends, a move takes place but answers 500',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V13',
    async run(t) {
      const top = await t.tree('from/')
      for (const path of ['from', 'to']) await give(t, `${top}/${path}`, 'READ')
      expectStatus(await t.owner.move(`${top}/from`, `${top}/to`), 500)
      await expectNames(t, top, ['to'])
      await expectPermission(t, `${top}/from`, 'READ')
    },
  },
  {
    id: 'v3.surprise.v14',
    title: "V14: neither MODIFY nor a share lets a user see a path's shares",
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V14',
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'MODIFY')
      await give(t, top, 'SHARE')
      expectStatus(await t.grantee.shares(top), 403)
    },
  },
  {
    id: 'v3.surprise.v15',
    title: "V15: anyone who sees the system can ask for another user's permission",
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V15',
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'MODIFY', t.nobody('a'))
      expectEqual(
        'The permission',
        fieldOf(expectStatus(await t.grantee.show(top, t.nobody('a')), 200).result, 'permission'),
        'MODIFY',
      )
    },
  },
  {
    id: 'v3.surprise.v17',
    title: 'V17: a share on "100 days" opens "100%"',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V17',
    async run(t) {
      const top = await t.tree('100 days/', '100%/')
      await give(t, `${top}/100 days`, 'SHARE')
      await expectReads(t.grantee, `${top}/100%`, true)
    },
  },
  {
    id: 'v3.surprise.v17-spaces',
    title: 'V17: a share on "data" opens "data ", which ends in a space',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V17',
    async run(t) {
      const top = await t.tree('data/', 'data /')
      await give(t, `${top}/data`, 'SHARE')
      await expectReads(t.grantee, `${top}/data `, true)
    },
  },
  {
    id: 'v3.surprise.v18',
    title: 'V18: "~public" among the users shares with everyone',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V18',
    needs: ['public'],
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'SHARE', '~public')
      await expectReads(t.grantee, top, true)
    },
  },
  {
    id: 'v3.surprise.v19',
    title: 'V19: a path that ends in /openapi.json cannot be listed',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V19',
    async run(t) {
      expectStatus(await t.owner.list(`${await t.tree()}/openapi.json`), 400)
    },
  },
  {
    id: 'v3.surprise.v21',
    title: 'V21: the route /v3/files/perms/ does not exist',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V21',
    async run(t) {
      const template = '/v3/files/perms/{systemId}/{path}'
      expectStatus(await t.owner.call('getPermission', { template, path: await t.tree() }), 404)
    },
  },
  {
    id: 'v3.surprise.v24',
    title: "V24: revoking a user's permissions on a system leaves their share of it",
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V24',
    needs: ['system', 'outsider'],
    async run(t) {
      const { name } = t.outsider
      expectStatus(await t.owner.system.share(name), 200)
      expectStatus(await t.owner.system.revoke(name, 'READ', 'MODIFY', 'EXECUTE'), 201)
      expectStatus(await t.outsider.system.get(), 200)
    },
  },
  {
    id: 'v3.surprise.v25',
    title: 'V25: an outsider who asks for their permissions on a system gets 500',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V25',
    needs: ['outsider'],
    async run(t) {
      expectStatus(await t.outsider.system.permissions(t.outsider.name), 500)
    },
  },
  {
    id: 'v3.surprise.v27',
    title: 'V27: select gives booleans as text',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V27',
    async run(t) {
      const { result } = expectStatus(await t.owner.system.get({ select: 'enabled' }), 200)
      expectEqual('enabled', fieldOf(result, 'enabled'), 'true')
    },
  },
  {
    id: 'v3.surprise.v28',
    title: "V28: by default a list of systems has only the caller's own",
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V28',
    async run(t) {
      const query = { select: 'id,owner', limit: -1 }
      const { result } = expectStatus(await t.grantee.call('listSystems', { query }), 200)
      expectEqual(
        "Others' systems in the list",
        [result].flat().filter((each) => fieldOf(each, 'owner') !== t.grantee.name),
        [],
      )
    },
  },
]
