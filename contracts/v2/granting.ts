import { expectStatus } from '../expect.js'
import { expectAccess, expectEntry, expectGrants, expectReads, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

export const granting: ContractCase[] = [
  {
    id: 'grant.replaces',
    title: "A grant replaces the user's earlier one, and does not add to it",
    level: 'MUST',
    source: SOURCES.granting,
    async run(t) {
      const file = await t.file()
      const { name } = t.grantee
      for (const permission of ['READ', 'ALL', 'WRITE', 'READ', 'READ'] as const) {
        expectEntry(await t.owner.grant(file, name, permission), 201, name, permission)
        await expectGrants(t, file, { [name]: permission })
        await expectReads(t.grantee, file, permission !== 'WRITE')
        expectStatus(
          await t.grantee.grant(file, t.nobody('a'), 'NONE'),
          permission === 'READ' ? 403 : 200,
        )
      }
    },
  },
  {
    id: 'grant.keeps-others',
    title: "A grant leaves other users' grants alone",
    level: 'MUST',
    source: SOURCES.granting,
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.nobody('a')]: 'WRITE', [t.grantee.name]: 'READ' })
      expectEntry(await t.owner.grant(file, t.grantee.name, 'ALL'), 201, t.grantee.name, 'ALL')
      await expectGrants(t, file, { [t.nobody('a')]: 'WRITE', [t.grantee.name]: 'ALL' })
    },
  },
  {
    id: 'grant.one-user',
    title: 'A grant to someone else lets nobody else in',
    level: 'MUST',
    source: SOURCES.granting,
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.nobody('a')]: 'ALL' })
      await expectReads(t.grantee, file, false)
      expectStatus(await t.grantee.grant(file, t.grantee.name, 'READ'), 403)
      await expectGrants(t, file, { [t.nobody('a')]: 'ALL' })
    },
  },
  {
    id: 'grant.one-item',
    title: 'A grant on a file opens neither its siblings nor its directory',
    level: 'MUST',
    source: SOURCES.granting,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('a.txt', 'b.txt', 'sub/a.txt')
      await give(t, `${top}/a.txt`, { [t.grantee.name]: 'ALL' })
      for (const other of [top, `${top}/b.txt`, `${top}/sub/a.txt`]) {
        await expectGrants(t, other, {})
        await expectReads(t.grantee, other, false)
      }
    },
  },
  {
    id: 'grant.letter-case',
    title: 'A permission may be written in any letter case',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const username = t.grantee.name
      expectEntry(
        await t.owner.post(file, { username, permission: 'read_Write' }),
        201,
        username,
        'READ_WRITE',
      )
      await expectGrants(t, file, { [username]: 'READ_WRITE' })
      expectEntry(await t.owner.post(file, { username, permission: 'none' }), 200, username, 'NONE')
      await expectGrants(t, file, {})
    },
  },
  {
    id: 'grant.form',
    title: 'A grant may be sent as a URL-encoded form',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const username = t.grantee.name
      const form = new URLSearchParams({ username, permission: 'READ_EXECUTE', recursive: 'false' })
      const answer = await t.owner.post(file, `${form}`, 'application/x-www-form-urlencoded')
      expectEntry(answer, 201, username, 'READ_EXECUTE')
      await expectGrants(t, file, { [username]: 'READ_EXECUTE' })
    },
  },
  {
    id: 'grant.multipart',
    title: 'A grant may be sent as multipart fields',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const path = await t.file()
      const body = Object.entries({ username: t.grantee.name, permission: 'READ' }).map(
        ([name, content]) => ({ name, content }),
      )
      expectEntry(
        await t.owner.send({ method: 'POST', route: 'pems', path, body }),
        201,
        t.grantee.name,
        'READ',
      )
      await expectGrants(t, path, { [t.grantee.name]: 'READ' })
    },
  },
  {
    id: 'grant.longest-username',
    title: 'A username of 32 characters can receive a grant, known or not',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const name = t.nobody('a').padEnd(32, 'a')
      expectEntry(await t.owner.grant(file, name, 'READ'), 201, name, 'READ')
      await expectAccess(t, file, name, 'READ')
    },
  },
  {
    id: 'grant.service-spellings',
    title: 'Aliases and flags can stand in for a permission',
    level: 'SHOULD',
    source: SOURCES.service,
    profile: 'service',
    async run(t) {
      const file = await t.file()
      const username = t.nobody('a')
      for (const [body, holding] of [
        [{ username, permission: 'OWNER' }, 'ALL'],
        [{ username, permission: 'READ_PERMISSION' }, 'READ'],
        [{ username, permission: 'WRITE_PERMISSION' }, 'WRITE'],
        [{ username, permission: 'READ_WRITE_PERMISSION' }, 'READ_WRITE'],
        [{ username, read: true, write: false, execute: true }, 'READ_EXECUTE'],
        [{ username, all: true }, 'ALL'],
      ] as const) {
        expectEntry(await t.owner.post(file, body), 201, username, holding)
      }
      await expectGrants(t, file, { [username]: 'ALL' })
    },
  },
  {
    id: 'grant.loose-json',
    title: 'JSON may have single quotes and bare keys',
    level: 'SHOULD',
    source: SOURCES.service,
    profile: 'service',
    async run(t) {
      const file = await t.file()
      const name = t.nobody('a')
      expectEntry(
        await t.owner.post(file, `{username:'${name}', permission:'READ'}`),
        201,
        name,
        'READ',
      )
      await expectGrants(t, file, { [name]: 'READ' })
    },
  },
  {
    id: 'grant.passed-on',
    title: 'A third user gets in only when a writer passes access on, and keeps it afterwards',
    level: 'MUST',
    source: SOURCES.permissions,
    needs: ['stranger'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'READ_WRITE' })
      await expectReads(t.stranger, file, false)
      expectStatus(await t.stranger.grant(file, t.stranger.name, 'READ'), 403)
      expectEntry(
        await t.grantee.grant(file, t.stranger.name, 'READ'),
        201,
        t.stranger.name,
        'READ',
      )
      await give(t, file, { [t.grantee.name]: 'NONE' })
      await expectReads(t.stranger, file, true)
      await expectReads(t.grantee, file, false)
    },
  },
]
