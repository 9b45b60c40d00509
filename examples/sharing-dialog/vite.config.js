import { copyFileSync, mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig } from 'vite'

// What `npx msw init public` does, done afresh so that the worker matches the installed msw.
const publicDir = `${import.meta.dirname}/public`
mkdirSync(publicDir, { recursive: true })
copyFileSync(
  createRequire(import.meta.url).resolve('msw/mockServiceWorker.js'),
  `${publicDir}/mockServiceWorker.js`,
)

export default defineConfig({
  server: { host: '127.0.0.1' },
  build: {
    rollupOptions: {
      input: ['index.html', 'members.html', 'login.html'].map(
        (page) => `${import.meta.dirname}/${page}`,
      ),
    },
  },
})
