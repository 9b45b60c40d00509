import type { Query } from '../case.js'
import { expectEqual, expectStatus, expectThat, fieldOf } from '../expect.js'
import { entriesOf, expectGrants, give, rowsOf } from './expect.js'
import { type ContractCase, type Kit, SOURCES } from './kit.js'

async function sharedFile(
  t: Kit,
): Promise<{ file: string; rows(query?: Query): Promise<string[]> }> {
  const file = await t.file()
  await give(t, file, {
    [t.nobody('a')]: 'READ_WRITE',
    [t.nobody('b')]: 'READ',
    [t.nobody('c')]: 'WRITE',
    [t.nobody('d')]: 'READ',
  })
  return { file, rows: async (query) => rowsOf(expectStatus(await t.owner.list(file, query), 200)) }
}

export const queries: ContractCase[] = [
  {
    id: 'query.paging',
    title: 'limit and offset cut a page out of the list',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const { rows } = await sharedFile(t)
      const all = await rows()
      expectEqual('The page with limit=2', await rows({ limit: 2 }), all.slice(0, 2))
      expectEqual('The page with offset=1', await rows({ offset: 1 }), all.slice(1))
      expectEqual('The page with both', await rows({ limit: 2, offset: 2 }), all.slice(2, 4))
      expectEqual('The page with limit=0', await rows({ limit: 0 }), [])
      expectEqual('The page past the end', await rows({ offset: all.length }), [])
    },
  },
  {
    id: 'query.default-limit',
    title: 'A page holds 100 entries unless a limit says otherwise',
    level: 'SHOULD',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const file = await t.file()
      const grants = Object.fromEntries(
        Array.from({ length: 100 }, (_, n) => [t.nobody(`${n}`), 'READ' as const]),
      )
      await give(t, file, grants)
      expectEqual('The length of the first page', entriesOf(await t.owner.list(file)).length, 100)
      await expectGrants(t, file, grants)
    },
  },
  {
    id: 'query.permission',
    title: 'permission.eq keeps exact matches, before paging',
    level: 'MUST',
    source: SOURCES.service,
    async run(t) {
      const { file, rows } = await sharedFile(t)
      const readers = (await rows()).filter((row) => /: READ( recursive)?$/.test(row))
      const query = { 'permission.eq': 'READ' }
      expectEqual('The entries with READ', await rows(query), readers)
      expectEqual(
        'Their second page',
        await rows({ ...query, limit: 1, offset: 1 }),
        readers.slice(1, 2),
      )
      expectEqual(
        'A writer, asked for as a reader',
        await rows({ ...query, 'username.eq': t.nobody('c') }),
        [],
      )
      expectStatus(await t.owner.list(file, { 'permission.eq': 'SUPER' }), 400)
    },
  },
  {
    id: 'query.filter',
    title: 'filter keeps the named fields',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const username = t.grantee.name
      await give(t, file, { [username]: 'READ' })
      const select = async (filter: string): Promise<unknown> =>
        expectStatus(await t.owner.list(file, { 'username.eq': username, filter }), 200).result
      expectEqual('Two fields', await select('username,recursive'), [
        { username, recursive: false },
      ])
      expectEqual('A nested field', await select('permission.read'), [
        { permission: { read: true } },
      ])
    },
  },
  {
    id: 'query.pretty',
    title: 'pretty=true indents the same answer',
    level: 'SHOULD',
    source: SOURCES.listing,
    async run(t) {
      const file = await t.file()
      const plain = expectStatus(await t.owner.list(file), 200)
      const pretty = expectStatus(await t.owner.list(file, { pretty: true }), 200)
      expectEqual('The indented answer', pretty.body, plain.body)
      expectThat('The text', /\n\s+"/.test(pretty.text), 'indented JSON', pretty.text)
    },
  },
  {
    id: 'query.naked',
    title: 'naked=true gives the result alone, and 204 where there is none',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['wipe'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'READ' })
      const { result } = await t.owner.list(file)
      expectEqual('The naked answer', (await t.owner.list(file, { naked: true })).body, result)
      expectStatus(await t.owner.drop(file, { naked: true }), 204)
      await expectGrants(t, file, {})
    },
  },
  {
    id: 'query.envelope',
    title: 'Answers are bare (guide) or in an envelope (service)',
    level: 'MUST',
    source: SOURCES.listing,
    difference: 'envelope',
    async run(t) {
      const { body } = expectStatus(await t.owner.list(await t.file()), 200)
      if (t.profile === 'guide') {
        expectThat('The body', Array.isArray(body), 'a bare array', body)
      } else {
        expectEqual(
          'The status and message',
          [fieldOf(body, 'status'), fieldOf(body, 'message')],
          ['success', null],
        )
      }
    },
  },
]
