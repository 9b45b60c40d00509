import { expect, test } from 'vitest'
import { createV3Client } from '../../src/client/index.js'
import { createMock, defineFixture, LIMITS } from '../../src/index.js'
import { lines } from '../support/recordings.js'
import { v3 } from '../support/v3.js'

function lab(items = {}) {
  const mock = createMock({
    fixture: defineFixture({
      users: ['ada', 'ben'],
      systems: { lab: { owner: 'ada', items: { '/d/f': 'x', ...items } } },
    }),
  })
  const client = createV3Client({
    baseUrl: 'http://localhost',
    token: 'ada-token',
    fetch: mock.fetch,
  })
  const aclOf = async (path) =>
    (await client.host.acl({ system: 'lab', path }))
      .map(({ defaultAcl, type, principal, permissions }) =>
        [...(defaultAcl ? ['default'] : []), type, principal ?? '', permissions].join(':'),
      )
      .join()
  return { mock, client, aclOf, ada: v3(mock, 'ada') }
}

test.each(lines('v3/host-commands.jsonl'))(
  "as Linux's own programs: $name",
  async ({ steps, state }) => {
    const { client, aclOf, ada } = lab()
    for (const step of steps) {
      const { operation, path, recursive, text, exitCode, acl } = step
      const target = { system: 'lab', path }
      let answer
      if (operation === 'MKDIR') await client.files.mkdir(target)
      else if (operation === 'UPLOAD') await client.files.upload(target, 'x')
      else if (operation === 'COPY') await client.files.copy(target, text)
      else if (operation === 'CHMOD')
        answer = await ada('POST', `files/utils/linux/lab${path}?recursive=${recursive}`, {
          operation,
          argument: text,
        })
      else
        answer = await ada('POST', `files/utils/linux/facl/lab${path}`, {
          operation,
          aclString: text,
          recursionMethod: recursive ? 'PHYSICAL' : 'NONE',
        })
      expect([answer?.result.exitCode, await aclOf(path)], JSON.stringify(step)).toEqual([
        exitCode,
        acl,
      ])
    }
    for (const [path, acl] of Object.entries(state)) expect(await aclOf(path), path).toBe(acl)
  },
)

test("a fixture's acl is applied as setfacl would, and a bad one is named", async () => {
  const { aclOf, client } = lab({ '/g': { acl: 'u:ben:rw,o::-' } })
  expect(await aclOf('/g')).toBe('user::rw-,user:ben:rw-,group::r--,mask::rw-,other::---')
  expect((await client.files.list('tapis://lab/g'))[0].nativePermissions).toBe('rw-rw----')
  expect(() => lab({ '/g': { acl: 'd:u:ben:r' } })).toThrow(/acl: only a directory/)
  expect(() => lab({ '/g': { acl: 'ben' } })).toThrow(/acl: "ben" is not an entry/)
})

test('the client throws when a command fails on the host, and reaches the root', async () => {
  const { client } = lab()
  await expect(client.host.addAcl('tapis://lab/d', 'u:nobody:r')).rejects.toThrow(
    /exit code 2.*no user "nobody"/,
  )
  await expect(client.host.chown('tapis://lab/d', 'ben')).rejects.toThrow(/not permitted/)
  await client.host.chmod('tapis://lab/', 'go=', { recursive: true })
  expect((await client.host.stat('tapis://lab/d/f')).perms).toBe('rw-------')
})

test('an ACL past the limit is refused by the host, and stays as it was', async () => {
  const { client, aclOf } = lab()
  const before = await aclOf('/d')
  const entries = Array.from({ length: LIMITS.aclEntries }, (_, number) => `g:${number}:r`)
  await expect(client.host.addAcl('tapis://lab/d', entries.join())).rejects.toThrow(/at most 1000/)
  expect(await aclOf('/d')).toBe(before)
})

test("a quote in a name stays inside the command's quotes", async () => {
  const { ada } = lab({ "/it's": 'x' })
  const { result } = await ada('POST', "files/utils/linux/lab/it's", {
    operation: 'CHMOD',
    argument: '600',
  })
  expect(result.command).toBe("chmod '600' '/it'\\''s'")
})
