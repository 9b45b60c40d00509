import { expect, test } from 'vitest'
import { createClient, createV3Client } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { behind, byPrefix, lateRecords } from '../runner/v2/imitation.js'
import { as, DIR } from '../support/api.js'
import { cli, serveInProcess } from '../support/processes.js'
import { endless, noWarnings, symbolicLinks, v2Links } from '../support/real-traits.js'

const [HOME, PROJECT] = ['portal.home.nryan', 'portal.project.PRJ-1']
const DRAFTS = `tapis://${HOME}/drafts`
const baseUrl = 'http://localhost'

function setUp(...fronts) {
  const mock = createMock({ fixture: 'portal' })
  const fetch = behind(mock, noWarnings, ...fronts)
  const clientOf = (name) => createV3Client({ baseUrl, token: `${name}-token`, fetch })
  return { mock, nryan: clientOf('nryan'), clientOf }
}

async function commandsOn(mock) {
  const { url } = await serveInProcess(mock)
  return async (line) => {
    const { code, stdout, stderr } = await cli([...line.split(' '), '--url', url])
    return `${code} ${stdout}${stderr}`
  }
}

test('addMember lowers a MODIFY further down', async () => {
  const { nryan, clientOf } = setUp()
  const upload = () => clientOf('rclemens').files.upload(`${DRAFTS}/a.txt`, 'text')
  await upload()
  expect(await nryan.addMember(HOME, 'rclemens', 'READ')).toEqual([])
  await expect(upload()).rejects.toMatchObject({ status: 403 })
})

test('addMember says when a share of a dynamic system still lets a reader write', async () => {
  const { nryan, clientOf } = setUp()
  await nryan.systems.grant(HOME, 'rclemens', ['MODIFY'])
  await clientOf('rclemens').systems.share(HOME, 'asmith')
  expect(await nryan.addMember(HOME, 'asmith', 'READ')).toEqual([
    expect.stringMatching(/shared with asmith.*MODIFY on every path/),
  ])
  await nryan.systems.sharePublicly(HOME)
  expect(await nryan.addMember(HOME, 'jdoe', 'READ')).toEqual([
    expect.stringMatching(/shared with everyone.*MODIFY on every path/),
  ])
})

test("removeMember names an earlier owner's share, and warns of links", async () => {
  const { nryan, clientOf } = setUp()
  await nryan.share(`tapis://${PROJECT}/plan.txt`, 'asmith')
  await nryan.systems.changeOwner(PROJECT, 'rclemens')
  expect(await clientOf('rclemens').removeMember(PROJECT, 'asmith')).toEqual([
    expect.stringMatching(/^\/plan.txt is still shared with asmith.*nryan.*V35/),
    expect.stringContaining('V29'),
  ])
})

test('a file named like a spec is reached like any other', async () => {
  const { nryan, clientOf } = setUp()
  const file = `tapis://${PROJECT}/a/openapi.json`
  const read = async () => (await clientOf('asmith').files.download(file)).text()
  await nryan.files.upload(file, 'text')
  await nryan.systems.grant(PROJECT, 'asmith', ['READ'])
  await nryan.grant(file, 'asmith', 'READ')
  await nryan.share(file, 'asmith')
  expect(await read()).toBe('text')
  const [, item] = await nryan.tree(`tapis://${PROJECT}/a`)
  expect(item.holdings[0]).toMatchObject({ permission: 'READ', sharedAt: '/a/openapi.json' })
  await nryan.unshare(file, 'asmith')
  expect(await nryan.revokeTree(`tapis://${PROJECT}/a`, 'asmith')).toEqual([])
  await expect(read()).rejects.toMatchObject({ status: 403 })
})

test('leftovers looks below a directory, and names the way to clear that', async () => {
  const { nryan } = setUp()
  await nryan.revoke(DRAFTS, 'rclemens')
  expect(await nryan.leftovers(DRAFTS, 'rclemens')).toEqual([])
  await nryan.grant(`${DRAFTS}/paper.md`, 'rclemens', 'MODIFY')
  expect(await nryan.leftovers(DRAFTS, 'rclemens', { beyond: 'READ' })).toEqual([
    expect.stringContaining('MODIFY on /drafts/paper.md'),
    expect.stringContaining('--recursive'),
  ])
  expect(await nryan.leftovers(`${DRAFTS}/missing`, 'rclemens')).toEqual([])
})

test('MODIFY on the system is a leftover', async () => {
  const { nryan } = setUp()
  await nryan.systems.grant(HOME, 'rclemens', ['MODIFY'])
  expect(await nryan.revokeTree(DRAFTS, 'rclemens')).toEqual([expect.stringContaining('V22')])
})

