// Whatever a helper says is so, real requests must bear out.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anonymize } from '../../src/capture/anonymize.js'
import { capture } from '../../src/capture/index.js'
import { createClient, createV3Client } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { behind, byPrefix, lateRecords } from '../runner/v2/imitation.js'
import { as, PROFILES } from '../support/api.js'
import {
  LAB,
  oddPaths,
  PATHS,
  someLinks,
  someone,
  USERS,
  worlds,
} from '../support/random-worlds.js'
import { noWarnings, symbolicLinks, v2Links } from '../support/real-traits.js'

const baseUrl = 'http://localhost'
const isBelow = (top) => (path) => `${path}/`.startsWith(`${top}/`)
const check = (numRuns, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 1, numRuns })

/** What real requests get, as lines such as `benQ read /dataQ`. It leaves the mock as it was. */
async function accessIn(mock, api, users, paths, fronts = []) {
  const before = mock.snapshot()
  const fetch = behind(mock, ...fronts)
  const lines = []
  for (const username of users) {
    const options = { baseUrl, token: `${username}-token`, fetch }
    const client = api === 'v3' ? createV3Client(options) : createClient(options)
    for (const path of paths) {
      const item = { system: LAB, path }
      const read = () => client.files.list(item)
      const write = () =>
        api === 'v3' ? client.files.delete(item) : client.grant(item, 'someone', 'EXECUTE')
      if (await isAllowed(read)) lines.push(`${username} read ${path}`)
      if (!(await isAllowed(write))) continue
      lines.push(`${username} write ${path}`)
      mock.restore(before)
    }
  }
  return lines
}

async function isAllowed(request) {
  try {
    await request()
    return true
  } catch (error) {
    if (![403, 404].includes(error.status)) throw error
    return false
  }
}

const V3_HELPERS = {
  removeMember: {
    run: (client, user) => client.removeMember(LAB, user),
    top: '',
    ends: /read|write/,
  },
  addMember: { run: (client, user) => client.addMember(LAB, user, 'READ'), top: '', ends: /write/ },
  revokeTree: {
    run: (client, user) => client.revokeTree(`tapis://${LAB}/annQ/runQ1`, user),
    top: '/annQ/runQ1',
    ends: /read|write/,
  },
}

/** A front that fails the test if any user is asked about on any item more than twice. */
const asksTwiceAtMost = (next) => {
  const counts = new Map()
  return (url, init) => {
    if (init.method === 'GET' && /\/(pems|permissions)\/.*username/.test(url)) {
      const question = url.replace('username.eq', 'username')
      counts.set(question, (counts.get(question) ?? 0) + 1)
      expect(counts.get(question), url).toBeLessThanOrEqual(2)
    }
    return next(url, init)
  }
}

test.each(Object.keys(V3_HELPERS))('if %s reports nothing left, nothing is', async (name) => {
  const { run, top, ends } = V3_HELPERS[name]
  const outcomes = new Set()
  await check(120, worlds, someone, someLinks, async (fixture, user, links) => {
    const mock = createMock({ fixture })
    const fetch = behind(mock, noWarnings, symbolicLinks(links), asksTwiceAtMost)
    const leftovers = await run(createV3Client({ baseUrl, token: 'annQ-token', fetch }), user)
    outcomes.add(leftovers.length > 0)
    if (leftovers.length > 0) return
    // The user does what they can to get back in. No owner can see, or stop, a tenant admin who does.
    const theirs = createV3Client({ baseUrl, token: `${user}-token`, fetch: mock.fetch })
    if (user !== 'adminQ') await isAllowed(() => theirs.systems.share(LAB, user))
    const access = await accessIn(mock, 'v3', [user], PATHS.filter(isBelow(top)))
    expect(access.filter((line) => ends.test(line))).toEqual([])
    if (name === 'addMember') expect(access).toHaveLength(PATHS.length)
  })
  expect(outcomes.size).toBe(2)
})

