import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as, PROFILES } from '../support/api.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('arbitrary requests get no unplanned 500, and a refusal changes nothing', async () => {
    const piece = fc.oneof(
      fc.constantFrom(
        'system',
        'api.tacc.cloud',
        'nryan',
        'directory',
        '',
        '..%2F',
        '%',
        '%C3',
        '%F0%9F',
        '__proto__',
      ),
      fc.string({ unit: 'binary', maxLength: 6 }),
    )
    const key = fc.constantFrom(
      'username',
      'username.eq',
      'permission',
      'permission.eq',
      'recursive',
      'limit',
      'offset',
      'filter',
      'action',
      'role',
      'path',
      'all',
      'grant_type',
      'system',
      'status',
      'version',
    )
    const value = fc.oneof(
      fc.constantFrom(
        'READ',
        'NONE',
        '*',
        'true',
        'mkdir',
        'move',
        'copy',
        'rename',
        'rclemens',
        '-1',
        '9'.repeat(400),
        'a.b,,.',
      ),
      piece,
    )
    const request = fc.record({
      method: fc.constantFrom('GET', 'POST', 'PUT', 'DELETE'),
      prefix: fc.constantFrom(
        '/files/v2/pems',
        '/files/v2/pems/nryan',
        '/files/v2/media/nryan',
        '/files/v2/listings',
        '/files/v2/download/x',
        '/files/v2/history',
        '/systems/v2',
        '/systems/v2/tacc.work.taccuser/roles',
        '/profiles/v2',
        '/token',
        '/__mock/state',
        '/__mock/console/access/v2',
        '/__mock/namespaces',
      ),
      path: fc.array(piece, { maxLength: 3 }),
      query: fc.array(fc.tuple(key, value), { maxLength: 3 }),
      contentType: fc.constantFrom(
        'application/json',
        'application/json',
        'application/x-www-form-urlencoded',
        'multipart/form-data',
      ),
      body: fc.oneof(
        fc.dictionary(key, fc.oneof(value, fc.jsonValue())).map(JSON.stringify),
        fc.json(),
        fc.uint8Array(),
        fc.string(),
      ),
    })
    const property = fc.asyncProperty(
      request,
      async ({ method, prefix, path, query, contentType, body }) => {
        const mock = createMock({ profile, fixture: 'shared' })
        const before = mock.snapshot()
        const url = `${[prefix, ...path].join('/')}?${query.map((pair) => pair.join('=')).join('&')}`
        const { status, warnings, json } = await as(mock, 'nryan').send(
          method,
          url,
          method === 'GET' ? undefined : body,
          { 'Content-Type': contentType },
        )
        if (status === 500)
          expect(`${warnings} ${json.message}`).toMatch(/D11|No valid URL|Failed to|Copy failure/)
        if (status >= 400) expect(mock.snapshot()).toEqual(before)
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 1500 })
  })
})
