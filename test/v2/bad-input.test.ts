import { describe, expect, test } from 'vitest'
import { createMock, defineFixture } from '../../src/index.js'
import { as, FILE, PROFILES, urlOf } from '../support/api.js'

const URL = urlOf('pems', FILE)
const grant = (fields) => JSON.stringify({ username: 'rclemens', permission: 'READ', ...fields })
const type = (value) => ({ 'Content-Type': value })

describe.each(PROFILES)('on the %s profile', (profile) => {
  test.each([
    [
      'POST',
      URL,
      '{"username","rclemens", "permission":"NONE"}',
      {},
      400,
      /^Invalid JSON found\..*colon.*column 12/,
    ],
    ['POST', URL, '{"username":"a"', {}, 400, /^Invalid JSON found/],
    ['POST', URL, '[]', {}, 400, /object, but is an array/],
    ['POST', URL, 'null', {}, 400, /object, but is null/],
    ['POST', URL, '', {}, 400, /No content found/],
    ['POST', URL, grant({ username: 5 }), {}, 400, /"username" must be a string/],
    [
      'POST',
      URL,
      grant({ username: 'x'.repeat(33) }),
      {},
      ...(profile === 'guide' ? [400, /longer than 32/] : [500, /^Failed to update permissions/]),
    ],
    ['POST', URL, grant({ username: '\ud800' }), {}, 400, /broken character/],
    ['POST', URL, grant({ permission: ['READ'] }), {}, 400, /"permission" must be a string/],
    ['POST', URL, grant({ permission: 'constructor' }), {}, 400, /Invalid permission value/],
    ['POST', URL, grant({ recursive: 'maybe' }), {}, 400, /"recursive" must be true or false/],
    ['POST', URL, grant({}), type('text/plain'), 400, /Content-Type/],
    [
      'POST',
      URL,
      'username=%E9&permission=READ',
      type('application/x-www-form-urlencoded'),
      400,
      /percent-escape/,
    ],
    ['POST', URL, 'junk', type('multipart/form-data; boundary=x'), 400, /multipart/],
    ['POST', URL, new Uint8Array([0xe9]), type('application/json'), 400, /UTF-8/],
    ['DELETE', `${URL}?recursive=maybe`, undefined, {}, 400, /"recursive"/],
    ['GET', `${URL}%zz`, undefined, {}, 400, /percent-escape in the path/],
    ['GET', `${URL}?username=%zz`, undefined, {}, 400, /percent-escape in the query/],
    ['GET', `${URL}%00`, undefined, {}, 400, /NUL/],
    ['GET', urlOf('pems', '/..%2Fnryan').replace('%25', '%'), undefined, {}, 404, /does not exist/],
    ['GET', urlOf('pems', FILE, '__proto__'), undefined, {}, 404, /system id '__proto__'/],
    ['GET', '/files/v2/pemsx', undefined, {}, 404, /no route/],
    ['PUT', URL, grant({}), {}, 405, /GET, POST, DELETE/],
    ['constructor', URL, undefined, {}, 405, /not allowed/],
  ])(
    '%s %s with %j is refused and changes nothing',
    async (method, url, body, headers, status, cause) => {
      const mock = createMock({ profile, fixture: 'shared' })
      const before = mock.snapshot()
      const answer = await as(mock, 'nryan').send(method, url, body, headers)
      expect([answer.status, answer.json]).toEqual([
        status,
        { status: 'error', message: expect.stringMatching(cause), version: '2.2.27' },
      ])
      expect(mock.snapshot()).toEqual(before)
    },
  )

  test.each(['a b', '100%', 'a+b', 'a#b?c', 'é研😀', '__proto__', 'constructor', 'x.constructor'])(
    '%s works as a file and as a user',
    async (name) => {
      const path = `/ada/${name}`
      const roles = Object.fromEntries([[name, 'USER']])
      const fixture = defineFixture({
        users: ['ada', name],
        systems: { s: { owner: 'ada', public: true, roles, items: { [path]: 'hi' } } },
      })
      const mock = createMock({ profile, fixture })
      const { result } = await as(mock, 'ada', 's').grant(path, name, 'READ')
      const holder = as(mock, /^[ -~]+$/.test(name) ? name : encodeURIComponent(name), 's')
      const [self, file, person] = await Promise.all(
        Object.values(result[0]._links).map(({ href }) => holder.send('GET', href)),
      )
      expect([self.result, file.text, person.result.username]).toEqual([result, 'hi', name])
      expect(Object.entries(mock.snapshot().systems[0].roles)).toEqual([[name, 'USER']])
    },
  )
})

test.each([
  ['{"username":"rclemens"}', 'application/json', /No permission specified/],
  ['{"username":"rclemens","permission":"OWNER"}', 'application/json', /Invalid permission value/],
  ["{username:'rclemens', permission:'READ'}", 'application/json', /^Invalid JSON found/],
  [grant({}), 'application/x-www-form-urlencoded', /Content-Type/],
])('the guide profile refuses %s as %s', async (body, contentType, cause) => {
  const { status, json } = await as(createMock(), 'nryan').send(
    'POST',
    URL,
    body,
    type(contentType),
  )
  expect([status, json.message]).toEqual([400, expect.stringMatching(cause)])
})

test('a gateway fault stays compact, in the order that clients match on', async () => {
  const mock = createMock({ profile: 'service' })
  expect((await as(mock, '').get(FILE, '?pretty=true')).text).toMatch(
    /^{"fault":{"code":900902,"message":"Missing Credentials","description":"/,
  )
  expect((await as(mock, 'ghost').get(FILE, '?naked=true')).text).toMatch(
    /^{"fault":{"code":900901,"message":"Invalid Credentials","description":"/,
  )
})

test.each([
  [`{username: 'a"b', permission: 'READ',}`, 'a"b'],
  [`/* it's */ {'username' /* : */ : 'it\\'s', // "\n permission : "READ"}`, "it's"],
  [`{username: "a: 'b', //c,}", permission: 'READ', recursive: false}`, "a: 'b', //c,}"],
  [`{username: 'a', permission: 'READ'} /*`, undefined],
  [`{username: a, permission: 'READ'}`, undefined],
  [`{username: 'a", permission: "READ"}`, undefined],
])('the service reads %s as a grant to %s', async (body, username) => {
  const { json } = await as(createMock({ profile: 'service' }), 'nryan').send('POST', URL, body)
  expect(json.result?.[0].username ?? json.message.slice(0, 12)).toBe(username ?? 'Invalid JSON')
})