test("a v3 holding's effective access is what the user's own requests get", () =>
  check(60, worlds, async (fixture) => {
    const mock = createMock({ fixture })
    const users = USERS.filter((name) => name !== 'adminQ')
    const owner = createV3Client({ baseUrl, token: 'annQ-token', fetch: mock.fetch })
    const [, ...items] = await owner.tree(`tapis://${LAB}`, { users })
    const claimed = items.flatMap(({ path, holdings }) =>
      holdings
        .filter(({ username, effective }) => effective && users.includes(username))
        .flatMap(({ username, effective }) => [
          `${username} read ${path}`,
          ...(effective === 'MODIFY' ? [`${username} write ${path}`] : []),
        ]),
    )
    expect(claimed.sort()).toEqual((await accessIn(mock, 'v3', users, PATHS)).sort())
  }))

/** Everyone whose name the server tells annQ, in a list of these items or among the roles. */
async function namesTold(fixture, profile, paths) {
  const copy = createMock({ profile, fixture })
  const ann = createClient({ baseUrl, token: 'annQ-token', fetch: copy.fetch })
  const lists = paths.map((path) => ann.list({ system: LAB, path }))
  const answers = await Promise.allSettled([...lists, ann.systems.roles(LAB)])
  return answers.flatMap(({ value = [] }) => value.map(({ username }) => username))
}

/** The user makes a directory, if they may. The grant that let them may then go. */
async function makeItem(mock, { user, parent, keepsGrant }) {
  await as(mock, 'adminQ', LAB).grant(parent, user, 'READ_WRITE', true)
  const { status } = await as(mock, user, LAB).mkdir(parent, `${user}s`)
  if (!keepsGrant) await as(mock, 'adminQ', LAB).grant(parent, user, 'NONE', true)
  return status < 300 ? [{ user, path: `${parent}/${user}s` }] : []
}

test.each(PROFILES)('on %s, a thorough drop names all who still have access', async (profile) => {
  const outcomes = new Set()
  const tops = fc.constantFrom('/annQ', '/annQ/runQ1', '/annQ/runQ10', '/dataQ')
  const makings = fc.option(fc.record({ user: someone, keepsGrant: fc.boolean() }), { freq: 2 })
  await check(
    150,
    worlds,
    tops,
    oddPaths,
    someLinks,
    makings,
    async (fixture, top, unrecorded, links, maker) => {
      const mock = createMock({ profile, fixture })
      const made = maker ? await makeItem(mock, { ...maker, parent: top }) : []
      const paths = [...PATHS, ...made.map(({ path }) => path)].filter(isBelow(top))
      const traits = profile === 'service' ? [byPrefix(mock, 'adminQ')] : []
      const records =
        profile === 'service' && !maker ? [lateRecords(mock, new Set(unrecorded))] : []
      const fetch = behind(mock, noWarnings, v2Links(links), ...traits, ...records, asksTwiceAtMost)
      const client = createClient({ baseUrl, token: 'annQ-token', fetch })
      fc.pre(await isAllowed(() => client.files.list({ system: LAB, path: top })))
      const before = mock.snapshot()

      const report = await client.drop({ system: LAB, path: top }, { thorough: true })
      expect(JSON.stringify(mock.snapshot())).not.toContain('sysops')
      outcomes.add(report.leftovers.length + report.unchecked.length === 0)
      const gaps = [
        ...report.unchecked,
        ...report.leftovers.filter((each) => !each.username).map(({ path }) => path),
      ]
      const checked = paths.filter((path) => !gaps.some((gap) => isBelow(gap)(path)))
      const makers = made.filter(({ path }) => checked.includes(path)).map(({ user }) => user)
      const parents = profile === 'service' ? [top.replace(/\/[^/]+$/, '') || '/'] : []
      const told = [...(await namesTold(before, profile, [...checked, ...parents])), ...makers]
      const { items, roles, owner, public: isPublic } = fixture.systems[0]
      const ownerOf = (path) => items.find((item) => item.path === path)?.owner

      for (const line of await accessIn(mock, 'v2', USERS, checked, traits)) {
        const [user, , path] = line.split(' ')
        const isNamed = report.leftovers.some(
          (each) => [user, 'public', 'world'].includes(each.username) && isBelow(each.path)(path),
        )
        const mayKeep = [owner, ownerOf(top), 'adminQ'].includes(user) || user in roles
        // As the command says, it cannot ask about an admin, a guest or an owner whose name it is never told.
        const isUnlisted =
          user === 'adminQ' ||
          (isPublic && user in roles) ||
          (profile === 'service' && items.some((item) => item.owner === user)) ||
          items.some(
            ({ path, grants }) =>
              report.unseenOutside.includes(path) &&
              grants.some(({ username }) => username === user),
          )
        const isExcused = isUnlisted && !told.includes(user)
        expect(
          isNamed || (mayKeep && report.kept.includes(user)) || isExcused,
          `${line} ${JSON.stringify(report)}`,
        ).toBe(true)
      }
    },
  )
  expect(outcomes.size).toBe(2)
})

