import { defineConfig } from '@playwright/test'
import { pathOf } from './test/support/browsers.js'

export default defineConfig({
  testMatch: ['test/browser/*.spec.ts', 'examples/testing/*.spec.ts'],
  workers: 2,
  reporter: 'list',
  use: {
    // Set by the `wait` pattern below, before any worker reads this file.
    baseURL: process.env.MOCK_URL,
    launchOptions: { executablePath: pathOf('chromium'), args: ['--disable-quic'] },
  },
  webServer: {
    command: 'node dist/cli.cjs serve --port 0 --quiet',
    wait: { stdout: /listening on (?<mock_url>\S+)/ },
  },
})
