import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { STORES } from '../support/stores.js'
import { clientOf, v3 } from '../support/v3.js'

const ONE = 'tapis://portal.project.PRJ-1'
const TWO = 'tapis://portal.project.PRJ-2'

describe.each(STORES)('on the $store store', ({ create }) => {
  test('a tree is copied to another system, without its grants, and only its maker sees the task', async () => {
    const mock = create({ fixture: 'core-portal' })
    const { transfers, files } = clientOf(mock, 'rclemens')
    const accepted = await transfers.create(`${ONE}/data`, `${TWO}/from/one`, { tag: 't' })
    expect(accepted).toMatchObject({ status: 'ACCEPTED', parentTasks: null, tag: 't' })
    expect(await transfers.list()).toEqual([await transfers.get(accepted.uuid)])
    expect(await transfers.get(accepted.uuid)).toMatchObject({
      status: 'COMPLETED',
      estimatedTotalBytes: 32,
      completeTransfers: 1,
    })
    expect(await (await files.download(`${TWO}/from/one/readings.csv`)).text()).toContain('north')
    await expect(clientOf(mock, 'jdoe').files.list(`${TWO}/from/one`)).rejects.toMatchObject({
      status: 403,
    })
    await expect(clientOf(mock, 'jdoe').transfers.get(accepted.uuid)).rejects.toThrow(
      /FILES_TASK_UNAUTH/,
    )
    mock.reset()
    await expect(transfers.get(accepted.uuid)).rejects.toMatchObject({ status: 404 })
  })
})

const good = { sourceURI: `${ONE}/plan.txt`, destinationURI: `${ONE}/copy.txt` }

test.each([
  [[], 500],
  [[good, { ...good, destinationURI: `${TWO}/x` }], 500],
  [[good, { ...good, sourceURI: 'tapis://portal.project.root/PRJ-1' }], 500],
  [[good, { ...good, sourceURI: 'tapis://nope/x' }], 500],
  [[good, { ...good, sourceURI: '/plan.txt' }], 400],
  [[good, { sourceURI: good.sourceURI }], 400],
  [[good, { ...good, destinationURI: 'https://files.example/a' }], 500],
  [[good, { ...good, sourceURI: 'https://files.example/a' }], 501],
])('%j is refused with %i, copies nothing and makes no task', async (elements, status) => {
  const mock = createMock({ fixture: 'core-portal' })
  const before = mock.snapshot()
  expect((await v3(mock, 'nryan')('POST', 'files/transfers', { elements })).status).toBe(status)
  expect([mock.snapshot(), await clientOf(mock, 'nryan').transfers.list()]).toEqual([before, []])
})

test.each([
  ['/nope', '/new/x', /nothing at \/nope/],
  ['/plan.txt', '/data', /a directory meet/],
  ['/data', '/plan.txt/x', /is a file/],
])('from %s to %s, the task fails and changes nothing', async (from, to, message) => {
  const mock = createMock({ fixture: 'core-portal' })
  const before = mock.snapshot()
  const { transfers } = clientOf(mock, 'nryan')
  const { uuid } = await transfers.create(ONE + from, ONE + to)
  expect(await transfers.get(uuid)).toMatchObject({
    status: 'FAILED',
    errorMessage: expect.stringMatching(message),
  })
  expect(mock.snapshot()).toEqual(before)
})

test("the client's final slash puts a file inside, and it has a task's details and can cancel it", async () => {
  const { transfers, files } = clientOf(createMock({ fixture: 'core-portal' }), 'nryan')
  const { uuid } = await transfers.create(`${ONE}/plan.txt`, `${ONE}/new/`)
  expect(await files.list(`${ONE}/new`)).toMatchObject([{ path: 'new/plan.txt', type: 'file' }])
  expect((await transfers.details(uuid)).parentTasks).toMatchObject([
    { destinationURI: `${ONE}/new/`, children: [{ destinationURI: `${ONE}/new/plan.txt` }] },
  ])
  await transfers.cancel(uuid)
  expect(await transfers.list()).toMatchObject([{ status: 'CANCELLED', totalTransfers: 1 }])
})

test.each([
  [false, 'FAILED', ['to/a']],
  [true, 'IN_PROGRESS', ['to/a', 'to/b']],
])(
  'past a clash, an element with optional: %s is %s and leaves %j',
  async (optional, status, left) => {
    const mock = createMock({ fixture: 'core-portal' })
    const { files, transfers } = clientOf(mock, 'nryan')
    for (const path of ['from/a/x', 'from/b', 'to/a']) await files.upload(`${ONE}/${path}`, 'text')
    const elements = [{ sourceURI: `${ONE}/from`, destinationURI: `${ONE}/to`, optional }]
    const { uuid } = (await v3(mock, 'nryan')('POST', 'files/transfers', { elements })).result
    expect((await transfers.get(uuid)).status).toBe(status)
    expect((await files.list(`${ONE}/to`)).map(({ path }) => path)).toEqual(left)
  },
)

test('no element finds what another of its task has written', async () => {
  const mock = createMock({ fixture: 'core-portal' })
  const elements = [good, { sourceURI: good.destinationURI, destinationURI: `${ONE}/again.txt` }]
  const { uuid } = (await v3(mock, 'nryan')('POST', 'files/transfers', { elements })).result
  const { parentTasks } = await clientOf(mock, 'nryan').transfers.details(uuid)
  expect(parentTasks.map(({ status }) => status)).toEqual(['COMPLETED', 'FAILED'])
})
