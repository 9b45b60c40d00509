import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { test as base, expect } from '@playwright/test'
import { createMock, defineFixture } from 'tapis-pems-kit'
import { createListener, listen } from 'tapis-pems-kit/node'
import { storedGrants } from '../support/api.js'

const test = base.extend({
  open: async ({ page }, use) => {
    const servers = []
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('dialog', (dialog) => problems.push(`a dialog opened: ${dialog.message()}`))
    await use(async (options = {}, listenOptions = {}) => {
      const mock = createMock(options)
      const server = await listen(mock, listenOptions)
      servers.push(server)
      page.on(
        'request',
        (request) => request.url().includes(server.url) || problems.push(request.url()),
      )
      await page.goto(server.url)
      return { mock, url: server.url }
    })
    await page.close()
    for (const server of servers) await server.close()
    expect(problems).toEqual([])
  },
})

const item = (page, name) => page.getByRole('treeitem', { name, exact: true })

test('grants, recurses, revokes and resets', async ({ page, open }) => {
  const { mock } = await open()
  await item(page, 'directory').click()
  await page.getByLabel('Recursive', { exact: true }).check()
  await page.getByLabel('rclemens read').click()
  await expect(page.getByRole('row', { name: /rclemens/ })).toContainText('READ')
  expect(storedGrants(mock)['/nryan/directory/sub/b.txt']).toEqual(['rclemens READ recursive'])

  await page.getByLabel('Recursive', { exact: true }).uncheck()
  await page.getByRole('button', { name: 'Revoke rclemens' }).click()
  await expect(page.getByLabel('rclemens read')).not.toBeChecked()
  expect(Object.keys(storedGrants(mock))).toHaveLength(3)
  await expect(page.getByRole('button', { name: /^Revoke/ })).toHaveCount(0)

  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download snapshot' }).click()
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toEqual(mock.snapshot())

  await page.getByRole('button', { name: 'Reset' }).click()
  await expect.poll(() => storedGrants(mock)).toEqual({})
})

test('works by keyboard alone', async ({ page, open }) => {
  const { mock } = await open()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await expect(item(page, 'picksumipsum.txt')).toBeVisible()
  await press(...Array(7).fill('Tab'), 'ArrowUp', 'ArrowRight')
  await expect(item(page, 'sub')).toBeVisible()
  await press('ArrowLeft')
  await expect(item(page, 'sub')).toBeHidden()
  await press('ArrowDown')
  await expect(page.getByRole('heading', { name: /picksumipsum/ })).toBeVisible()
  await press('Tab', 'Tab', 'Space')
  await expect
    .poll(() => storedGrants(mock))
    .toEqual({ '/nryan/picksumipsum.txt': ['rclemens READ'] })
  await expect(page.getByLabel('rclemens read')).toBeFocused()
})

test('acts as another user, and shows the refusal', async ({ page, open }) => {
  await open()
  await page.getByLabel('Act as').selectOption('rclemens')
  await page.getByLabel('rclemens write').click()
  await expect(page.getByRole('status')).toContainText('403')
  await expect(page.getByLabel('rclemens write')).not.toBeChecked()
})

test('shows a request with its warning, and copies it as a curl that runs', async ({
  page,
  context,
  open,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const { mock } = await open({ profile: 'service' })
  await page.getByLabel('Username').fill('*')
  await page.getByRole('button', { name: 'Grant' }).click()
  await expect(page.getByRole('listitem')).toContainText('D6')

  await page.getByRole('button', { name: 'Copy as curl' }).click()
  await expect(page.getByRole('status')).toContainText('Copied')
  const command = await page.evaluate(() => navigator.clipboard.readText())
  expect(command).not.toContain('nryan-token')
  mock.reset()
  await promisify(execFile)('sh', ['-c', command], {
    env: { PATH: process.env.PATH, TAPIS_TOKEN: 'nryan-token' },
  })
  expect(storedGrants(mock)).toEqual({ '/nryan/picksumipsum.txt': ['* READ'] })
})

test('switches faults', async ({ page, open }) => {
  const { mock } = await open()
  await item(page, 'directory').click()
  const toggle = page.getByRole('switch', { name: /Recursive 502/ })
  await toggle.click()
  await expect(toggle).toHaveAttribute('aria-checked', 'true')
  await page.getByLabel('Recursive', { exact: true }).check()
  await page.getByLabel('rclemens read').click()
  await expect(page.getByRole('status')).toContainText('502')
  await expect(page.getByLabel('rclemens read')).toBeChecked()
  await toggle.click()
  await expect.poll(() => mock.faults.list()).toEqual([])
})

test('keeps markup in names as text', async ({ page, open }) => {
  const markup = '<img src=x onerror=alert(1)>'
  await open({
    fixture: defineFixture({
      users: [markup],
      systems: { s: { owner: markup, items: { [`/${markup}`]: '' } } },
    }),
  })
  await item(page, markup).click()
  await page.getByLabel('Username').fill('<b>bold')
  await page.getByRole('button', { name: 'Grant' }).click()
  await expect(page.getByRole('rowheader')).toHaveText(['<b>bold', `${markup} owner`])
  await expect(page.locator('img')).toHaveCount(0)
})

test('draws only a page of a directory with 10,000 items', async ({ page, open }) => {
  const items = Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`/file-${n}`, '']))
  await open({
    fixture: defineFixture({ users: ['ada'], systems: { s: { owner: 'ada', items } } }),
  })
  await expect(page.getByRole('treeitem')).toHaveCount(202)
  await item(page, 'Show more (9800 left)').click()
  await expect(page.getByRole('treeitem')).toHaveCount(402)
})

test('asks for the control token', async ({ page, open }) => {
  await open({}, { controlToken: 'sesame' })
  await page.getByLabel('Control token').fill('sesame')
  await page.keyboard.press('Enter')
  await expect(item(page, 'nryan')).toBeVisible()
})

test('the console works behind a proxy at a path', async ({ page }) => {
  const mock = createMock()
  const listener = createListener(mock)
  const proxy = createServer((request, response) => {
    if (!request.url.startsWith('/tapis/')) return response.writeHead(404).end()
    request.url = request.url.slice('/tapis'.length)
    listener(request, response)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  await page.goto(`http://127.0.0.1:${proxy.address().port}/tapis/`)
  await page.getByLabel('rclemens read').click()
  await expect.poll(() => Object.values(storedGrants(mock))).toEqual([['rclemens READ']])
  proxy.close().closeAllConnections()
})
