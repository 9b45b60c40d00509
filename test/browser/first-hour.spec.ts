import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { expect, test } from '@playwright/test'
import { createMock, fixtures } from 'tapis-pems-kit'
import { listen } from 'tapis-pems-kit/node'
import { as } from '../support/api.js'
import { v3 } from '../support/v3.js'

const HOME = 'portal.home.nryan'
let mock
let server
test.beforeEach(async ({ page }) => {
  mock = createMock({ fixture: 'portal' })
  server = await listen(mock)
  await page.goto(server.url)
})
test.afterEach(() => server.close())

test('a refused request says why, and the log can be filtered', async ({ page }) => {
  await v3(mock, 'nryan')('GET', `files/ops/${HOME}`)
  await v3(mock, 'rclemens')('GET', `files/ops/${HOME}/private`)
  const log = page.getByRole('region', { name: 'Requests' })
  await log.getByRole('button', { name: 'Why?' }).click()
  await expect(log).toContainText('No grant or share covers /private for rclemens')
  await log.getByLabel('Only refused').check()
  await expect(log.getByRole('listitem')).toHaveText([/^403/])
  await log.getByLabel('Only refused').uncheck()
  await log.getByRole('searchbox').fill('NRYAN 200')
  await expect(log.getByRole('listitem')).toHaveText([/^200/])
})

test('a snapshot can be loaded, and a broken one changes nothing', async ({ page }) => {
  const load = (value) =>
    page.getByLabel('Load snapshot').setInputFiles({
      name: 'a.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(value)),
    })
  await load({ version: 1 })
  await expect(page.getByRole('status')).toContainText('users: is missing')
  await load(fixtures.team)
  await expect(page.getByRole('treeitem', { name: 'data.team.example' })).toBeVisible()
  expect(mock.snapshot()).toEqual(createMock({ fixture: 'team' }).snapshot())
})

test('the focus outlives a Revoke, and the selection a reload', async ({ page }) => {
  await page.getByLabel('Revoke rclemens').press('Enter')
  await expect(page.getByLabel('Why rclemens')).toBeFocused()
  await page.getByRole('treeitem', { name: 'report.txt' }).click()
  await page.getByLabel('Act as').selectOption('jdoe')
  await page.getByRole('radio', { name: 'v2' }).check()
  await page.reload()
  await expect(page.getByRole('heading', { name: `agave://${HOME}/report.txt` })).toBeVisible()
  await expect(page.getByLabel('Act as')).toHaveValue('jdoe')
})

test('at 390 px, "Why?" and its answer are in sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 1600 })
  await expect(page.getByLabel('Why rclemens')).toBeInViewport({ ratio: 1 })
  await page.getByLabel('Why rclemens').click()
  await expect(page.getByText('A grant of MODIFY')).toBeInViewport({ ratio: 1 })
})

for (const api of ['v2', 'v3']) {
  test(`the curl for a ${api} upload sends the file`, async ({ page, context }, { outputDir }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write'])
    const form = new FormData()
    form.set('file', new Blob(['old']))
    if (api === 'v2') await as(mock, 'nryan', HOME).upload('/drafts', 'a; b.txt')
    else await v3(mock, 'nryan')('POST', `files/ops/${HOME}/drafts/a; b.txt`, form)
    await page.getByRole('button', { name: 'Copy as curl' }).click()
    await expect(page.getByRole('status')).toContainText('Copied')

    mkdirSync(outputDir, { recursive: true })
    writeFileSync(`${outputDir}/a; b.txt`, 'new')
    const command = await page.evaluate(() => navigator.clipboard.readText())
    const env = { PATH: process.env.PATH, TAPIS_TOKEN: 'nryan-token' }
    await promisify(execFile)('sh', ['-c', command], { cwd: outputDir, env })
    expect((await as(mock, 'nryan', HOME).download('/drafts/a; b.txt')).text).toBe('new')
  })
}
