import { CONTENT, Skip } from '../case.js'
import { expectContent, expectEqual, expectStatus } from '../expect.js'
import {
  expectNames,
  expectPermission,
  expectReads,
  expectShared,
  type GrantOrShare,
  give,
  namesIn,
} from './expect.js'
import type { Kit, V3Case } from './kit.js'
import { SOURCE } from './kit.js'

const HOLDERS = [
  { holding: 'NOTHING', reads: false, writes: false },
  { holding: 'READ', reads: true, writes: false },
  { holding: 'MODIFY', reads: true, writes: true },
  { holding: 'SHARE', reads: true, writes: false },
] as const

/** A directory on which the grantee has the holding, and another that is theirs to change. */
async function setUp(
  t: Kit,
  holding: GrantOrShare | 'NOTHING',
): Promise<{ held: string; open: string }> {
  const top = await t.tree('held/a.txt', 'held/b.txt', 'open/mine.txt')
  const held = `${top}/held`
  const open = `${top}/open`
  await give(t, open, 'MODIFY')
  if (holding !== 'NOTHING') await give(t, held, holding)
  return { held, open }
}

export const enforcement: V3Case[] = [
  ...HOLDERS.flatMap(({ holding, reads, writes }): V3Case[] => [
    {
      id: `v3.enforcement.${holding.toLowerCase()}-reading`,
      title: `A holder of ${holding} ${reads ? 'can' : 'cannot'} list, download and copy out`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const { held, open } = await setUp(t, holding)
        const status = reads ? 200 : 403
        const listing = expectStatus(await t.grantee.list(held), status)
        if (reads) expectEqual('The listing', namesIn(listing), ['a.txt', 'b.txt'])
        expectStatus(await t.grantee.list(held, { recurse: true }), status)
        const download = expectStatus(await t.grantee.download(`${held}/a.txt`), status)
        if (reads) expectEqual('The download', download.text, CONTENT)
        expectStatus(await t.grantee.copy(`${held}/a.txt`, `${open}/copy.txt`), status)
        await expectNames(t, open, reads ? ['copy.txt', 'mine.txt'] : ['mine.txt'])
      },
    },
    {
      id: `v3.enforcement.${holding.toLowerCase()}-writing`,
      title: `A holder of ${holding} ${writes ? 'can' : 'cannot'} upload, mkdir, move and delete`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        if (holding === 'SHARE' && t.isDynamic) {
          throw new Skip('on a dynamic system this is the surprise V3')
        }
        const { held, open } = await setUp(t, holding)
        const status = writes ? 200 : 403
        expectStatus(await t.grantee.upload(`${held}/new.txt`), status)
        expectStatus(await t.grantee.upload(`${held}/a.txt`, 'edited'), status)
        await expectContent(t.owner, `${held}/a.txt`, writes ? 'edited' : CONTENT)
        expectStatus(await t.grantee.mkdir(`${held}/made`), status)
        expectStatus(await t.grantee.copy(`${open}/mine.txt`, `${held}/copied.txt`), status)
        expectStatus(await t.grantee.move(`${open}/mine.txt`, `${held}/in.txt`), status)
        expectStatus(await t.grantee.move(`${held}/a.txt`, `${open}/out.txt`), status)
        expectStatus(await t.grantee.remove(`${held}/b.txt`), status)
        await expectNames(
          t,
          held,
          writes ? ['copied.txt', 'in.txt', 'made', 'new.txt'] : ['a.txt', 'b.txt'],
        )
        await expectNames(t, open, [writes ? 'out.txt' : 'mine.txt'])
      },
    },
  ]),
  {
    id: 'v3.move.takes-grants',
    title: 'A move to a full new name takes the grants at and below it along',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('old/sub/a.txt')
      await give(t, `${top}/old`, 'READ')
      await give(t, `${top}/old/sub`, 'MODIFY', t.nobody('a'))
      expectStatus(await t.owner.move(`${top}/old`, `${top}/new`), 200)
      await expectContent(t.grantee, `${top}/new/sub/a.txt`, CONTENT)
      await expectPermission(t, `${top}/new/sub`, 'MODIFY', t.nobody('a'))
      expectStatus(await t.owner.mkdir(`${top}/old`), 200)
      await expectReads(t.grantee, `${top}/old`, false)
    },
  },
  {
    id: 'v3.copy.takes-no-access',
    title: 'A copy has neither the grants nor the shares of its original',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('from/a.txt')
      await give(t, `${top}/from`, 'READ')
      await give(t, `${top}/from`, 'SHARE')
      expectStatus(await t.owner.copy(`${top}/from`, `${top}/to`), 200)
      await expectContent(t.owner, `${top}/to/a.txt`, CONTENT)
      await expectReads(t.grantee, `${top}/to`, false)
      await expectPermission(t, `${top}/from`, 'READ')
    },
  },
  {
    id: 'v3.delete.ends-access',
    title: "A delete ends the item's own grants, and the shares at and below it",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('gone/sub/', 'kept/')
      for (const path of ['gone', 'kept']) await give(t, `${top}/${path}`, 'MODIFY')
      for (const path of ['gone', 'gone/sub', 'kept']) await give(t, `${top}/${path}`, 'SHARE')
      expectStatus(await t.owner.remove(`${top}/gone`), 200)
      expectStatus(await t.owner.list(`${top}/gone`), 404)
      expectStatus(await t.owner.mkdir(`${top}/gone/sub`), 200)
      await expectReads(t.grantee, `${top}/gone/sub`, false)
      await expectPermission(t, `${top}/kept`, 'MODIFY')
      await expectShared(t, `${top}/kept`, [t.grantee.name])
    },
  },
]