const captureAs = (username, fetch, address) =>
  capture(address, {
    url: baseUrl,
    fetch,
    token: `${username}-token`,
    users: USERS,
    depth: Infinity,
    maxItems: 100,
    concurrency: 4,
    timeoutMs: 30_000,
  })

/** What no server tells anyone, so that every capture says it. */
const ALWAYS_UNSEEN =
  /^(The grants of anyone but|Grants below an equal|The host's modes|Who has a credential|Who shared the|Owners, which)/

test.each([
  ['v3', 'guide', 'tapis'],
  ['v2', 'guide', 'agave'],
  ['v2', 'service', 'agave'],
])('a clean capture of %s (%s) gives everyone the same access', async (api, profile, scheme) => {
  let clean = 0
  const callers = api === 'v3' ? fc.constant('annQ') : fc.constantFrom('annQ', 'adminQ')
  await check(60, worlds, oddPaths, callers, async (world, odd, caller) => {
    const source = createMock({ profile, fixture: world })
    const records = profile === 'service' ? [lateRecords(source, new Set(odd))] : []
    const fetch = behind(source, noWarnings, symbolicLinks(odd), ...records)
    const { fixture, differences, unseen } = await captureAs(caller, fetch, `${scheme}://${LAB}`)
    if (differences.length > 0 || !unseen.every((line) => ALWAYS_UNSEEN.test(line))) return
    clean++
    const copy = createMock({ profile, fixture })
    expect(await accessIn(copy, api, USERS, PATHS)).toEqual(
      await accessIn(source, api, USERS, PATHS),
    )
  })
  expect(clean).toBeGreaterThan(10)
})

test.each(['tapis', 'agave'])('an anonymized capture by %s:// has no name left', (scheme) =>
  check(30, worlds, async (world) => {
    const { fetch } = createMock({ profile: 'service', fixture: world })
    const { fixture } = await captureAs('annQ', fetch, `${scheme}://${LAB}`)
    expect(JSON.stringify(fixture)).toContain('patientQ.1984Q')
    const hidden = createMock({ fixture: anonymize(fixture) }).snapshot()
    expect(JSON.stringify(hidden)).not.toMatch(/Q|1984/)
    expect(JSON.stringify(hidden)).toMatch(/file-\d+\.tar\.gz/)
  }),
)

test.each([
  ['v3', 'guide', 'tapis'],
  ['v2', 'guide', 'agave'],
  ['v2', 'service', 'agave'],
])('a remedy on %s (%s) works, and names all whom it affects', async (api, profile, scheme) => {
  let withOthers = 0
  await check(70, worlds, someone, fc.constantFrom(...PATHS), async (fixture, user, path) => {
    const mock = createMock({ profile, fixture })
    const { remedy } = mock.explain(`${scheme}://${LAB}${path}`, user)
    if (!remedy?.length) return
    const named = remedy.flatMap(({ affects = [] }) => affects)
    if (named.length > 0) withOthers++
    const bystanders = USERS.filter((name) => name !== user && !named.includes(name))
    const before = await accessIn(mock, api, bystanders, PATHS)
    for (const { as: sender, method, target, json } of remedy) {
      const headers = { 'X-Tapis-Token': `${sender}-token` }
      expect((await as(mock, sender).send(method, target, json, headers)).status).toBeLessThan(300)
    }
    expect(await accessIn(mock, api, [user], [path])).toEqual([])
    expect(await accessIn(mock, api, bystanders, PATHS)).toEqual(before)
  })
  expect(withOthers).toBeGreaterThan(0)
})
