import { expectContent, expectEqual, expectStatus, fieldOf } from '../expect.js'
import { expectGrants, expectNames, expectReads, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

const RELOCATIONS = [
  { action: 'move', to: (top: string, name: string) => `${top}/${name}` },
  { action: 'rename', to: (_top: string, name: string) => name },
] as const

const relocating = RELOCATIONS.flatMap(({ action, to }): ContractCase[] => [
  {
    id: `${action}.file`,
    title: `A ${action} takes the content and the grants along, and leaves nothing behind`,
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('sub/')
      const old = `${top}/a.txt`
      const moved = `${top}/sub/b.txt`
      const { name } = t.grantee
      expectStatus(await t.owner.upload(top, 'a.txt', 'mine'), 202)
      await give(t, old, { [name]: 'READ_WRITE' })
      expectStatus(await t.owner.put(old, action, to(top, 'sub/b.txt')), 200)
      await expectNames(t, top, ['sub'])
      await expectGrants(t, moved, { [name]: 'READ_WRITE' })
      await expectContent(t.grantee, moved, 'mine')
      expectStatus(await t.owner.upload(top, 'a.txt'), 202)
      await expectReads(t.grantee, old, false)
    },
  },
  {
    id: `${action}.keeps-owner`,
    title: `A writer's ${action} does not make the item theirs`,
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt')
      await give(t, top, { [t.grantee.name]: 'READ_WRITE' }, true)
      const { result } = expectStatus(
        await t.grantee.put(`${top}/a.txt`, action, to(top, 'b.txt')),
        200,
      )
      expectEqual('The owner afterwards', fieldOf(result, 'owner'), t.owner.name)
      await give(t, top, { [t.grantee.name]: 'NONE' }, true)
      await expectReads(t.grantee, `${top}/b.txt`, false)
    },
  },
  {
    id: `${action}.needs-write`,
    title: `A ${action} needs WRITE on the item`,
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt', 'open/')
      await give(t, `${top}/a.txt`, { [t.grantee.name]: 'READ' })
      await give(t, `${top}/open`, { [t.grantee.name]: 'ALL' }, true)
      expectStatus(await t.grantee.put(`${top}/a.txt`, action, to(top, 'open/b.txt')), 403)
      await expectNames(t, top, ['a.txt', 'open'])
      await expectNames(t, `${top}/open`, [])
    },
  },
  {
    id: `${action}.occupied`,
    title: `A ${action} onto another file is refused, and both stay`,
    level: 'SHOULD',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt')
      expectStatus(await t.owner.upload(top, 'b.txt', 'kept'), 202)
      expectStatus(await t.owner.put(`${top}/a.txt`, action, to(top, 'b.txt')), 400)
      await expectNames(t, top, ['a.txt', 'b.txt'])
      await expectContent(t.owner, `${top}/b.txt`, 'kept')
    },
  },
])

export const moving: ContractCase[] = [
  ...relocating,
  {
    id: 'copy.file',
    title: 'A copy has the content but not the grants, and its original stays',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree()
      const original = `${top}/a.txt`
      const copy = `${top}/b.txt`
      const { name } = t.grantee
      expectStatus(await t.owner.upload(top, 'a.txt', 'mine'), 202)
      await give(t, original, { [name]: 'READ' })
      expectStatus(await t.owner.put(original, 'copy', copy), 200)
      await expectContent(t.owner, copy, 'mine')
      await expectGrants(t, copy, {})
      await expectReads(t.grantee, copy, false)
      await expectContent(t.grantee, original, 'mine')
    },
  },
  {
    id: 'copy.directory',
    title: 'A copy of a directory has all that is below it, and none of its grants',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('from/a.txt', 'from/sub/b.txt')
      await give(t, `${top}/from`, { [t.grantee.name]: 'READ' }, true)
      expectStatus(await t.owner.put(`${top}/from`, 'copy', `${top}/to`), 200)
      for (const each of ['from', 'to']) {
        await expectNames(t, `${top}/${each}`, ['a.txt', 'sub'])
        await expectNames(t, `${top}/${each}/sub`, ['b.txt'])
      }
      await expectReads(t.grantee, `${top}/to/sub/b.txt`, false)
    },
  },
  {
    id: 'copy.needs-read',
    title: 'A copy needs READ on its original, and WRITE is not enough',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt', 'open/')
      await give(t, `${top}/a.txt`, { [t.grantee.name]: 'WRITE' })
      await give(t, `${top}/open`, { [t.grantee.name]: 'ALL' }, true)
      expectStatus(await t.grantee.put(`${top}/a.txt`, 'copy', `${top}/open/b.txt`), 403)
      await expectNames(t, `${top}/open`, [])
    },
  },
  {
    id: 'copy.needs-write',
    title: 'A reader cannot copy into a directory that is closed to them',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt')
      await give(t, `${top}/a.txt`, { [t.grantee.name]: 'READ' })
      expectStatus(await t.grantee.put(`${top}/a.txt`, 'copy', `${top}/b.txt`), 403)
      await expectNames(t, top, ['a.txt'])
    },
  },
]
