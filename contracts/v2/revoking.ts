import { expectStatus, expectThat } from '../expect.js'
import { expectAccess, expectDone, expectEntry, expectGrants, expectReads, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

export const revoking: ContractCase[] = [
  {
    id: 'revoke.at-once',
    title: "NONE takes one user's access away at once, and nobody else's",
    level: 'MUST',
    source: SOURCES.revoking,
    async run(t) {
      const file = await t.file()
      const { name } = t.grantee
      await give(t, file, { [name]: 'ALL', [t.nobody('a')]: 'READ' })
      await expectReads(t.grantee, file, true)
      expectEntry(await t.owner.grant(file, name, 'NONE'), 200, name, 'NONE')
      await expectReads(t.grantee, file, false)
      expectStatus(await t.grantee.grant(file, name, 'READ'), 403)
      await expectGrants(t, file, { [t.nobody('a')]: 'READ' })
      await expectAccess(t, file, name, 'NONE')
    },
  },
  {
    id: 'revoke.then-grant',
    title: 'A revoked user can be granted access again, and gets only the new permission',
    level: 'MUST',
    source: SOURCES.revoking,
    async run(t) {
      const file = await t.file()
      for (const permission of ['ALL', 'NONE', 'NONE', 'READ'] as const) {
        await give(t, file, { [t.grantee.name]: permission })
      }
      await expectGrants(t, file, { [t.grantee.name]: 'READ' })
      await expectReads(t.grantee, file, true)
    },
  },
  {
    id: 'revoke.oneself',
    title: 'A writer can give up their own access',
    level: 'MUST',
    source: SOURCES.revoking,
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'READ_WRITE', [t.nobody('a')]: 'READ' })
      expectEntry(await t.grantee.grant(file, t.grantee.name, 'NONE'), 200, t.grantee.name, 'NONE')
      await expectGrants(t, file, { [t.nobody('a')]: 'READ' })
    },
  },
  {
    id: 'drop.everyone',
    title: "The owner's DELETE clears every grant, and gives no result",
    level: 'MUST',
    source: SOURCES.dropping,
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      await give(t, file, {
        [t.grantee.name]: 'ALL',
        [t.nobody('a')]: 'READ',
        [t.nobody('b')]: 'EXECUTE',
      })
      await expectReads(t.grantee, file, true)
      expectDone(t, await t.owner.drop(file))
      await expectGrants(t, file, {})
      await expectReads(t.grantee, file, false)
      expectStatus(await t.grantee.grant(file, t.grantee.name, 'READ'), 403)
      expectDone(t, await t.owner.drop(file))
    },
  },
  {
    id: 'drop.wildcard',
    title: 'The owner\'s POST of NONE for "*" clears every grant',
    level: 'MUST',
    source: SOURCES.dropping,
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'READ', [t.nobody('a')]: 'ALL' })
      expectStatus(await t.grantee.grant(file, '*', 'NONE'), 403)
      await expectGrants(t, file, { [t.grantee.name]: 'READ', [t.nobody('a')]: 'ALL' })
      const { status } = await t.owner.grant(file, '*', 'NONE')
      expectThat('The status', status === 200 || status === 204, '200 or 204', status)
      await expectGrants(t, file, {})
      await expectReads(t.grantee, file, false)
    },
  },
  {
    id: 'drop.one-item',
    title:
      'A revoke or a drop on a file leaves the file itself, its siblings and its directory alone',
    level: 'MUST',
    source: SOURCES.dropping,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt', 'b.txt')
      const file = `${top}/a.txt`
      const sibling = `${top}/b.txt`
      const grants = { [t.grantee.name]: 'READ' } as const
      for (const path of [top, file, sibling]) await give(t, path, grants)
      await give(t, file, { [t.grantee.name]: 'NONE' })
      await give(t, file, { [t.nobody('a')]: 'READ' })
      expectDone(t, await t.owner.drop(file, { recursive: true }))
      await expectGrants(t, file, {})
      expectStatus(await t.owner.download(file), 200)
      for (const other of [top, sibling]) await expectGrants(t, other, grants)
    },
  },
]
