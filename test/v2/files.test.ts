import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE, PROFILES, storedGrants, urlOf } from '../support/api.js'

const VIEW = ['list', 'download', 'read pems']
const EDIT = ['upload', 'mkdir', 'change pems', 'delete']

describe.each(PROFILES)('on the %s profile', (profile) => {
  function setUp() {
    const mock = createMock({ profile })
    return { mock, owner: as(mock, 'nryan'), other: as(mock, 'rclemens') }
  }

  test.each([
    ['NONE', []],
    ['READ', VIEW],
    ['WRITE', EDIT],
    ['EXECUTE', []],
    ['READ_WRITE', [...VIEW, ...EDIT]],
    ['READ_EXECUTE', VIEW],
    ['WRITE_EXECUTE', EDIT],
    ['ALL', [...VIEW, ...EDIT]],
  ])('a holder of %s can do exactly %j', async (permission, expected) => {
    const { owner, other } = setUp()
    await owner.grant(DIR, 'rclemens', permission, true)
    const answers = {
      list: await other.listing(DIR),
      download: await other.download(`${DIR}/a.txt`),
      'read pems': await other.get(DIR),
      upload: await other.upload(DIR, 'new.txt'),
      mkdir: await other.mkdir(DIR, 'new'),
      'change pems': await other.grant(DIR, 'jdoe', 'READ'),
      delete: await other.remove(`${DIR}/a.txt`),
    }
    const outcomes = Object.entries(answers).map(([name, { status }]) => [
      name,
      status < 300 || status,
    ])
    expect(outcomes).toEqual(
      Object.keys(answers).map((name) => [
        name,
        expected.includes(name) || (name === 'upload' && profile === 'service' ? 400 : 403),
      ]),
    )
  })

  test('every link of a permissions answer can be followed', async () => {
    const { owner } = setUp()
    await owner.grant(FILE, 'rclemens', 'READ')
    const entries = [
      (await owner.get(FILE)).result,
      (await owner.get(FILE, '?username=rclemens')).result,
    ].flat()
    const links = entries.flatMap((entry) => Object.values(entry._links))
    expect(links).toHaveLength(9)
    for (const { href } of links) expect((await owner.send('GET', href)).status, href).toBe(200)
  })

  test('a listing starts with the directory, and paging counts it', async () => {
    const { owner } = setUp()
    const names = async (query) => (await owner.listing(DIR, query)).result.map(({ name }) => name)
    expect(await names('')).toEqual(['.', 'a.txt', 'sub'])
    expect(await names('?limit=1')).toEqual(['.'])
    expect(await names('?limit=1&offset=1')).toEqual(['a.txt'])
    expect(await names('?offset=2')).toEqual(['sub'])
    expect(await names('?limit=0')).toEqual(profile === 'guide' ? [] : ['.'])
    const [file] = (await owner.listing(`${DIR}/a.txt`)).result
    expect(file).toMatchObject({
      name: 'a.txt',
      path: `${DIR}/a.txt`,
      length: 2,
      mimeType: 'text/plain',
      format: 'raw',
      permissions: 'READ_WRITE',
    })
    expect(Object.keys(file._links)).toEqual(['self', 'system', 'metadata', 'history'])
  })

  test('binary content stays intact, through ranges and a snapshot', async () => {
    const { mock, owner } = setUp()
    const bytes = Uint8Array.from({ length: 20_000 }, (_, n) => n % 256)
    expect(
      (await owner.upload(DIR, 'part', bytes, { fileName: 'é "x".bin' })).result,
    ).toMatchObject({
      name: 'é "x".bin',
      owner: 'nryan',
      path: '/nryan/directory/é "x".bin',
      status: 'STAGING_QUEUED',
    })
    mock.restore(JSON.parse(JSON.stringify(mock.snapshot())))
    const get = (Range?) => owner.download(`${DIR}/é "x".bin`, Range && { Range })
    expect((await get()).bytes).toEqual(bytes)
    expect(await get('bytes=2-3')).toMatchObject({ status: 206, bytes: bytes.slice(2, 4) })
    expect((await get('bytes=-3')).headers.get('content-range')).toBe('bytes 19997-19999/20000')
    expect((await get('bytes=19999-')).bytes).toEqual(bytes.slice(-1))
    for (const bad of ['bytes=20000-', 'bytes=3-2', 'bytes=-', 'bytes=-0', 'bytes=20000-,20001-'])
      expect((await get(bad)).status).toBe(416)
  })

  test.each(['..', '../out.txt', 'a/b.txt', '/out.txt', '..\\out.txt', '.'])(
    'an upload named %s lands nowhere',
    async (name) => {
      const { mock, owner } = setUp()
      const before = mock.snapshot()
      expect((await owner.upload(DIR, 'ok.txt', 'x', { fileName: name })).status).toBe(400)
      expect((await owner.upload(DIR, name)).status).toBe(400)
      expect(mock.snapshot()).toEqual(before)
    },
  )

  test('an uploaded page is served sandboxed, and in public only where "public" may read it', async () => {
    const { mock, owner } = setUp()
    const fetchPublic = (path) => as(mock, '').send('GET', urlOf('download/anyone', path))
    await owner.grant(DIR, 'public', 'READ')
    expect((await fetchPublic(DIR)).status).toBe(501)
    await owner.upload(DIR, 'index.html', '<script></script>')
    expect((await fetchPublic(DIR)).status).toBe(403)
    await owner.grant(`${DIR}/index.html`, 'public', 'READ')
    for (const { text, headers } of [
      await fetchPublic(DIR),
      await owner.download(`${DIR}/index.html`),
    ]) {
      expect([text, headers.get('x-content-type-options')]).toEqual([
        '<script></script>',
        'nosniff',
      ])
      expect(headers.get('content-security-policy')).toMatch(/^sandbox;/)
    }
  })

  test('mkdir makes missing parents for their creator, and delete takes the grants along', async () => {
    const { mock, owner, other } = setUp()
    await owner.grant(DIR, 'rclemens', 'WRITE', true)
    expect((await other.mkdir(DIR, 'x/y')).result).toMatchObject({
      owner: 'rclemens',
      nativeFormat: 'dir',
      source: null,
    })
    expect((await other.mkdir(DIR, 'x/y')).status).toBe(200)
    expect((await owner.remove(DIR)).status).toBe(profile === 'guide' ? 204 : 200)
    await owner.mkdir('/nryan', 'directory/sub')
    expect((await owner.listing(`${DIR}/sub`)).result).toHaveLength(1)
    expect(storedGrants(mock)).toEqual({})
  })

  const put = (body) => (user) => user.send('PUT', urlOf('media', DIR), body)
  test.each([
    ['nryan', (user) => user.download(DIR), 501, 'Directory downloads not supported'],
    [
      'nryan',
      (user) => user.upload('/nryan/no', 'a'),
      404,
      'Destination path nryan/no does not exist.',
    ],
    ['nryan', (user) => user.upload(FILE, 'a'), 400, 'is not a directory'],
    ['nryan', (user) => user.upload(DIR, 'sub'), 400, 'A directory already exists'],
    [
      'nryan',
      (user) => user.send('POST', urlOf('media', DIR), new FormData()),
      400,
      /No file uploaded|malformed/,
    ],
    [
      'nryan',
      (user) => user.send('POST', urlOf('media', DIR), { urlToIngest: 'x' }),
      501,
      'The mock lacks the import',
    ],
    ['nryan', put({}), 400, 'Please provide a file action to perform'],
    ['nryan', put({ action: 'mkdir' }), 400, 'No path value provided.'],
    ['nryan', put({ action: 'mkdir', path: '../up' }), 400, '".."'],
    [
      'nryan',
      put({ action: 'mkdir', path: 'a.txt/in' }),
      profile === 'guide' ? 400 : 404,
      'A file already exists at nryan/directory/a.txt',
    ],
    ['nryan', put({ action: 'touch' }), 501, 'Action TOUCH not supported'],
    ['nryan', put({ action: 'explode' }), 501, 'Action null not supported'],
    ['nryan', (user) => user.remove('/nryan/no'), 404, 'Remote path nryan/no does not exist.'],
    ['nryan', (user) => user.remove('/'), 400, 'root'],
    [
      'rclemens',
      (user) => user.remove('/nryan/no'),
      401,
      'User does not have permission to delete nryan/no',
    ],
    [
      'nryan',
      (user) => user.send('GET', urlOf('media', FILE, 'x')),
      404,
      'No system found for user with id x',
    ],
    [
      '',
      (user) => user.send('GET', urlOf('download/n', FILE, 'x')),
      400,
      'No system found for the published data matching x',
    ],
    [
      'nryan',
      (user) => user.send('GET', '/profiles/v2/ghost'),
      404,
      'Error retrieving user details.',
    ],
  ])('refusal %# names its cause', async (username, attempt, status, message) => {
    const { mock } = setUp()
    const before = mock.snapshot()
    const answer = await attempt(as(mock, username))
    expect([answer.status, answer.json.message]).toEqual([status, expect.stringMatching(message)])
    expect(mock.snapshot()).toEqual(before)
  })

  test('profiles are found by equality, with one filter at a time', async () => {
    const { other } = setUp()
    const names = async (query) =>
      (await other.send('GET', `/profiles/v2/${query}`)).result.map(({ username }) => username)
    expect((await other.send('GET', '/profiles/v2/me')).result).toMatchObject({
      username: 'rclemens',
      full_name: 'R Clemens',
      status: 'Active',
    })
    expect(await names('')).toEqual(['nryan', 'rclemens'])
    expect(await names('?username=rclem')).toEqual([])
    expect(await names('?name=N+Ryan')).toEqual(['nryan'])
    expect(await names('?username=rclemens&last_name=Ryan')).toEqual(['rclemens'])
  })
})
