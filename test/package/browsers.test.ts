import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { BROWSERS, launch, pathOf } from '../support/browsers.js'
import { start } from '../support/processes.js'
import { project, recipe, shell, tarball } from './projects.js'

test.each(BROWSERS)('the browser recipe in %s, and two tabs of it', async (name) => {
  const app = recipe('In the page', { page: 'apps', name })
  const vite = start('sh', ['-c', `${app.command.trim()} --host 127.0.0.1 --port 0`], {
    cwd: app.cwd,
    env: { NO_COLOR: '1' },
  })
  const [url] = await vite.waitFor(/http:\/\/\S+/)
  const browser = await launch(name)
  onTestFinished(() => browser.close())

  async function open() {
    const page = await browser.newPage()
    await page.goto(url)
    await page.waitForFunction(() => document.querySelector('pre').textContent.includes('"nryan"'))
    return page
  }
  const send = (page, grantee?) =>
    page.evaluate(async (username) => {
      const headers = { Authorization: 'Bearer nryan-token' }
      const body = new FormData()
      body.set('username', username)
      body.set('permission', 'READ')
      const init = username ? { method: 'POST', headers, body } : { headers }
      const entries = await (await fetch('/tapis/files/v2/pems/nryan', init)).json()
      return entries.map((entry) => entry.username)
    }, grantee)

  const [first, second] = [await open(), await open()]
  await second.click('>>> .opener')
  await expect.poll(() => second.$('>>> [role=treeitem]'), { timeout: 5000 }).toBeTruthy()
  await send(first, 'a')
  await expect.poll(() => send(second), { timeout: 5000 }).toEqual(['a', 'nryan'])
  await send(second, 'b')
  expect(await send(await open())).toEqual(['a', 'b', 'nryan'])
})

test('a production build of the browser recipe leaves the mock out', () => {
  const { cwd } = recipe('In the page', { page: 'apps', name: 'built' })
  expect(
    Number(shell(cwd, 'npx vite build --logLevel silent; cat dist/assets/* | wc -c')),
  ).toBeLessThan(3000)
})

// The machine's own Chromium stands in for the one that Playwright would download.
const launchOptions = () => JSON.stringify({ executablePath: pathOf('chromium') })

test('the Playwright recipe', () => {
  const install = 'npm install --prefer-offline --save-dev @playwright/test'
  const { cwd, command } = recipe('Playwright', { install })
  writeFileSync(
    join(cwd, 'playwright.config.mjs'),
    `export default { use: { launchOptions: ${launchOptions()} } }`,
  )
  expect(shell(cwd, command)).toContain('1 passed')
})

test('the vitest fixtures work in browser mode, and say what needs Node', () => {
  const cwd = project(
    'browser-mode',
    tarball,
    'vitest@4',
    '@vitest/browser-playwright@4',
    'playwright',
  )
  writeFileSync(
    join(cwd, 'vitest.config.mjs'),
    `import { playwright } from '@vitest/browser-playwright'
    const provider = playwright({ launchOptions: ${launchOptions()} })
    export default { test: { browser: { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] } } }`,
  )
  writeFileSync(
    join(cwd, 'a.test.js'),
    `import { describeContract, test } from 'tapis-pems-kit/vitest'
    import { expect } from 'vitest'
    test('in a page', async ({ clientFor, v3ClientFor }) => {
      await expect(clientFor('rclemens').list('agave://api.tacc.cloud/nryan')).rejects.toMatchObject({ status: 403 })
      expect(await v3ClientFor('nryan').files.list('tapis://api.tacc.cloud/nryan')).toHaveLength(2)
      expect(describeContract).toThrow('needs Node')
    })`,
  )
  expect(shell(cwd, 'npx vitest run')).toMatch(/Tests +1 passed/)
})
