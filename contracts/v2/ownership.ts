import { expectEqual, expectStatus, fieldOf } from '../expect.js'
import {
  entriesOf,
  expectAccess,
  expectDone,
  expectEntry,
  expectGrants,
  expectReads,
  give,
} from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

export const ownership: ContractCase[] = [
  {
    id: 'owner.cannot-be-revoked',
    title: 'The owner keeps full access after NONE or a lesser grant, whoever sends it',
    level: 'MUST',
    source: SOURCES.revoking,
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      const { name } = t.owner
      for (const sender of [t.owner, t.grantee]) {
        for (const permission of ['READ', 'NONE'] as const) {
          await give(t, file, { [t.grantee.name]: 'ALL' })
          const answer = await sender.grant(file, name, permission)
          // Which success a lesser grant gets is one of the service's differences.
          const status = permission === 'READ' && answer.status === 201 ? 201 : 200
          expectEntry(answer, status, name, 'ALL recursive')
          await expectAccess(t, file, name, 'ALL recursive')
          const listed = entriesOf(await t.owner.list(file)).filter(
            ({ username }) => username === name,
          )
          const all = { read: true, write: true, execute: true }
          expectEqual(
            "The owner's rows in the list",
            listed.map((entry) => entry.permission),
            [all],
          )
        }
      }
    },
  },
  {
    id: 'owner.is-the-creator',
    title: 'Whoever creates an item owns it, and keeps it when their grant on the directory goes',
    level: 'MUST',
    source: SOURCES.revoking,
    needs: ['files'],
    async run(t) {
      const directory = await t.tree()
      const { name } = t.grantee
      await give(t, directory, { [name]: 'WRITE' }, true)
      const { result } = expectStatus(await t.grantee.upload(directory, 'theirs.txt'), 202)
      expectEqual("The upload's owner", fieldOf(result, 'owner'), name)
      await give(t, directory, { [name]: 'NONE' }, true)
      const answer = await t.grantee.list(`${directory}/theirs.txt`, { 'username.eq': name })
      expectEntry(answer, 200, name, 'ALL recursive')
    },
  },
  {
    id: 'owner.survives-overwrite',
    title: 'An overwrite keeps the owner and the grants',
    level: 'MUST',
    source: SOURCES.revoking,
    needs: ['files'],
    async run(t) {
      const directory = await t.tree('a.txt')
      const file = `${directory}/a.txt`
      const grants = { [t.grantee.name]: 'READ_WRITE', [t.nobody('a')]: 'READ' } as const
      await give(t, file, grants)
      expectStatus(await t.grantee.upload(directory, 'a.txt', 'edited'), 202)
      const isEdited = ({ text, status }: { text: string; status: number }): boolean =>
        status !== 200 || text === 'edited'
      expectEqual(
        'The content',
        (await t.until(() => t.owner.download(file), isEdited)).text,
        'edited',
      )
      await expectGrants(t, file, grants)
      await give(t, file, { [t.grantee.name]: 'NONE' })
      await expectReads(t.grantee, file, false)
    },
  },
  {
    id: 'owner.new-item-starts-clean',
    title: 'Deleting an item deletes its grants, so a new one of the same name has none',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('sub/a.txt')
      const directory = `${top}/sub`
      const file = `${top}/sub/a.txt`
      await give(t, directory, { [t.grantee.name]: 'READ' }, true)
      expectDone(t, await t.owner.remove(directory))
      expectStatus(await t.owner.list(file), 404)
      expectStatus(await t.owner.mkdir(top, 'sub'), 201)
      expectStatus(await t.owner.upload(directory, 'a.txt'), 202)
      for (const path of [directory, file]) await expectGrants(t, path, {})
      await expectReads(t.grantee, file, false)
    },
  },
]
