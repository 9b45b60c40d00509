import { inflateRawSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { createMock, defineFixture } from '../../src/index.js'
import { clientOf, v3 } from '../support/v3.js'

function setUp(items) {
  const fixture = { users: ['ada', 'ben'], systems: { lab: { owner: 'ada', items } } }
  const mock = createMock({ fixture: defineFixture(fixture) })
  return { mock, ada: clientOf(mock, 'ada') }
}

test.each([
  ['a.csv', 'text/plain'],
  ['a.json', 'text/plain'],
  ['a.PDF', 'text/plain'],
  ['a.constructor', 'text/plain'],
  ['a.tar.gz', 'application/x-gzip'],
  ['a.html#1', 'text/html'],
  ['v1.0/README', 'application/octet-stream'],
])('a link to %s is %s, in a sandbox', async (name, type) => {
  const { mock, ada } = setUp({ [`/${name}`]: '<script></script>' })
  const { headers } = await mock.fetch((await ada.links.create(`tapis://lab/${name}`)).redeemUrl)
  expect(headers.get('content-type')).toBe(type)
  expect(headers.get('content-security-policy')).toMatch(/^sandbox;/)
})

/** Reads as a stream's reader must: from the front, with no size known before the data. */
function* entriesOf(zip) {
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50; ) {
    const start = at + 30 + zip.readUInt16LE(at + 26)
    const { buffer, engine } = inflateRawSync(zip.subarray(start), { info: true })
    yield [zip.toString('utf8', at + 30, start), zip.readUInt16LE(at + 8), buffer.length]
    at = start + engine.bytesWritten + 16
  }
}

test('each entry of a zip is deflated, also past what is compressed', async () => {
  const { ada } = setUp({ '/d/a/empty': '', '/d/é.txt': 'x'.repeat(9000) })
  await ada.files.upload('tapis://lab/d/big', new Uint8Array(3e6))
  const zip = await ada.files.download('tapis://lab/d', { zip: true })
  expect([...entriesOf(Buffer.from(await zip.arrayBuffer()))].sort()).toEqual([
    ['d/a/', 8, 0],
    ['d/a/empty', 8, 0],
    ['d/big', 8, 3e6],
    ['d/é.txt', 8, 9000],
  ])
})

test.each(['limit=-1', 'limit=-2', 'skip=-1'])(
  'a list of links with %s gets 500',
  async (query) => {
    const answer = await v3(setUp({}).mock, 'ada')('GET', `files/postits?${query}`)
    expect([answer.status, answer.json.message]).toEqual([500, expect.stringMatching(/LIST_ERR/)])
  },
)

test.each([
  ['POST', '', ['MODIFY'], 'MODIFY,READ'],
  ['POST', '/revoke', ['READ', 'EXECUTE'], 'READ,EXECUTE,MODIFY'],
  ['DELETE', '/READ', undefined, 'READ'],
])("%s of a system's permissions%s names them", async (method, end, permissions, named) => {
  const send = v3(setUp({}).mock, 'ada')
  const body = permissions && { permissions }
  const { json } = await send(method, `systems/perms/lab/user/ben${end}`, body)
  expect(json.message.split('. ')[1]).toBe(`System: lab User: ben Permissions: ${named}`)
})
