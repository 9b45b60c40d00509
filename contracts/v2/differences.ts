import { expectStatus, expectThat } from '../expect.js'
import {
  either,
  expectDone,
  expectEntry,
  expectGrants,
  expectReads,
  give,
  rowsOf,
} from './expect.js'
import { type ContractCase, type Kit, SOURCES } from './kit.js'

// Each case holds a server to the guide's promise or to the service's habit, by the profile.

/** A file in the owner's directory that the grantee made, and has since dropped all grants on. */
async function granteesFile(t: Kit): Promise<string> {
  const directory = await t.tree()
  await give(t, directory, { [t.grantee.name]: 'WRITE' }, true)
  expectStatus(await t.grantee.upload(directory, 'theirs.txt'), 202)
  expectDone(t, await t.grantee.drop(`${directory}/theirs.txt`))
  return `${directory}/theirs.txt`
}

export const differences: ContractCase[] = [
  {
    id: 'difference.d1',
    title: 'A recursive DELETE clears the whole tree (guide) or leaves the contents (service)',
    level: 'MUST',
    source: SOURCES.recursion,
    difference: 'D1',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt', '1/2/3/4/b.txt')
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, top, { [name]: 'READ', [other]: 'ALL' }, true)
      expectDone(t, await t.owner.drop(top, { recursive: true }))
      await expectGrants(t, top, {})
      for (const path of ['a.txt', '1', '1/2/3/4/b.txt']) {
        await expectGrants(
          t,
          `${top}/${path}`,
          either(t, {}, { [name]: 'READ recursive', [other]: 'ALL recursive' }),
        )
      }
      await expectReads(t.grantee, `${top}/a.txt`, either(t, false, true))
    },
  },
  {
    id: 'difference.d2',
    title: "A writer's DELETE clears everyone (guide) or only the writer (service)",
    level: 'MUST',
    source: SOURCES.dropping,
    difference: 'D2',
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'WRITE', [t.nobody('a')]: 'READ' })
      expectDone(t, await t.grantee.drop(file))
      await expectGrants(t, file, either(t, {}, { [t.nobody('a')]: 'READ' }))
    },
  },
  {
    id: 'difference.d3',
    title: 'A DELETE that names a user removes that user (guide) or everyone (service)',
    level: 'MUST',
    source: SOURCES.revoking,
    difference: 'D3',
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      const others = { [t.nobody('a')]: 'WRITE' } as const
      for (const parameter of ['username', 'username.eq']) {
        await give(t, file, { [t.grantee.name]: 'READ', ...others })
        expectStatus(await t.grantee.drop(file, { [parameter]: t.nobody('a') }), 403)
        expectDone(t, await t.owner.drop(file, { [parameter]: t.grantee.name }))
        await expectGrants(t, file, either(t, others, {}))
        await expectReads(t.grantee, file, false)
      }
      expectDone(t, await t.owner.drop(file, { username: t.owner.name }))
      await expectGrants(t, file, either(t, others, {}))
    },
  },
  {
    id: 'difference.d3-recursive',
    title: 'A recursive DELETE that names a user removes them below too (guide) or not (service)',
    level: 'SHOULD',
    source: SOURCES.recursion,
    difference: 'D3',
    needs: ['files'],
    async run(t) {
      const { directory, file } = await t.nested()
      const name = t.grantee.name
      const other = t.nobody('a')
      await give(t, directory, { [name]: 'READ', [other]: 'READ' }, true)
      expectDone(t, await t.owner.drop(directory, { username: name, recursive: true }))
      await expectGrants(t, file, {
        [other]: 'READ recursive',
        ...either(t, {}, { [name]: 'READ recursive' }),
      })
    },
  },
  {
    id: 'difference.d4',
    title: 'A POST that names the owner changes nothing (guide) or drops every grant (service)',
    level: 'MUST',
    source: SOURCES.revoking,
    difference: 'D4',
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      const owner = t.owner.name
      const grants = { [t.grantee.name]: 'READ' } as const
      await give(t, file, grants)
      await give(t, file, { [owner]: 'NONE' })
      await expectGrants(t, file, either(t, grants, {}))
      await give(t, file, grants)
      expectEntry(
        await t.owner.grant(file, owner, 'READ'),
        either(t, 200, 201),
        owner,
        'ALL recursive',
      )
      await expectGrants(t, file, either(t, grants, { [owner]: 'ALL' }))
    },
  },
  {
    id: 'difference.d5',
    title: "NONE below a recursive grant revokes (guide) or leaves the parent's access (service)",
    level: 'MUST',
    source: SOURCES.revoking,
    difference: 'D5',
    needs: ['files'],
    async run(t) {
      const directory = await t.tree('a.txt')
      const file = `${directory}/a.txt`
      const name = t.grantee.name
      await give(t, directory, { [name]: 'READ' }, true)
      expectEntry(
        await t.owner.grant(file, name, 'NONE'),
        200,
        name,
        either(t, 'NONE', 'READ recursive'),
      )
      await expectReads(t.grantee, file, either(t, false, true))
      await expectGrants(t, directory, { [name]: 'READ recursive' })
    },
  },
  {
    id: 'difference.d6',
    title: '"*" with NONE means all users (guide) or the caller (service)',
    level: 'MUST',
    source: SOURCES.dropping,
    difference: 'D6',
    needs: ['files'],
    async run(t) {
      const { directory, file } = await t.nested()
      const other = t.nobody('a')
      await give(t, directory, { [t.grantee.name]: 'WRITE', [other]: 'READ' }, true)
      expectStatus(await t.grantee.grant(directory, '*', 'NONE', true), either(t, 204, 200))
      for (const path of [directory, file]) {
        await expectGrants(t, path, either(t, {}, { [other]: 'READ recursive' }))
      }
    },
  },
  {
    id: 'difference.d6-grant',
    title: '"*" with a permission updates the holders (guide) or is stored as a name (service)',
    level: 'MUST',
    source: SOURCES.recursion,
    difference: 'D6',
    needs: ['files', 'public'],
    async run(t) {
      const { directory, file } = await t.nested()
      const holder = t.nobody('a')
      const first = expectStatus(
        await t.owner.grant(directory, '*', 'READ_WRITE', true),
        either(t, 200, 201),
      )
      const row = either(t, `${t.owner.name}: ALL recursive`, '*: READ_WRITE recursive')
      expectThat('The answer', rowsOf(first).includes(row), `an entry ${row}`, rowsOf(first))

      await give(t, directory, { [holder]: 'READ' })
      await t.owner.grant(directory, '*', 'READ_WRITE', true)
      await expectGrants(t, file, { [either(t, holder, '*')]: 'READ_WRITE recursive' })
      await expectReads(t.grantee, directory, false)
    },
  },
  {
    id: 'difference.d7',
    title: 'WRITE on a directory alone is refused its tree (guide) or reaches it (service)',
    level: 'MUST',
    source: SOURCES.permissions,
    difference: 'D7',
    needs: ['files'],
    async run(t) {
      const { directory, file } = await t.nested()
      const { name } = t.grantee
      await give(t, directory, { [name]: 'WRITE' })
      expectStatus(await t.grantee.grant(directory, name, 'ALL', true), either(t, 403, 201))
      await expectGrants(t, directory, { [name]: either(t, 'WRITE', 'ALL recursive') })
      await expectReads(t.grantee, file, either(t, false, true))
      expectStatus(
        await t.grantee.drop(directory, { recursive: true, naked: true }),
        either(t, 403, 204),
      )
    },
  },
  {
    id: 'difference.d8',
    title: 'A grant is stored as given (guide) or with what "public" has added to it (service)',
    level: 'MUST',
    source: SOURCES.granting,
    difference: 'D8',
    needs: ['files', 'public'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { public: 'READ', [t.grantee.name]: 'WRITE' })
      await give(t, file, { public: 'NONE' })
      await expectGrants(t, file, { [t.grantee.name]: either(t, 'WRITE', 'READ_WRITE') })
    },
  },
  {
    id: 'difference.d9',
    title:
      "A list holds the owner and the grants (guide) or the path's first segment too (service)",
    level: 'SHOULD',
    source: SOURCES.listing,
    difference: 'D9',
    needs: ['files'],
    async run(t) {
      const file = await granteesFile(t)
      const segment = file.split('/')[1]
      const rows = rowsOf(expectStatus(await t.grantee.list(file), 200))
      const expected = `${either(t, 'no', 'an')} entry for ${segment}`
      expectThat(
        'The list',
        rows.includes(`${segment}: ALL recursive`) === either(t, false, true),
        expected,
        rows,
      )
    },
  },
  {
    id: 'difference.d10',
    title: "A grant with no permission gets 400 (guide) or copies the caller's (service)",
    level: 'MUST',
    source: SOURCES.granting,
    difference: 'D10',
    async run(t) {
      const file = await t.file()
      expectStatus(await t.owner.post(file, { username: t.grantee.name }), either(t, 400, 201))
      await expectGrants(t, file, either(t, {}, { [t.grantee.name]: 'READ_WRITE' }))
    },
  },
  {
    id: 'difference.d11',
    title: 'A DELETE on a missing item gets 404 (guide), or 500 or 403 (service)',
    level: 'SHOULD',
    source: SOURCES.dropping,
    difference: 'D11',
    async run(t) {
      const missing = `${await t.directory()}/${t.nobody('a')}`
      expectStatus(await t.owner.drop(missing), either(t, 404, 500))
      expectStatus(await t.grantee.drop(missing), either(t, 404, 403))
    },
  },
  {
    id: 'difference.d12',
    title: "After a drop only the item's owner has access (guide), or the system's too (service)",
    level: 'MUST',
    source: SOURCES.dropping,
    difference: 'D12',
    needs: ['files'],
    async run(t) {
      const file = await granteesFile(t)
      // Judged by acting, because the suite tolerates rows for a system's owner and admins.
      if (t.profile === 'guide') return expectReads(t.owner, file, false)
      const rows = rowsOf(expectStatus(await t.grantee.list(file), 200))
      const isAdmins = (row: string): boolean =>
        row.endsWith('ALL recursive') && !row.startsWith(`${t.grantee.name}:`)
      expectThat('The list', rows.some(isAdmins), "ALL for the system's owner", rows)
    },
  },
]
