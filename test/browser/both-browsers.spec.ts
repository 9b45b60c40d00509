import { test as base, expect } from '@playwright/test'
import { createMock, fixtures } from 'tapis-pems-kit'
import { listen } from 'tapis-pems-kit/node'
import { createServer } from 'vite'
import { storedGrants } from '../support/api.js'
import { BROWSERS, launch } from '../support/browsers.js'

const labelled = (label) => `[aria-label="${label}"]`

for (const name of BROWSERS) {
  const test = base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    tab: async ({}, use) => {
      const browser = await launch(name)
      const tab = await browser.newPage()
      await tab.setViewport({ width: 1300, height: 800 })
      const textOf = (selector) =>
        tab
          .$$eval(selector, (all) => all.map((each) => each.textContent).join('|'))
          .catch(() => 'the page is being replaced')
      await use({
        goto: (url) => tab.goto(url),
        follow: (url) => tab.evaluate((href) => location.assign(href), url),
        url: () => tab.url(),
        press: (selector) => tab.locator(selector).click(),
        choose: (selector, value) => tab.locator(selector).fill(value),
        shows: (selector, text) =>
          expect.poll(() => textOf(selector), { timeout: 20_000 }).toMatch(text),
      })
      await browser.close()
    },
  })

  test(`the console, on both APIs, in ${name}`, async ({ tab }) => {
    const mock = createMock({ fixture: 'portal' })
    const { url, close } = await listen(mock)
    const asmith = 'tbody tr:first-child'
    await tab.goto(url.replace('127.0.0.1', 'tacc.localhost'))
    await tab.shows('#permissions', 'tapis://portal.home.nryan/drafts')
    await tab.choose(labelled('asmith grant'), 'MODIFY')
    await tab.shows(asmith, /no.*NONE.*Revoke/)
    await tab.press(labelled('Why asmith'))
    await tab.shows('.why', /cannot see the system.*V1: /)
    await tab.press(labelled('asmith READ on the system'))
    await tab.shows(`${asmith} td:nth-last-child(2)`, /^MODIFY/)
    await tab.choose(labelled('asmith grant'), 'READ')
    await tab.shows(`${asmith} td:nth-last-child(2)`, /^READ/)
    await tab.press(labelled('Revoke asmith'))
    await tab.shows(`${asmith} td:nth-last-child(2)`, /^NONE/)
    await tab.press(labelled('everyone share of the path'))
    await tab.shows(`${asmith} td:nth-last-child(2)`, /^READ/)

    await tab.press('[name="api"]')
    await tab.press(labelled('jdoe read'))
    await expect
      .poll(() => storedGrants(mock, 'portal.home.nryan'))
      .toEqual({ '/drafts': ['jdoe READ'] })
    await tab.press(labelled('Why jdoe'))
    await tab.shows('.why', 'A grant of READ to jdoe is stored on /drafts')
    await close()
  })

  test(`the example signs in by redirect, in ${name}`, async ({ tab }) => {
    test.slow()
    const fixture = fixtures['core-portal']
    fixture.users.find(({ username }) => username === 'jdoe').password = 'secret'
    const mock = createMock({ fixture })
    const tapis = await listen(mock)
    const vite = await createServer({
      root: 'examples/sharing-dialog',
      cacheDir: `../../node_modules/.vite-${name}`,
      define: { 'import.meta.env.VITE_TAPIS_BASE_URL': JSON.stringify(tapis.url) },
      server: { port: 0 },
      logLevel: 'warn',
    })
    const [url] = (await vite.listen()).resolvedUrls.local
    await tab.goto(`${url}login.html`)
    await tab.press('header button')
    await tab.shows('aside', 'This is a mock')
    await tab.press('[value="rclemens"]')
    await tab.shows('header button', 'Log out rclemens')
    await tab.shows('li span', /PRJ-1.*PRJ-2/)

    await tab.press('header button')
    await tab.shows('header button', 'Log in')
    await tab.press('header button')
    await tab.choose('[name="username"]', 'jdoe')
    await tab.choose('[name="password"]', 'not it')
    await tab.press('[type="submit"]')
    await tab.shows('[role="alert"]', 'Invalid')
    await tab.choose('[name="password"]', 'secret')
    await tab.press('[type="submit"]')
    await tab.shows('header button', 'Log out jdoe')
    await tab.shows('li span', /^portal.project.PRJ-1 owned by nryan$/)

    // tapis-ui names the API's own origin as its callback.
    const callback = encodeURIComponent(`${tapis.url}/#/oauth2`)
    await tab.follow(
      `${tapis.url}/v3/oauth2/authorize?client_id=ui&response_type=token&redirect_uri=${callback}`,
    )
    await tab.press('[value="nryan"]')
    await expect
      .poll(tab.url, { timeout: 20_000 })
      .toMatch(new RegExp(`^${url}#/oauth2\\?access_token=eyJ[^&]+&state=None&`))
    await Promise.all([vite.close(), tapis.close()])
  })

  test(`the example, on both APIs, in ${name}`, async ({ tab }) => {
    test.slow()
    const cacheDir = `../../node_modules/.vite-${name}`
    const vite = await createServer({
      root: 'examples/sharing-dialog',
      cacheDir,
      server: { port: 0 },
      logLevel: 'warn',
    })
    const [url] = (await vite.listen()).resolvedUrls.local
    await tab.goto(url)
    await tab.press(labelled('Share draft.txt'))
    await tab.press('dialog [type="submit"]')
    await tab.shows('dialog li span', 'asmith')

    const project = labelled('Members of portal.project.PRJ-1')
    await tab.goto(`${url}members.html`)
    await tab.press(project)
    await tab.shows('dialog li span', /^jdoe\|rclemens$/)
    await tab.press('dialog [type="submit"]')
    await tab.shows('dialog li span', /^asmith\|jdoe\|rclemens$/)
    await tab.press(labelled('Remove jdoe'))
    await tab.shows('dialog li span', /^asmith\|rclemens$/)

    await tab.goto(`${url}members.html`)
    await tab.shows('li', 'PRJ-2')
    await tab.choose('header select', 'asmith')
    await tab.shows('li span', /^portal.project.PRJ-1 owned by nryan$/)
    await tab.press(project)
    await tab.press(labelled('Remove rclemens'))
    await tab.shows('[role="alert"]', 'asmith may not share')
    await vite.close()
  })
}
