import { test as base, expect } from '@playwright/test'

// One server, started by `webServer` in playwright.config.ts, serves every worker. The header goes
// with each request of a page too, so the app under test needs no change.
const test = base.extend({
  extraHTTPHeaders: ({ extraHTTPHeaders }, use, { parallelIndex }) =>
    use({ ...extraHTTPHeaders, 'X-Mock-Namespace': `worker-${parallelIndex}` }),
})

test.describe.configure({ mode: 'parallel' })
test.beforeEach(({ request }) => request.post('/__mock/reset'))

for (const username of ['ada', 'ben', 'cy', 'dee']) {
  test(`a test sees only its own grant to ${username}`, async ({ page }) => {
    await page.goto('/')
    await page.getByLabel('Username').fill(username)
    await page.getByRole('button', { name: 'Grant' }).click()
    await expect(page.getByRole('rowheader')).toHaveText([username, /nryan/, 'rclemens'])
  })
}
