import { describe, expect, test } from 'vitest'
import { createClient } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { cases, runContract } from '../../src/runner/index.js'
import { as, DIR, FILE, PROFILES } from '../support/api.js'
import { DEFAULT_TARGET } from '../support/contract.js'
import { EXAMPLES } from '../support/guide.js'
import { behindPrism } from '../support/prism-proxy.js'

// Prism parses and rewrites JSON, so it never passes these bodies on, and it dies of a broken escape.
const BEYOND_PRISM = [
  'query.pretty',
  'refusal.broken-json',
  'grant.loose-json',
  'path.broken-escape',
]

describe.each(PROFILES)('through Prism, on the %s profile', (profile) => {
  test("the guide's requests and every route break no rule of the spec", async () => {
    const prism = await behindPrism(createMock({ profile }))
    const owner = as(prism, 'nryan')
    for (const [method, target, body] of EXAMPLES) {
      expect((await owner.send(method, `/files/v2/pems/${target}`, body)).status).toBeLessThan(300)
    }
    const client = createClient({ baseUrl: prism.url, token: 'nryan-token', fetch: prism.fetch })
    const at = (path) => ({ system: 'api.tacc.cloud', path })
    await client.files.mkdir(at(DIR), 'new')
    await client.files.upload(at(DIR), 'new.txt', 'text')
    await client.grant(at(FILE), 'public', 'READ')
    expect(await (await client.files.downloadPublic(at(FILE))).text()).toContain('Lorem')
    expect(await client.tree(at('/'))).toContainEqual(
      expect.objectContaining({ path: `${DIR}/new.txt` }),
    )
    await client.files.rename(at(`${DIR}/new`), 'renamed')
    await client.files.copy(at(`${DIR}/renamed`), `${DIR}/copied`)
    await client.files.move(at(`${DIR}/copied`), `${DIR}/new`)
    expect(await client.files.history(at(`${DIR}/new`))).toHaveLength(2)
    await client.files.delete(at(`${DIR}/new`))
    const { id } = await client.systems.get((await client.systems.list())[1].id)
    await client.systems.setRole(id, 'rclemens', 'USER')
    expect(await client.systems.roles(id)).toContainEqual(await client.systems.role(id, 'rclemens'))
    await client.systems.removeRole(id, 'rclemens')
    await client.systems.removeAllRoles(id)
    expect([(await client.profiles.me()).username, (await client.profiles.list()).length]).toEqual([
      'nryan',
      2,
    ])
    expect((await owner.download(FILE, { Range: 'bytes=0-4' })).status).toBe(206)
    expect((await owner.send('GET', `/files/v2/listings${DIR}`)).status).toBe(200)
    const login = new URLSearchParams({ grant_type: 'password', username: 'nryan', password: 'x' })
    expect(
      (await owner.send('POST', '/token', login, { Authorization: `Basic ${btoa('a:b')}` })).status,
    ).toBe(200)
    expect(prism.violations).toEqual([])
  })

  test('the contract suite passes, and no answer breaks the spec', async () => {
    const prism = await behindPrism(createMock({ profile }))
    const report = await runContract({
      ...DEFAULT_TARGET,
      ...prism,
      allowPublic: true,
      only: cases.map(({ id }) => id).filter((id) => !BEYOND_PRISM.includes(id)),
    })
    expect(
      report.results.filter(({ status }) => status === 'failed' || status === 'error'),
    ).toEqual([])
    expect(report.outcome).toBe('passed')
    // The suite sends some bad requests on purpose, and those are refused.
    expect(
      prism.violations.filter(({ location, status }) => location[0] !== 'request' || status < 400),
    ).toEqual([])
  }, 240_000)
})

test('Prism would notice a wrong answer', async () => {
  const prism = await behindPrism({ fetch: async () => Response.json([{ username: 5 }]) })
  await as(prism, 'nryan').get(FILE)
  expect(prism.violations[0].location[0]).toBe('response')
})
