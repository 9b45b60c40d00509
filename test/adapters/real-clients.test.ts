import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generateCertificate } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { as } from '../support/api.js'
import {
  serve,
  serveInProcess,
  start,
  temporaryDirectory,
  testWithCurl,
} from '../support/processes.js'

// The shapes of the requests that four real clients send. The clients themselves are not run.

const SYSTEM = '/files/v2/pems/system/api.tacc.cloud'
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' }
const JSON_TYPE = { 'Content-Type': 'application/json' }
const asJson = (fields) => [JSON.stringify(fields), JSON_TYPE]
const asForm = (fields) => [`${new URLSearchParams({ ...fields, recursive: 'false' })}`, FORM]

test.each([
  ['agavepy', '/nryan/a%20b+c.txt', '', asJson, '/token'],
  ['tapis-cli', '//nryan/a%20b+c.txt', 'limit=200&offset=0', asJson, '/token'],
  ['agave-cli', '/nryan/a%20b+c.txt', 'pretty=true', asForm, '//token'],
  ['agave-js-sdk', '/%2Fnryan%2Fa%20b%2Bc.txt', 'naked=true', asJson, '/token'],
])('the requests of %s get what it needs', async (name, path, query, encode, tokenPath) => {
  const server = await serveInProcess(createMock({ profile: 'service' }))
  await as(server, 'nryan').upload('/nryan', 'a b+c.txt')
  const { send } = as(server, '')
  const login = async (form) =>
    (
      await send('POST', tokenPath, new URLSearchParams({ ...form, scope: 'PRODUCTION' }), {
        Authorization: `Basic ${btoa('key:secret')}`,
      })
    ).json
  const { refresh_token } = await login({
    grant_type: 'password',
    username: 'nryan',
    password: 'x',
  })
  const { access_token, token_type } = await login({ grant_type: 'refresh_token', refresh_token })
  expect(token_type).toBe('bearer')

  const isNaked = name === 'agave-js-sdk'
  const call = (method, extra = '', [body, headers] = [undefined, isNaked ? JSON_TYPE : {}]) =>
    send(method, `${SYSTEM}${path}?${query}${extra}`, body, {
      ...headers,
      Authorization: `Bearer ${access_token}`,
    })
  const granted = await call('POST', '', encode({ username: 'rclemens', permission: 'READ' }))
  expect([granted.status, Array.isArray(granted.json), granted.result[0].username]).toEqual([
    201,
    isNaked,
    'rclemens',
  ])
  expect((await call('GET')).result).toHaveLength(2)
  expect(
    (await call('POST', '', encode({ username: 'rclemens', permission: 'NONE' }))).status,
  ).toBe(200)
  expect((await call('GET', '&username.eq=rclemens')).result).toMatchObject([
    { permission: { read: false } },
  ])
  expect(await call('DELETE')).toMatchObject(
    isNaked ? { status: 204 } : { status: 200, json: { status: 'success' } },
  )
})

const curl = async (...args) => {
  const { stdout, stderr } = await start('curl', [
    '-sS',
    '-H',
    'Authorization: Bearer nryan-token',
    ...args,
  ]).ended
  expect(stderr).toBe('')
  return JSON.parse(stdout).result[0]._links.file.href
}

testWithCurl(
  'a portless https address works through CONNECT, with the certificate verified',
  async () => {
    const { url, output } = await serve(['--profile', 'service', '--tls'])
    const [, certificate, proxy] = /Certificate +(\S+)[\s\S]*HTTPS_PROXY=(\S+)/.exec(output.stdout)
    const media = '/files/v2/media/system/api.tacc.cloud/nryan'
    expect(await curl('--cacert', certificate, `${url}${SYSTEM}/nryan`)).toBe(url + media)
    expect(
      await curl('--cacert', certificate, '--proxy', proxy, `https://localhost${SYSTEM}/nryan`),
    ).toBe(`https://localhost${media}`)
  },
)

testWithCurl('a tunnel ends at the mock, whichever server it names', async () => {
  const directory = temporaryDirectory()
  const files = Object.entries(await generateCertificate()).flatMap(([name, text]) => {
    writeFileSync(join(directory, name), text)
    return [`--tls-${name}`, join(directory, name)]
  })
  const { url } = await serve(['--profile', 'service', ...files])
  const bystander = createMock()
  const named = (await serveInProcess(bystander)).url.replace('http', 'https')
  expect(
    await curl(
      '--cacert',
      join(directory, 'cert'),
      '--proxy',
      url.replace('https', 'http'),
      `${named}${SYSTEM}/nryan`,
    ),
  ).toContain(named)
  expect(bystander.requests.list()).toEqual([])
})
