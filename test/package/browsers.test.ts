import { expect, onTestFinished, test } from 'vitest'
import { BROWSERS, launch } from '../support/browsers.js'
import { start } from '../support/processes.js'
import { recipe } from './projects.js'

test.each(BROWSERS)('the browser recipe in %s, and two tabs of it', async (name) => {
  const app = recipe('A browser app', { name })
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
    await page.waitForFunction(() => document.body.textContent.includes('rclemens reads: Hello'))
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
  await send(first, 'a')
  await expect.poll(() => send(second), { timeout: 5000 }).toEqual(['a', 'nryan'])
  await send(second, 'b')
  expect(await send(await open())).toEqual(['a', 'b', 'nryan'])
})
