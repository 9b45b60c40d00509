import { expectStatus } from '../expect.js'
import {
  expectDone,
  expectEntry,
  expectGrants,
  expectReads,
  give,
  type ShortEntry,
} from './expect.js'
import { type ContractCase, type Kit, SOURCES } from './kit.js'

/** A directory with files and directories at two depths, and a parent of its own. */
async function branches(
  t: Kit,
): Promise<{ parent: string; top: string; below: string[]; leaf: string }> {
  const parent = await t.tree('top/a.txt', 'top/sub/b.txt')
  const top = `${parent}/top`
  const leaf = `${top}/sub/b.txt`
  return { parent, top, below: [`${top}/a.txt`, `${top}/sub`, leaf], leaf }
}

async function expectOnAll(
  t: Kit,
  paths: string[],
  grants: Record<string, ShortEntry>,
): Promise<void> {
  for (const path of paths) await expectGrants(t, path, grants)
}

export const recursion: ContractCase[] = [
  {
    id: 'recursion.grant',
    title: 'A recursive grant reaches every item below, and nothing above',
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { parent, top, below, leaf } = await branches(t)
      const { name } = t.grantee
      expectEntry(
        await t.owner.grant(top, name, 'READ_EXECUTE', true),
        201,
        name,
        'READ_EXECUTE recursive',
      )
      await expectOnAll(t, [top, ...below], { [name]: 'READ_EXECUTE recursive' })
      await expectReads(t.grantee, leaf, true)
      expectStatus(await t.grantee.grant(leaf, name, 'ALL'), 403)
      await expectGrants(t, parent, {})
      await expectReads(t.grantee, parent, false)
    },
  },
  {
    id: 'recursion.depth',
    title: 'Recursive grants and revokes reach eight levels down, and into every branch',
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const paths = ['1/2/3/4/5/6/7/deep.txt', '.hidden', 'empty/', 'last/a b.txt', 'last/z.txt']
      const top = await t.tree(...paths)
      const ends = [...paths, '1/2/3'].map((path) => `${top}/${path.replace(/\/$/, '')}`)
      await give(t, top, { [t.grantee.name]: 'READ' }, true)
      await expectOnAll(t, ends, { [t.grantee.name]: 'READ recursive' })
      await give(t, top, { [t.grantee.name]: 'NONE' }, true)
      await expectOnAll(t, ends, {})
    },
  },
  {
    id: 'recursion.absent',
    title: 'Without recursive, or with it false, a grant stays on the directory',
    level: 'MUST',
    source: SOURCES.recursion,
    async run(t) {
      const { directory, file } = await t.nested()
      const username = t.grantee.name
      for (const recursive of [undefined, false, 'false']) {
        expectEntry(
          await t.owner.post(directory, { username, permission: 'ALL', recursive }),
          201,
          username,
          'ALL',
        )
        await expectGrants(t, file, {})
        await expectReads(t.grantee, file, false)
      }
      expectStatus(await t.grantee.grant(file, username, 'READ'), 403)
    },
  },
  {
    id: 'recursion.spellings',
    title: 'recursive may be sent as text, in JSON or in a form',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const { directory, file } = await t.nested()
      const username = t.nobody('a')
      const form = (recursive: string): string =>
        `${new URLSearchParams({ username, permission: 'WRITE', recursive })}`
      const type = 'application/x-www-form-urlencoded'
      expectEntry(await t.owner.post(directory, form('false'), type), 201, username, 'WRITE')
      await expectGrants(t, file, {})
      expectEntry(
        await t.owner.post(directory, form('true'), type),
        201,
        username,
        'WRITE recursive',
      )
      await expectGrants(t, file, { [username]: 'WRITE recursive' })
      expectEntry(
        await t.owner.post(directory, { username, permission: 'NONE', recursive: 'true' }),
        200,
        username,
        'NONE',
      )
      await expectOnAll(t, [directory, file], {})
    },
  },
  {
    id: 'recursion.on-a-file',
    title: 'recursive is ignored on a file',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      expectEntry(
        await t.owner.grant(file, t.nobody('a'), 'READ', true),
        201,
        t.nobody('a'),
        'READ',
      )
      await expectGrants(t, file, { [t.nobody('a')]: 'READ' })
    },
  },
  {
    id: 'recursion.same-prefix',
    title: 'A recursive change spares a sibling whose name starts the same way',
    level: 'MUST',
    source: SOURCES.recursion,
    bug: 'B1',
    needs: ['files'],
    async run(t) {
      const parent = await t.tree('data/', 'data2/a.txt', 'data.txt', 'data.txt.bak')
      const top = `${parent}/data`
      const outside = [parent, `${parent}/data2`, `${parent}/data2/a.txt`, `${parent}/data.txt`]
      const { name } = t.grantee
      await give(t, top, { [name]: 'READ' }, true)
      await expectOnAll(t, outside, {})
      await expectReads(t.grantee, `${parent}/data.txt`, false)

      for (const path of outside) await give(t, path, { [name]: 'WRITE' })
      await give(t, top, { [name]: 'NONE' }, true)
      await give(t, top, { [name]: 'READ' })
      expectDone(t, await t.owner.drop(top, { recursive: true }))
      await expectGrants(t, top, {})
      await expectOnAll(t, outside, { [name]: 'WRITE' })

      const file = `${parent}/data.txt`
      const longer = `${parent}/data.txt.bak`
      await expectGrants(t, longer, {})
      await give(t, longer, { [name]: 'READ' })
      await give(t, file, { [name]: 'NONE' })
      expectDone(t, await t.owner.drop(file, { recursive: true }))
      await expectGrants(t, longer, { [name]: 'READ' })
    },
  },
  {
    id: 'recursion.replaces',
    title: "A recursive grant replaces the user's grants below, and keeps other users'",
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { top, leaf } = await branches(t)
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, leaf, { [name]: 'WRITE_EXECUTE', [other]: 'WRITE' })
      await give(t, top, { [name]: 'READ' }, true)
      await expectGrants(t, leaf, { [name]: 'READ recursive', [other]: 'WRITE' })
      await expectGrants(t, top, { [name]: 'READ recursive' })
    },
  },
  {
    id: 'recursion.overridden',
    title: 'A plain grant after a recursive one changes its own item alone',
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { top, below, leaf } = await branches(t)
      const { name } = t.grantee
      await give(t, top, { [name]: 'READ_WRITE' }, true)
      expectEntry(await t.owner.grant(top, name, 'EXECUTE'), 201, name, 'EXECUTE')
      await expectGrants(t, top, { [name]: 'EXECUTE' })
      await expectOnAll(t, below, { [name]: 'READ_WRITE recursive' })
      expectEntry(await t.owner.grant(leaf, name, 'READ'), 201, name, 'READ')
      expectStatus(await t.grantee.grant(leaf, name, 'ALL'), 403)
    },
  },
  {
    id: 'recursion.revoke',
    title: 'A recursive NONE removes one user from the whole tree',
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { top, below, leaf } = await branches(t)
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, top, { [name]: 'READ', [other]: 'WRITE' }, true)
      await give(t, leaf, { [name]: 'ALL' })
      expectEntry(await t.owner.grant(top, name, 'NONE', true), 200, name, 'NONE')
      await expectOnAll(t, [top, ...below], { [other]: 'WRITE recursive' })
      await expectReads(t.grantee, leaf, false)
    },
  },
  {
    id: 'recursion.plain-removal',
    title: "Without recursive, a revoke or a drop leaves the contents' grants",
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { top, below, leaf } = await branches(t)
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, top, { [name]: 'READ', [other]: 'WRITE' }, true)
      await give(t, top, { [name]: 'NONE' })
      await expectGrants(t, top, { [other]: 'WRITE recursive' })
      expectDone(t, await t.owner.drop(top))
      await expectGrants(t, top, {})
      expectDone(t, await t.owner.drop(top, { recursive: false }))
      await t.owner.grant(top, '*', 'NONE')
      await expectOnAll(t, below, { [name]: 'READ recursive', [other]: 'WRITE recursive' })
      await expectReads(t.grantee, leaf, true)
    },
  },
  {
    id: 'recursion.by-a-writer',
    title: 'A recursive change needs WRITE, and a writer of the whole tree can make one',
    level: 'MUST',
    source: SOURCES.recursion,
    needs: ['files'],
    async run(t) {
      const { top, leaf } = await branches(t)
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, top, { [name]: 'READ' }, true)
      expectStatus(await t.grantee.grant(top, name, 'ALL', true), 403)
      expectStatus(await t.grantee.drop(top, { recursive: true }), 403)
      await expectOnAll(t, [top, leaf], { [name]: 'READ recursive' })

      await give(t, top, { [name]: 'WRITE' }, true)
      expectEntry(await t.grantee.grant(top, other, 'READ', true), 201, other, 'READ recursive')
      await expectGrants(t, leaf, { [name]: 'WRITE recursive', [other]: 'READ recursive' })
      expectDone(t, await t.grantee.drop(top, { recursive: true }))
      expectStatus(await t.grantee.grant(leaf, other, 'ALL'), 403)
    },
  },
  {
    id: 'recursion.new-items',
    title: 'A new file is open to a recursive grant on its directory, and not to a plain one',
    level: 'SHOULD',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      for (const recursive of [true, false]) {
        const directory = await t.tree()
        await give(t, directory, { [t.grantee.name]: 'READ' }, recursive)
        expectStatus(await t.owner.upload(directory, 'later.txt'), 202)
        await expectReads(t.grantee, `${directory}/later.txt`, recursive)
      }
    },
  },
]
