import { expect, test } from 'vitest'
import { createV3Client } from '../../src/client/index.js'
import { createMock, defineFixture } from '../../src/index.js'
import { run } from '../capture/run.js'

function setUp(items) {
  const fixture = { users: ['ada', 'ben'], systems: { lab: { owner: 'ada', items } } }
  const mock = createMock({ fixture: defineFixture(fixture) })
  const sent = []
  const fetch = (request) => {
    sent.push(request.headers)
    return mock.fetch(request)
  }
  const ada = createV3Client({ baseUrl: 'http://localhost', token: 'ada-token', fetch })
  return { mock, sent, ada }
}

test('links.list gets every page, in the order of making', async () => {
  const { ada } = setUp({ '/a': '' })
  const ids = []
  while (ids.length < 1001) ids.push((await ada.links.create('tapis://lab/a')).id)
  expect((await ada.links.list()).map(({ id }) => id)).toEqual(ids)
})

test('a path with a backslash is never sent', async () => {
  const { ada, sent } = setUp({ '/a': '' })
  const odd = 'tapis://lab/a\\b'
  for (const call of [
    () => ada.grant(odd, 'ben', 'READ'),
    () => ada.files.list(odd),
    () => ada.files.mkdir(odd),
    () => ada.files.move('tapis://lab/a', '/a\\b'),
    () => ada.links.create(odd),
    () => ada.host.stat(odd),
    () => ada.transfers.create('tapis://lab/a', odd),
  ]) {
    await expect(call()).rejects.toThrow(/backslash/)
  }
  expect(sent).toEqual([])
})

test('a listed name with a backslash is reported, and the rest is done', async () => {
  const { mock, ada } = setUp({ '/d/a\\b': '', '/d/z': '' })
  const report = expect.stringMatching(/holds .a\\+b., which no request can name/)
  await ada.grant('tapis://lab/d/z', 'ben', 'READ')
  expect(await ada.tree('tapis://lab/d')).toMatchObject([{ unreadable: report }, { path: '/d/z' }])
  expect(await ada.revokeTree('tapis://lab/d', 'ben')).toEqual([report])
  expect(JSON.stringify(await run(mock.fetch, 'tapis://lab/d', 'ada'))).toEqual(
    expect.stringContaining('which no request can name'),
  )
})

test.each([
  ['/d_1/a-b.txt', '5,5'],
  ['/a b', null],
  ['/d;e/a', null],
  ['/$a', null],
  ['/é', null],
])('a part of %s is asked for with the range %s', async (path, header) => {
  const { ada, sent } = setUp({ [path]: '0123456789' })
  const partOf = (range) => ada.files.download({ system: 'lab', path }, { range })
  expect(await (await partOf({ skip: 5, length: 2 })).text()).toBe('56')
  await expect(partOf({ skip: -1, length: 2 })).rejects.toThrow(/whole numbers/)
  expect(sent.map((headers) => headers.get('range'))).toEqual([header])
})
