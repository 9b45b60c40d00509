import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { defineConfig } from '@playwright/test'

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, name)),
  )
  .find(existsSync)
if (!executablePath) throw new Error('The browser tests need chromium on PATH.')

export default defineConfig({
  testMatch: ['test/browser/*.spec.ts', 'examples/testing/*.spec.ts'],
  workers: 2,
  reporter: 'list',
  use: {
    // Set by the `wait` pattern below, before any worker reads this file.
    baseURL: process.env.MOCK_URL,
    launchOptions: { executablePath, args: ['--disable-quic'] },
  },
  webServer: {
    command: 'node dist/cli.cjs serve --port 0 --quiet',
    wait: { stdout: /listening on (?<mock_url>\S+)/ },
  },
})
