import { expect, test } from '@playwright/test'
import { createMock, fixtures } from 'tapis-pems-kit'
import { listen } from 'tapis-pems-kit/node'
import { as, FILE, storedGrants, urlOf } from '../support/api.js'

// The foreign name resolves to a server of the test's own, on loopback.
test.use({
  launchOptions: async ({ launchOptions }, use) =>
    use({
      ...launchOptions,
      args: ['--disable-quic', '--host-resolver-rules=MAP foreign.test 127.0.0.1'],
    }),
})

let mock
let server
let site
test.beforeEach(async () => {
  mock = createMock({ fixture: 'shared' })
  server = await listen(mock)
  site = await listen({
    fetch: async () => new Response('<p>page', { headers: { 'Content-Type': 'text/html' } }),
  })
})
test.afterEach(() => Promise.all([server.close(), site.close()]))

const tryFetch = (page, url, init = {}) =>
  page.evaluate(
    ([url, init]) =>
      fetch(url, init).then(
        ({ status }) => status,
        () => 'blocked',
      ),
    [url, init],
  )

test('a loopback page may call the API with credentials', async ({ page }) => {
  await page.goto(`${site.url}/page`)
  const init = {
    method: 'DELETE',
    credentials: 'include',
    headers: { Authorization: 'Bearer nryan-token' },
  }
  expect(await tryFetch(page, server.url + urlOf('pems', FILE), init)).toBe(204)
})

test('a foreign page can neither read nor change the state', async ({ page }) => {
  await as(mock, 'nryan').grant(FILE, 'jdoe', 'READ')
  const before = storedGrants(mock)
  await page.goto(`${site.url.replace('127.0.0.1', 'foreign.test')}/page`)
  expect(await tryFetch(page, `${server.url}/__mock/state`)).toBe('blocked')
  await tryFetch(page, `${server.url}/__mock/reset`, { method: 'POST', mode: 'no-cors' })
  expect(storedGrants(mock)).toEqual(before)

  const rebound = await page.goto(`${server.url.replace('127.0.0.1', 'foreign.test')}/__mock/state`)
  expect(rebound.status()).toBe(403)
})

test('an uploaded page runs no script', async ({ page }) => {
  const owner = as(mock, 'nryan')
  await owner.upload(
    '/nryan',
    'page.html',
    '<p>quiet</p><script>document.body.textContent = "ran"</script>',
  )
  await owner.grant('/nryan/page.html', 'public', 'READ')
  await page.goto(server.url + urlOf('download/nryan', '/nryan/page.html'))
  await expect(page.locator('p')).toHaveText('quiet')
})

test("the browser's cache does not give one user's download to another", async ({ page }) => {
  mock.restore(fixtures.portal)
  await page.goto(`${site.url}/app`)
  const statusAs = (username) =>
    page.evaluate(
      ([url, token]) =>
        fetch(url, { headers: { 'X-Tapis-Token': token } }).then(async (response) => {
          await response.text()
          return response.status
        }),
      [`${server.url}/v3/files/content/portal.project.PRJ-1/plan.txt`, `${username}-token`],
    )
  expect([await statusAs('nryan'), await statusAs('asmith')]).toEqual([200, 403])
})
