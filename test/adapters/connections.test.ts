import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, test } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { as, FILE, storedGrants, urlOf } from '../support/api.js'
import { serveInProcess, serveWith } from '../support/processes.js'
import { v3 } from '../support/v3.js'

const head = (method, target, ...headers) =>
  [
    `${method} ${target} HTTP/1.1`,
    'Host: localhost',
    'Authorization: Bearer nryan-token',
    ...headers,
    '',
    '',
  ].join('\r\n')

/** Writes all at once, and gives the status of each answer. */
async function statusesFor(mock, text) {
  const { url } = await serveInProcess(mock)
  const socket = connect(new URL(url).port, '127.0.0.1').setEncoding('utf8')
  socket.write(text)
  let answers = ''
  socket.on('data', (chunk) => {
    answers += chunk
  })
  await once(socket, 'close')
  return [...answers.matchAll(/HTTP\/1.1 (\d+)/g)].map(([, status]) => Number(status))
}

test('pipelined requests run in order', async () => {
  const mock = createMock()
  const body = '{"username":"rclemens","permission":"READ"}'
  const target = urlOf('pems', FILE)
  const grant = head(
    'POST',
    target,
    'Content-Type: application/json',
    `Content-Length: ${body.length}`,
  )
  const statuses = await statusesFor(
    mock,
    grant + body + head('DELETE', target, 'Connection: close'),
  )
  expect([statuses, storedGrants(mock)]).toEqual([[201, 204], {}])
})

test('an upload that is too large is refused before it is sent', async () => {
  const upload = head(
    'POST',
    urlOf('media', '/nryan'),
    'Content-Type: multipart/form-data; boundary=x',
    'Content-Length: 40000000',
    'Expect: 100-continue',
    'Connection: close',
  )
  expect(await statusesFor(createMock(), upload)).toEqual([413])
})

test('an answer that comes after a wrapper has given its own is dropped', async () => {
  const mock = createMock()
  const listener = createListener(mock)
  const url = await serveWith((request, response) => {
    listener(request, response)
    response.writeHead(504).end()
  })
  expect((await fetch(`${url}/profiles/v2/me`)).status).toBe(504)
  await expect.poll(() => mock.requests.list()).toHaveLength(1)
})

test('a name of 2,000 wide characters can be listed and downloaded', async () => {
  const server = await serveInProcess(createMock())
  const name = '数'.repeat(2000)
  const nryan = as(server, 'nryan')
  await nryan.upload('/nryan', name)
  const answers = [
    await nryan.listing(`/nryan/${name}`),
    await nryan.download(`/nryan/${name}`),
    await v3(server, 'nryan')('GET', `files/content/api.tacc.cloud/nryan/${name}`),
  ]
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200])
})

test('whatever looks like a secret in a query stays out of the log', async () => {
  const mock = createMock()
  await mock.fetch('/profiles/v2/me?token_value=hush&secret_key=hush&password2=hush&limit=5')
  expect(mock.requests.list()[0].target).toMatch(/^(?!.*hush).*limit=5$/)
})
