import { expect, test } from 'vitest'
import { createV3Client } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { cli, serveInProcess } from '../support/processes.js'
import { rowsOf } from '../support/v3.js'

const [HOME, PROJECT] = ['portal.home.nryan', 'portal.project.PRJ-1']
const DRAFTS = `tapis://${HOME}/drafts`

function setUp() {
  const mock = createMock({ fixture: 'portal' })
  const clientOf = (name) =>
    createV3Client({ baseUrl: 'http://localhost', token: `${name}-token`, fetch: mock.fetch })
  return { mock, nryan: clientOf('nryan'), asmith: clientOf('asmith'), clientOf }
}

test('the file routes', async () => {
  const { files, profiles } = setUp().nryan
  await files.mkdir(`${DRAFTS}/a b`)
  await files.upload(`${DRAFTS}/a b/100%#.txt`, 'Hello')
  await files.copy(`${DRAFTS}/a b`, '/drafts/copy')
  await files.move(`${DRAFTS}/copy`, '/drafts/moved')
  await files.delete(`${DRAFTS}/a b`)
  expect((await files.list(DRAFTS)).map(({ name }) => name)).toEqual(['moved', 'paper.md'])
  expect(await (await files.download(`${DRAFTS}/moved/100%#.txt`)).text()).toBe('Hello')
  expect([(await profiles.me()).username, (await profiles.list()).length]).toEqual(['nryan', 5])
})

test('setPermission lowers MODIFY, where a grant does not', async () => {
  const { nryan } = setUp()
  await nryan.grant(DRAFTS, 'rclemens', 'READ')
  expect((await nryan.show(DRAFTS, 'rclemens')).permission).toBe('MODIFY')
  expect(await nryan.setPermission(`${DRAFTS}/paper.md`, 'rclemens', 'READ')).toBe('MODIFY')
  expect(await nryan.setPermission(DRAFTS, 'rclemens', 'READ')).toBe('READ')
  expect(await nryan.setPermission(DRAFTS, 'rclemens', null)).toBe(null)
})

test.each([HOME, PROJECT])(
  'a member of %s gets exactly their level, and leaves nothing behind',
  async (system) => {
    const { mock, nryan, asmith } = setUp()
    const before = rowsOf(mock)
    const upload = () => asmith.files.upload({ system, path: '/new/a.txt' }, 'text')
    await nryan.addMember(system, 'asmith', 'MODIFY')
    await upload()
    await nryan.addMember(system, 'asmith', 'READ')
    await expect(upload()).rejects.toMatchObject({ status: 403 })
    expect((await asmith.systems.list()).map(({ id }) => id)).toEqual([system])

    await nryan.grant({ system, path: '/new/a.txt' }, 'asmith', 'MODIFY')
    await nryan.share({ system, path: '/new' }, 'asmith')
    expect([await nryan.removeMember(system, 'asmith'), rowsOf(mock)]).toEqual([[], before])
  },
)

test("removeMember reports another grantor's share", async () => {
  const { nryan, clientOf } = setUp()
  await nryan.systems.grant(PROJECT, 'rclemens', ['MODIFY'])
  await clientOf('rclemens').systems.share(PROJECT, 'asmith')
  expect(await nryan.removeMember(PROJECT, 'asmith')).toEqual([
    expect.stringContaining('Someone else'),
    expect.stringContaining('V29'),
  ])
})

test('what the service would misread is never sent', async () => {
  const { mock, nryan } = setUp()
  const outcomes = await Promise.allSettled([
    nryan.files.delete(`tapis://${HOME}`),
    nryan.files.delete(`tapis://${HOME}/ `),
    nryan.files.delete(`tapis://${HOME}/...`),
    nryan.share(DRAFTS, ['jdoe', '~public']),
    nryan.setPermission(DRAFTS, 'rclemens', 'read'),
    nryan.show('agave://s/a'),
  ])
  expect([outcomes.map(({ reason }) => reason?.name), mock.requests.list()]).toEqual([
    Array(6).fill('TypeError'),
    [],
  ])
})

test('the commands take tapis:// addresses', async () => {
  const { url } = await serveInProcess(setUp().mock)
  const run = async (line) => {
    const { code, stdout, stderr } = await cli([...line.split(' '), '--url', url])
    return `${code} ${stdout}${stderr}`
  }
  for (const [line, output] of [
    [`grant ${DRAFTS} rclemens read`, /^0 .*rclemens +MODIFY.*warning V4/s],
    [`grant ${DRAFTS} rclemens READ --exact`, /^0 .*rclemens +READ +- +READ\n.*--recursive/s],
    [`share ${DRAFTS} asmith`, /^0 .*asmith +NONE +\/drafts.*warning V1.*--system/s],
    [`grant tapis://${HOME} asmith READ --system`, /^0 .*asmith +READ\n$/s],
    [
      `list ${DRAFTS} --users rclemens`,
      /^0 .*asmith +NONE +\/drafts +READ.*nryan +MODIFY.*rclemens +READ.*cannot list who holds/s,
    ],
    [
      `tree tapis://${HOME}`,
      /^0 .*paper.md +asmith READ \(shared\), nryan MODIFY.*name others with --users/s,
    ],
    [`unshare ${DRAFTS} --all`, /^0 USER[^\n]*\nnryan[^\n]*\nChecked/s],
    [`revoke ${DRAFTS} rclemens -r`, /^0 .*rclemens +NONE/s],
    [`show ${DRAFTS} rclemens --json`, /"permission": null/],
    [`grant ${DRAFTS} jdoe READ_WRITE`, /^2 .*nearest is MODIFY/],
    [`drop ${DRAFTS}`, /^2 .*nearest are: revoke/],
    ['share agave://s/a jdoe', /^2 .*nearest is: grant/],
    ['grant agave://s/a jdoe MODIFY', /^2 .*READ_WRITE/],
  ])
    expect(await run(line), line).toMatch(output)
})
