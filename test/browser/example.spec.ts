import { expect, test } from '@playwright/test'
import { createServer } from 'vite'

let vite
test.beforeAll(async () => {
  vite = await createServer({
    root: 'examples/sharing-dialog',
    server: { port: 0 },
    logLevel: 'warn',
  })
  await vite.listen()
})
test.afterAll(() => vite.close())

test('the sharing dialog browses, shares, changes and revokes with no backend', async ({
  page,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true })
  await page.goto(vite.resolvedUrls.local[0])
  await button('survey/').click()
  await button('Share plan.txt').click()
  await page.getByLabel('Person').selectOption('asmith')
  await button('Add').click()
  await page.getByLabel('Access of asmith').selectOption('READ_WRITE')
  await button('Revoke rclemens').click()
  await expect(page.getByLabel('Access of rclemens')).toHaveCount(0)

  await page.reload()
  await button('survey/').click()
  await page.getByLabel('Signed in as').selectOption('jdoe')
  await button('Share plan.txt').click()
  await expect(page.getByLabel('Access of asmith')).toHaveValue('READ_WRITE')
  await button('Revoke asmith').click()
  await expect(page.getByRole('alert')).toContainText('does not have permission')

  await button('Done').click()
  await button('Up').click()
  await expect(page.getByRole('alert')).toContainText('does not have access')
})

test("the example's own console shows its mock, and neither's styles reach the other", async ({
  page,
}) => {
  await page.goto(`${vite.resolvedUrls.local[0]}members.html`)
  const title = page.getByRole('heading', { name: 'Projects' })
  const look = (element) => {
    const { fontSize, color, marginTop } = getComputedStyle(element)
    return `${fontSize} ${color} ${marginTop}`
  }
  const before = await title.evaluate(look)
  await page.getByRole('button', { name: 'Mock console' }).click()
  const panel = page.getByRole('complementary', { name: 'Mock console' })
  await expect(panel.getByRole('region', { name: 'Requests' })).toContainText('/v3/oauth2/profiles')
  expect(await title.evaluate(look)).toBe(before)

  const ownTitle = panel.getByRole('heading', { name: 'tapis-pems' })
  const ownBefore = await ownTitle.evaluate(look)
  await page.addStyleTag({ content: ':root { font-size: 4px } *, h1 { color: red; margin: 9px }' })
  expect(await ownTitle.evaluate(look)).toBe(ownBefore)

  const asRclemens = () =>
    page.evaluate(async () => {
      const headers = { 'X-Tapis-Token': 'rclemens-token' }
      return (await fetch('/v3/files/ops/portal.home.nryan/drafts', { headers })).status
    })
  expect(await asRclemens()).toBe(200)
  await panel.getByLabel('Revoke rclemens').press('Enter')
  await expect(panel.getByLabel('Why rclemens')).toBeFocused()
  expect(await asRclemens()).toBe(403)
  await page.keyboard.press('Escape')
  await expect(ownTitle).toHaveCount(0)
})
