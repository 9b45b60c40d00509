// Builds the library, the CLI, and the console for the browser.
import { existsSync } from 'node:fs'
import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { build } from 'esbuild'
import { buildCli } from './cli.js'
import { buildLibrary } from './library.js'

// `npx tapis-pems` in a checkout runs `prepare`, which would pull dist from under a running server.
if (process.env.npm_command === 'exec' && existsSync('dist/BUNDLED-LICENSES.txt')) process.exit()

const forPage = { bundle: true, minify: true, metafile: true, logLevel: 'warning', format: 'esm' }

await rm('dist', { recursive: true, force: true })
const bundles = await Promise.all([
  buildLibrary(),
  buildCli(),
  build({
    ...forPage,
    entryPoints: { console: 'src/console/main.tsx', index: 'src/console/index.html' },
    outdir: 'dist/console',
    loader: { '.html': 'copy' },
  }),
])
// tsc gave the in-page console its types. Its code is bundled, so that an app needs no Preact.
await rm('dist/src/console', { recursive: true })
await build({
  ...forPage,
  entryPoints: ['src/console/mount.tsx'],
  outdir: 'dist/src/console',
  loader: { '.css': 'text' },
})

const inputs = bundles.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs))
const bundled = new Set(
  inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
)
const notices = [...bundled].sort().map(async (directory) => {
  const licence = (await readdir(directory)).find((name) => /^licen[cs]e/i.test(name))
  const name = directory.replace(/.*node_modules\//, '')
  return `${name}\n\n${await readFile(`${directory}/${licence}`, 'utf8')}`
})
await writeFile('dist/BUNDLED-LICENSES.txt', (await Promise.all(notices)).join('\n\n'))
