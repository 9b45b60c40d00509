import { describe, expect, test } from 'vitest'
import { ConnectionError, createClient, TapisError } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE, PROFILES, short, storedGrants } from '../support/api.js'
import { at, clientOf } from './v2-client.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('it grants, shows, revokes and drops, with real slashes in the path', async () => {
    const mock = createMock({ profile })
    const client = clientOf(mock)
    await client.files.upload(at(DIR), '100% "a"+#é.bin', new Uint8Array([0, 255]))
    const file = `agave://api.tacc.cloud${DIR}/100% "a"+#é.bin`
    expect((await client.grant(file, 'a+b', 'READ_WRITE')).map(short)).toEqual(['a+b rw-'])
    expect(mock.requests.list().at(-1).target).toContain('/nryan/directory/100%25%20')
    expect(short(await client.show(file, 'a+b'))).toBe('a+b rw-')
    expect(await client.list(file, { permission: 'READ_WRITE' })).toHaveLength(1)
    expect((await client.revoke(file, 'a+b')).map(short)).toEqual(['a+b ---'])
    expect(await client.drop(file)).toBeUndefined()
    expect([...new Uint8Array(await (await client.files.download(file)).arrayBuffer())]).toEqual([
      0, 255,
    ])
  })

  test('it reads every page', async () => {
    const client = clientOf(createMock({ profile }))
    for (let n = 0; n < 199; n++) await client.grant(at(FILE), `user-${n}`, 'READ')
    expect(await client.list(at(FILE))).toHaveLength(200)
    expect(await client.list(at(FILE), { limit: 5, offset: 198 })).toHaveLength(2)
  })

  test("its errors carry the status and the server's message", async () => {
    const mock = createMock({ profile })
    const error = await clientOf(mock, 'rclemens')
      .list(at(FILE))
      .catch((thrown) => thrown)
    expect([error instanceof TapisError, error.status, error.message]).toEqual([
      true,
      403,
      'User does not have access to view the requested resource',
    ])
    await expect(clientOf(mock, 'ghost').list(at(FILE))).rejects.toMatchObject({
      status: 401,
      message: 'Invalid Credentials',
    })
    mock.faults.add({ drop: true })
    await expect(clientOf(mock).list(at(FILE))).rejects.toThrow(ConnectionError)
  })

  test('a thorough drop by a writer clears the tree, the writer included', async () => {
    const mock = createMock({ profile })
    for (const username of ['rclemens', 'jdoe', 'public'])
      await as(mock, 'nryan').grant(
        DIR,
        username,
        username === 'public' ? 'READ' : 'READ_WRITE',
        true,
      )
    expect(await clientOf(mock, 'rclemens').drop(at(DIR), { thorough: true })).toMatchObject({
      items: 4,
      leftovers: [],
    })
    expect(storedGrants(mock)).toEqual({})
  })
})

test('a stray page is an error, and a token is never repeated', async () => {
  const answering = (response) =>
    createClient({
      baseUrl: 'http://localhost',
      token: 'a-long-secret',
      fetch: async () => response,
    })
  await expect(answering(new Response('<html>')).drop(at(FILE))).rejects.toThrow(
    'not one that the Tapis API gives',
  )
  await expect(
    answering(new Response('bad a-long-secret', { status: 502 })).list(at(FILE)),
  ).rejects.toThrow('bad REDACTED')
  expect(() => createClient({ baseUrl: 'http://localhost', token: 'a\nb' })).toThrow(
    /^The token is empty, or/,
  )
})
