import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer from 'puppeteer-core'

const COMMANDS = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  firefox: ['firefox-esr', 'firefox'],
}

export const BROWSERS = Object.keys(COMMANDS)

export function pathOf(browser) {
  const found = COMMANDS[browser]
    .flatMap((name) =>
      (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, name)),
    )
    .find(existsSync)
  if (!found) throw new Error(`The browser tests need ${COMMANDS[browser][0]} on PATH.`)
  return found
}

/** Playwright cannot drive a stock Firefox, so what runs in both browsers uses Puppeteer. */
export function launch(browser) {
  const executablePath = pathOf(browser)
  if (browser === 'firefox') return puppeteer.launch({ browser, executablePath })
  const args = ['--disable-quic', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]
  return puppeteer.launch({ executablePath, args })
}
