// Fills a mock to every limit, and then spends what is left of its budget in one way. It runs in a
// process of its own, so that its heap can be capped.
import { createMock, generateFixture, LIMITS } from 'tapis-pems-kit'

const mock = createMock({ fixture: generateFixture({ items: LIMITS.items - 2000 }) })
const wide = (length, number = '') => `${number}`.padEnd(length, '研')
const refusals = new Set()

async function send(name, method, path, body) {
  const isJson = body?.constructor === Object
  const headers = {
    Authorization: path === '/token' ? `Basic ${btoa('key:secret')}` : 'Bearer nryan-token',
    'X-Tapis-Token': 'nryan-token',
    ...(isJson && { 'Content-Type': 'application/json' }),
  }
  const response = await mock
    .namespace(name)
    .fetch(path, { method, headers, body: isJson ? JSON.stringify(body) : body })
  const text = await response.text()
  if (response.ok) return true
  if (response.status !== 413 && response.status !== 429)
    throw new Error(`${method} ${path.slice(0, 80)}: ${text}`)
  refusals.add(/limit of \d+ \w+|memory budget/.exec(text)[0])
  return false
}
async function untilRefused(step) {
  for (let number = 0; await step(number); number++);
}
const mkdir = (name, path) => send(name, 'POST', '/v3/files/ops/api.tacc.cloud', { path })
const share = (name, path, number) =>
  send(name, 'POST', `/v3/files/share/api.tacc.cloud/${path}`, {
    users: Array.from({ length: 500 }, (_, each) => `${number}-${each}`),
  })
const grant = (name, username, recursive) =>
  send(name, 'POST', '/files/v2/pems/nryan', { username, permission: 'READ', recursive })
const inTurn = (number) => `${number % LIMITS.namespaces}`

await untilRefused((number) => {
  const form = new FormData()
  form.set('file', new Blob([new Uint8Array(LIMITS.uploadBytes / 2)]))
  return send('', 'POST', `/v3/files/ops/api.tacc.cloud/large${number}`, form)
})
await untilRefused((number) => mkdir('', `/made${number}`))
await untilRefused((number) => share('', 'nryan', number))
await untilRefused(() => send('', 'POST', '/__mock/faults', { status: 500, path: '/never' }))
await untilRefused(() =>
  send('', 'POST', '/token', new URLSearchParams('grant_type=password&username=nryan&password=x')),
)
for (let number = 0; number < LIMITS.historyEvents; number++) await grant('', 'rclemens')
await untilRefused((number) => send(`${number}`, 'GET', '/v3/systems'))

const WAYS = {
  grants: (number) => grant(inTurn(number % 4), `user${number}`, true),
  paths: (number) => mkdir(inTurn(number), `/${wide(3800, number)}${'/a'.repeat(100)}`),
  rows: (number) => share(inTurn(number), wide(1000), number),
  faults: (number) =>
    send(inTurn(number), 'POST', '/__mock/faults', {
      status: 500,
      path: '/never',
      body: wide(20_000, number),
    }),
  removals: (number) => send(inTurn(number), 'DELETE', '/v3/files/ops/api.tacc.cloud/nryan'),
  snapshots: (number) =>
    send(inTurn(number), 'PUT', '/__mock/state', generateFixture({ items: 20_000 })),
}
await untilRefused(WAYS[process.argv[2]])
gc()
const megabytes = Math.round(process.memoryUsage().heapUsed / 2 ** 20)
console.log(
  JSON.stringify({
    refusals: [...refusals],
    items: mock.snapshot().systems[0].items.length,
    megabytes,
  }),
)
