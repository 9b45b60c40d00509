// The same checks in every runner and DOM. The caller loads the kit in its runner's own way.
const { request } = require('node:http')

const HOME = 'agave://api.tacc.cloud/nryan'
const NAME = 'Résumé "1".bin'
const BYTES = [0, 13, 10, 255, 200]
const headers = { Authorization: 'Bearer nryan-token' }

module.exports = ({
  test,
  expect,
  createMock,
  createClient,
  listen,
  runContract,
  hasNetwork = true,
}) => {
  const contentOf = (mock) =>
    mock.snapshot().systems[0].items.find(({ path }) => path.endsWith(NAME)).content

  async function share(mock, options) {
    const [nryan, rclemens] = ['nryan', 'rclemens'].map((user) =>
      createClient({ ...options, token: `${user}-token` }),
    )
    const { signal } = new AbortController()
    await nryan.files.upload(HOME, NAME, new Blob([new Uint8Array(BYTES)]), { signal })
    expect(contentOf(mock)).toBe(Buffer.from(BYTES).toString('base64'))
    await expect(rclemens.files.download(`${HOME}/${NAME}`)).rejects.toMatchObject({ status: 403 })
    await nryan.grant(`${HOME}/${NAME}`, 'rclemens', 'READ', { signal })
    expect((await rclemens.files.download(`${HOME}/${NAME}`)).size).toBe(BYTES.length)
  }

  test('the client, in process', async () => {
    const mock = createMock()
    await share(mock, { baseUrl: 'http://localhost', fetch: mock.fetch })
  })

  test("mock.fetch, with this environment's own bodies", async () => {
    const mock = createMock()
    const form = new FormData()
    form.append('fileToUpload', new Blob(['Hello']), NAME)
    // happy-dom's FormData drops the name that a Blob is given.
    form.append('fileName', NAME)
    const { signal } = new AbortController()
    const post = async (path, body) =>
      (await mock.fetch(path, { method: 'POST', headers, body, signal })).status
    expect(await post('/files/v2/media/nryan', form)).toBe(202)
    expect(contentOf(mock)).toBe('Hello')
    expect(
      await post(
        '/files/v2/pems/nryan',
        new URLSearchParams({ username: 'a', permission: 'READ' }),
      ),
    ).toBe(201)
    expect(await post('/token', 'grant_type=password')).toBe(401)
    expect((await (await mock.fetch('/__mock/state')).json()).version).toBe(1)
  })

  test('a server, asked from outside the DOM', async () => {
    const mock = createMock()
    const { url, close } = await listen(mock)
    const body = `--b\r\nContent-Disposition: form-data; name="fileToUpload"; filename="${NAME.replaceAll('"', '%22')}"\r\n\r\nHello\r\n--b--\r\n`
    const options = {
      method: 'POST',
      headers: { ...headers, 'Content-Type': 'multipart/form-data; boundary=b' },
    }
    const response = await new Promise((resolve) =>
      request(`${url}/files/v2/media/nryan`, options, resolve).end(body),
    )
    await close()
    expect([response.statusCode, contentOf(mock)]).toEqual([202, 'Hello'])
  })

  if (hasNetwork) {
    test('the client, over HTTP', async () => {
      const mock = createMock()
      const { url, close } = await listen(mock)
      await share(mock, { baseUrl: url }).finally(close)
    })
  }

  test('a v3 sign-in', async () => {
    const { fetch } = createMock()
    const body = new URLSearchParams({ grant_type: 'password', username: 'nryan', password: 'any' })
    const { result } = await (await fetch('/v3/oauth2/tokens', { method: 'POST', body })).json()
    const response = await fetch('/v3/systems', {
      headers: { 'X-Tapis-Token': result.access_token.access_token },
    })
    expect(response.status).toBe(200)
  })

  test('the contract', async () => {
    const { outcome, results } = await runContract({ only: ['enforcement', 'path', 'grant'] })
    expect([
      outcome,
      results.filter(({ status }) => status !== 'passed' && status !== 'skipped'),
    ]).toEqual(['passed', []])
  }, 60_000)
}