test('member adds and removes, and says what it did not check', async () => {
  const { mock, clientOf } = setUp()
  const run = await commandsOn(mock)
  const read = () => clientOf('asmith').files.download(`tapis://${PROJECT}/plan.txt`)
  expect(await run(`member add tapis://${PROJECT} asmith read`)).toMatch(
    /^0 .*asmith +READ +system +READ/s,
  )
  await read()
  expect(await run(`member remove tapis://${PROJECT} asmith`)).toMatch(
    /^0 .*asmith +NONE +- +NONE.*Checked 1 user on \d+ items, as nryan.*V29.*ACLs on the host \(V38\)/s,
  )
  await expect(read()).rejects.toMatchObject({ status: 403 })
  expect(await run(`member remove tapis://${PROJECT} asmiht`)).toMatch(/^0 .*Check the spelling/s)
  expect(await run(`member remove tapis://${PROJECT} nryan`)).toMatch(/^1 .*nryan owns/s)
})

test('a public share is a leftover only for a user who sees the system', async () => {
  const { mock, nryan } = setUp()
  await nryan.sharePublicly(`tapis://${PROJECT}/plan.txt`)
  const run = await commandsOn(mock)
  expect(await run(`revoke tapis://${PROJECT} jdoe -r`)).toMatch(/^1 .*Unshare it publicly/s)
  expect(await run(`member remove tapis://${PROJECT} jdoe`)).toMatch(/^0 .*note: .*tenant admin/s)
})

test('a change that cannot be read back is no refusal', async () => {
  const { mock, nryan } = setUp()
  await nryan.systems.grant(PROJECT, 'asmith', ['READ', 'MODIFY'])
  const run = await commandsOn(mock)
  expect(await run(`revoke tapis://${PROJECT} asmith --system --as asmith`)).toMatch(
    /^0 .*nothing could be checked/s,
  )
  expect(await run(`grant tapis://${PROJECT}/gone asmith READ --exact -r`)).toMatch(/^0 /)
})

test('a removal that only the owner may finish changes nothing for anyone else', async () => {
  const { mock, nryan, clientOf } = setUp()
  const world = mock.snapshot()
  mock.restore({ ...world, users: [...world.users, { username: 'root', admin: true }] })
  await nryan.systems.grant(PROJECT, 'jdoe', ['READ'])
  const before = mock.snapshot()
  await expect(clientOf('root').removeMember(PROJECT, 'jdoe')).rejects.toMatchObject({
    status: 403,
  })
  expect(mock.snapshot()).toEqual(before)
})

test('a caller who may not see the shares is told so', async () => {
  const { mock, nryan } = setUp()
  await nryan.systems.grant(PROJECT, 'asmith', ['READ'])
  await nryan.share(`tapis://${PROJECT}/plan.txt`, 'asmith')
  const run = await commandsOn(mock)
  expect(await run(`show tapis://${PROJECT}/plan.txt asmith --as asmith`)).toMatch(
    /^0 .*asmith +NONE +- +unknown.*shares that you may not see/s,
  )
})

test('a link to a directory is named, and a link to a file is cleared', async () => {
  const toDirectory = setUp(symbolicLinks(['/drafts'])).nryan
  expect((await toDirectory.removeMember(HOME, 'rclemens'))[0]).toMatch(/^\/drafts is a link/)
  const toFile = setUp(symbolicLinks(['/drafts/paper.md'])).nryan
  await toFile.grant(`${DRAFTS}/paper.md`, 'rclemens', 'READ')
  expect(await toFile.removeMember(HOME, 'rclemens')).toEqual([])
})

test.each([
  [['again'], 'limit of 128 levels'],
  [['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k'], 'may be a loop'],
])('a listing that loops through %j ends, and is named', async (names, cause) => {
  const items = await setUp(endless('/drafts', names)).nryan.tree(DRAFTS)
  expect(items.at(-1).unreadable).toContain(cause)
})

test('the v3 commands say what is left, and exit 1', async () => {
  const { mock, nryan } = setUp()
  const run = await commandsOn(mock)
  expect(await run(`grant ${DRAFTS}/paper.md rclemens READ --exact`)).toMatch(
    /^1 .*rclemens still has MODIFY on \/drafts\/paper.md, by a grant there or above/s,
  )
  await nryan.share(DRAFTS, 'rclemens')
  expect(await run(`revoke ${DRAFTS} rclemens --recursive`)).toMatch(
    /^1 .*\/drafts is still shared with rclemens.*Unshare it.*caches access/s,
  )
  await nryan.systems.share(HOME, 'asmith')
  expect(await run(`grant ${DRAFTS} asmith READ --exact`)).toMatch(
    /^1 .*dynamic system gives MODIFY/s,
  )
})

test.each([
  ['tree', (client, item) => client.tree(item)],
  ['list', (client, item) => client.list(item)],
  ['show', (client, item) => client.show(item, 'rclemens')],
  ['summary', (client, item) => client.summary(item, 'rclemens')],
  ['a thorough drop', (client, item) => client.drop(item, { thorough: true })],
])('on v2, %s does not cost the caller an item that has no record', async (_, call) => {
  const mock = createMock({ profile: 'service' })
  const before = mock.snapshot().systems[0].items.map(({ owner }) => owner)
  const fetch = behind(mock, lateRecords(mock, new Set([DIR, `${DIR}/sub`])))
  await call(createClient({ baseUrl, token: 'nryan-token', fetch }), `agave://api.tacc.cloud${DIR}`)
  expect(mock.snapshot().systems[0].items.map(({ owner }) => owner)).toEqual(before)
})

