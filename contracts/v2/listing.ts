import { Skip } from '../case.js'
import { expectEqual, expectStatus, fieldOf } from '../expect.js'
import { entriesOf, expectAccess, expectEntry, expectGrants, give, rowsOf } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

export const listing: ContractCase[] = [
  {
    id: 'list.owner',
    title: 'A file that was never shared lists its owner with full access',
    level: 'MUST',
    source: SOURCES.listing,
    async run(t) {
      const file = await t.file()
      await expectGrants(t, file, {})
      await expectAccess(t, file, t.owner.name, 'ALL recursive')
    },
  },
  {
    id: 'list.directory',
    title: 'A directory has permissions of its own',
    level: 'MUST',
    source: SOURCES.listing,
    async run(t) {
      const directory = await t.directory()
      await expectGrants(t, directory, {})
      expectEntry(
        await t.owner.grant(directory, t.grantee.name, 'READ'),
        201,
        t.grantee.name,
        'READ',
      )
      await expectGrants(t, directory, { [t.grantee.name]: 'READ' })
    },
  },
  {
    id: 'list.every-grant',
    title: 'Every grant is listed, for the owner and for a reader alike',
    level: 'MUST',
    source: SOURCES.listing,
    async run(t) {
      const file = await t.file()
      const grants = {
        [t.grantee.name]: 'READ',
        [t.nobody('a')]: 'WRITE',
        [t.nobody('b')]: 'ALL',
      } as const
      await give(t, file, grants)
      await expectGrants(t, file, grants)
      const seen = rowsOf(expectStatus(await t.grantee.list(file), 200))
      const missing = Object.entries(grants).filter((row) => !seen.includes(row.join(': ')))
      expectEqual("The grants missing from the grantee's list", missing, [])
    },
  },
  {
    id: 'list.sorted',
    title: 'Entries are sorted by username, by code point',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const names = ['z', '-', 'a', '_', '0'].map((label) => t.nobody(label))
      for (const name of [t.grantee.name, ...names]) await give(t, file, { [name]: 'READ' })
      const listed = entriesOf(expectStatus(await t.owner.list(file), 200))
        .map(({ username }) => username)
        .filter((name) => name === t.owner.name || t.controls(name))
      expectEqual(
        'The order of the entries',
        listed,
        [t.owner.name, t.grantee.name, ...names].sort(),
      )
    },
  },
  {
    id: 'list.one-user',
    title: "?username.eq= gives that user's entry and no other",
    level: 'MUST',
    source: SOURCES.oneUser,
    async run(t) {
      const file = await t.file()
      const short = t.nobody('a')
      const long = t.nobody('ab')
      await give(t, file, { [t.grantee.name]: 'READ_WRITE', [short]: 'EXECUTE', [long]: 'READ' })
      await expectAccess(t, file, t.grantee.name, 'READ_WRITE')
      await expectAccess(t, file, short, 'EXECUTE')
      expectEntry(await t.grantee.list(file, { 'username.eq': long }), 200, long, 'READ')
    },
  },
  {
    id: 'list.one-user-without-access',
    title: 'A user without access has an entry with every bit false',
    level: 'MUST',
    source: SOURCES.oneUser,
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.nobody('a')]: 'ALL' })
      await expectAccess(t, file, t.grantee.name, 'NONE')
      await expectGrants(t, file, { [t.nobody('a')]: 'ALL' })
    },
  },
  {
    id: 'list.single-object',
    title: '?username= gives one short object (guide) or an array of one entry (service)',
    level: 'MUST',
    source: SOURCES.oneUser,
    difference: 'single-object',
    async run(t) {
      const file = await t.file()
      const username = t.grantee.name
      await give(t, file, { [t.nobody('a')]: 'READ' })
      for (const [permission, bits] of [
        ['READ_WRITE', { read: true, write: true }],
        ['READ_EXECUTE', { read: true, write: false, execute: true }],
        ['WRITE', { read: false, write: true }],
        ['NONE', { read: false, write: false }],
      ] as const) {
        await give(t, file, { [username]: permission })
        const answer = expectStatus(await t.owner.list(file, { username }), 200)
        if (t.profile === 'service') {
          expectEntry(answer, 200, username, permission)
        } else {
          const shown = ['username', 'permission'].map((key) => fieldOf(answer.result, key))
          expectEqual('The username and permission', shown[0] ? shown : answer.result, [
            username,
            bits,
          ])
        }
      }
    },
  },
  {
    id: 'list.default-system',
    title: 'A URL with no system addresses the default system',
    level: 'SHOULD',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const path = await t.file()
      const found = await t.owner.send({ method: 'GET', route: 'listings', system: null, path })
      if (found.status !== 200) throw new Skip(`${t.system} is not the owner's default system`)
      const request = { route: 'pems', system: null, path } as const
      const body = JSON.stringify({ username: t.grantee.name, permission: 'READ' })
      const granted = await t.owner.send({
        ...request,
        method: 'POST',
        contentType: 'application/json',
        body,
      })
      expectEntry(granted, 201, t.grantee.name, 'READ')
      await expectGrants(t, path, { [t.grantee.name]: 'READ' })
      const listed = await t.owner.send({
        ...request,
        method: 'GET',
        query: { 'username.eq': t.grantee.name },
      })
      expectEntry(listed, 200, t.grantee.name, 'READ')
      await t.owner.send({ ...request, method: 'DELETE' })
      await expectGrants(t, path, {})
    },
  },
]
