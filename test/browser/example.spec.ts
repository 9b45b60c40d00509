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
