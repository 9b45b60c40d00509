import { test } from 'tapis-pems-kit/vitest'
import { expect } from 'vitest'

const file = 'agave://api.tacc.cloud/nryan/picksumipsum.txt'

test('a shared file can be downloaded', async ({ mock, clientFor }) => {
  await clientFor('nryan').grant(file, 'rclemens', 'READ')
  expect(await (await clientFor('rclemens').files.download(file)).text()).toContain('Lorem')
  expect(mock.requests.list().map(({ status }) => status)).toEqual([201, 200])
})

test('the next test starts afresh', async ({ clientFor }) => {
  await expect(clientFor('rclemens').list(file)).rejects.toMatchObject({ status: 403 })
})

test('a fault can be had over real HTTP', async ({ mock, url }) => {
  mock.faults.add({ status: 503, times: 1 })
  expect((await fetch(`${url}/profiles/v2/me`)).status).toBe(503)
})

test('in v3, a grant of MODIFY allows an upload', async ({ v3ClientFor }) => {
  const directory = 'tapis://api.tacc.cloud/nryan/directory'
  const upload = () => v3ClientFor('rclemens').files.upload(`${directory}/hello.txt`, 'Hello')
  await expect(upload()).rejects.toMatchObject({ status: 403 })
  await v3ClientFor('nryan').grant(directory, 'rclemens', 'MODIFY')
  await expect(upload()).resolves.toBeUndefined()
})
