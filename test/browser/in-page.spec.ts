import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from '@playwright/test'
import { build } from 'esbuild'

const APP = `
  import { createMock } from 'tapis-pems-kit'
  import { mountConsole } from 'tapis-pems-kit/console'
  window.violations = []
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))
  window.mock = createMock({ fixture: 'portal' })
  window.unmount = mountConsole(mock)`
// The script runs before there is a body.
const PAGE = `<!doctype html><script src="/app.js"></script>
  <body><input id="own"><dialog id="upper"><input></dialog><dialog id="lower"><input></dialog>`

let server
test.beforeAll(async () => {
  const stdin = { contents: APP, resolveDir: '.' }
  const [script] = (await build({ stdin, bundle: true, write: false })).outputFiles
  server = createServer(({ url }, response) => {
    const [type, body] = url === '/app.js' ? ['javascript', script.text] : ['html', PAGE]
    response.setHeader('Content-Type', `text/${type}; charset=utf-8`)
    response.setHeader('Content-Security-Policy', "default-src 'self'").end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
test.afterAll(() => server.close())
test.beforeEach(({ page }) => page.goto(`http://127.0.0.1:${server.address().port}`))

const opener = (page) => page.getByRole('button', { name: 'Mock console' })

async function useConsole(page) {
  await opener(page).click()
  const filter = page.getByRole('region', { name: 'Requests' }).locator('input').first()
  await filter.click()
  await page.keyboard.type('abc')
  await expect(filter).toHaveValue('abc')
  await page.keyboard.press('Escape')
  await expect(opener(page)).toBeFocused()
}

test('a strict Content Security Policy blocks nothing', async ({ page }) => {
  await expect(opener(page)).toHaveCSS('position', 'fixed')
  await useConsole(page)
  expect(await page.evaluate('violations')).toEqual([])
})

test('the console stays in the body until it is unmounted', async ({ page }) => {
  const host = page.locator('body > tapis-pems-console:last-child')
  await expect(host).toHaveCount(1)
  await page.evaluate(() => document.body.replaceChildren())
  await expect(host).toHaveCount(1)
  await page.evaluate(() => document.documentElement.remove())
  await page.evaluate(() => {
    document.appendChild(document.createElement('html')).innerHTML = '<body><p>Anew'
  })
  await useConsole(page)
  await page.evaluate('unmount(); document.body.replaceChildren()')
  await expect(host).toHaveCount(0)
})

test('the events that close a dialog or trap the focus do not reach the app', async ({ page }) => {
  await page.locator('#own').focus()
  await page.evaluate(() => {
    window.heard = []
    for (const type of ['pointerdown', 'mousedown', 'click', 'focusin', 'focusout', 'keydown']) {
      document.addEventListener(type, () => heard.push(type))
    }
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && heard.push(key), true)
    document.body.style.pointerEvents = 'none'
  })
  await useConsole(page)
  expect(await page.evaluate('heard')).toEqual([])
  await page.keyboard.press('Escape')
  expect(await page.evaluate('heard')).toEqual(['Escape'])
})

test('the console works over native modals, which stay open', async ({ page }) => {
  await page.evaluate("upper.style.translate = '5px'; lower.showModal(); upper.showModal()")
  for (const open of [2, 1, 0]) {
    await useConsole(page)
    await expect(page.locator('dialog[open]')).toHaveCount(open)
    await page.evaluate(() => document.querySelector('dialog[open]')?.close())
  }
})

test('the closed button counts the faults that are on', async ({ page }) => {
  await opener(page).click()
  await page.getByRole('switch', { name: 'Slow' }).click()
  await page.keyboard.press('Escape')
  await expect(opener(page)).toHaveText('Mock console: 1 fault on')
  await page.evaluate('mock.faults.add({ status: 500 })')
  await expect(opener(page)).toHaveText('Mock console: 2 faults on')
  await page.evaluate('mock.reset()')
  await expect(opener(page)).toHaveText('Mock console')
})