test('on v2, a thorough drop names the sibling that passes for a parent', async () => {
  const mock = createMock({ profile: 'service' })
  for (const name of ['run1', 'run10']) await as(mock, 'nryan').mkdir('/nryan', name)
  await as(mock, 'nryan').grant('/nryan/run1', 'rclemens', 'READ', true)
  const client = createClient({
    baseUrl,
    token: 'nryan-token',
    fetch: behind(mock, byPrefix(mock)),
  })
  const { leftovers } = await client.drop('agave://api.tacc.cloud/nryan/run10', { thorough: true })
  expect(leftovers).toEqual([
    { path: '/nryan/run10', username: 'rclemens', reason: expect.stringMatching(/run1 .*B1/) },
  ])
})

test('a path that repeats the home is told where paths start', async () => {
  const { url } = await serveInProcess(createMock({ profile: 'service' }))
  const env = { TAPIS_OWNER_TOKEN: 'nryan-token', TAPIS_GRANTEE_TOKEN: 'rclemens-token' }
  for (const line of [
    'list agave://api.tacc.cloud/home/nryan',
    'contract --system api.tacc.cloud --dir /home/nryan --owner nryan --grantee rclemens',
  ]) {
    const { stdout, stderr } = await cli([...line.split(' '), '--url', url], { env })
    expect(stdout + stderr).toContain("start at the system's home")
  }
})

test('a proxy that cannot be used is no obstacle to a server in NO_PROXY', async () => {
  const { url } = await serveInProcess(createMock())
  const env = {
    HTTPS_PROXY: 'socks5://127.0.0.1:9',
    HTTP_PROXY: 'socks5://127.0.0.1:9',
    NO_PROXY: '127.0.0.1',
  }
  expect((await cli(['list', `agave://api.tacc.cloud${DIR}`, '--url', url], { env })).code).toBe(0)
})

test("a download bypasses the browser's cache, since the service lets it keep one for an hour", async () => {
  const modes = []
  const watching = (next) => (url, init) => {
    modes.push(init.cache)
    return next(url, init)
  }
  await setUp(watching).nryan.files.download(`${DRAFTS}/paper.md`)
  expect(modes).toEqual(['no-store'])
})

const v2As = (mock, name, ...fronts) =>
  createClient({ baseUrl, token: `${name}-token`, fetch: behind(mock, ...fronts) })
const TOP = `agave://api.tacc.cloud${DIR}`

test('on v2, a grantee who made an item is a leftover, each time', async () => {
  const mock = createMock({ profile: 'service' })
  await as(mock, 'nryan').grant(DIR, 'rclemens', 'READ_WRITE', true)
  await as(mock, 'rclemens').mkdir(DIR, 'theirs')
  for (const _time of [1, 2]) {
    expect(await v2As(mock, 'nryan').drop(TOP, { thorough: true })).toMatchObject({
      kept: ['nryan'],
      leftovers: [{ path: `${DIR}/theirs`, username: 'rclemens' }],
    })
  }
  const run = await commandsOn(mock)
  expect(await run(`revoke ${TOP} rclemens -r`)).toMatch(/^1 .*theirs, rclemens still has ALL/s)
})

test('on v2, a link to a directory is named as not checked', async () => {
  const mock = createMock({ profile: 'service' })
  const client = v2As(mock, 'nryan', v2Links([`${DIR}/sub`]))
  expect((await client.drop(TOP, { thorough: true })).leftovers).toEqual([
    { path: `${DIR}/sub`, reason: expect.stringMatching(/not checked.*link to a directory/) },
  ])
})

test('on v2, a drop says what it listed outside the tree, and what it could not see there', async () => {
  const mock = createMock({ profile: 'service' })
  await as(mock, 'nryan').mkdir('/', 'rclemens')
  const run = await commandsOn(mock)
  expect(await run(`drop ${TOP} --thorough`)).toMatch(/^0 .*also listed \/nryan\. .*record/s)
  expect(await run('drop agave://api.tacc.cloud/rclemens --thorough --as rclemens')).toMatch(
    /^0 .*tree itself is clear.*recursive grant on \/, which you may not read/s,
  )
})

test('on v2, list shows access that comes from the parent', async () => {
  const mock = createMock({ profile: 'service' })
  await as(mock, 'nryan').grant(DIR, 'rclemens', 'READ', true)
  await as(mock, 'nryan').grant(`${DIR}/a.txt`, 'rclemens', 'NONE')
  const run = await commandsOn(mock)
  expect(await run(`list ${TOP}/a.txt --users rclemens`)).toMatch(/rclemens +NONE +no +READ/)
  expect(await run(`tree ${TOP}`)).toMatch(/a.txt +nryan ALL, rclemens READ/)
})
