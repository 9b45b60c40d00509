// tsc builds the library. The CLI is bundled, because loading its dependencies file by file would
// double its start-up time; so is the console, which a browser loads.
import { execFileSync } from 'node:child_process'
import { chmod, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { build } from 'esbuild'

await rm('dist', { recursive: true, force: true })
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })

const shared = { bundle: true, format: 'esm', metafile: true, logLevel: 'warning' }
const bundles = await Promise.all([
  build({
    ...shared,
    entryPoints: ['src/cli/main.ts'],
    outdir: 'dist/cli',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    splitting: true,
    // Only some commands need these, and load them then.
    external: ['ajv', 'yaml', 'selfsigned'],
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'\nconst require = makeRequire(import.meta.url)",
    },
  }),
  build({
    ...shared,
    entryPoints: { console: 'src/console/main.tsx', index: 'src/console/index.html' },
    outdir: 'dist/console',
    loader: { '.html': 'copy' },
    minify: true,
  }),
])
await chmod('dist/cli/main.js', 0o755)

const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))
const bundled = new Set(
  inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
)
const notices = [...bundled].sort().map(async (directory) => {
  const licence = (await readdir(directory)).find((name) => /^licen[cs]e/i.test(name))
  const name = directory.replace(/.*node_modules\//, '')
  return `${name}\n\n${await readFile(`${directory}/${licence}`, 'utf8')}`
})
await writeFile('dist/BUNDLED-LICENSES.txt', (await Promise.all(notices)).join('\n\n'))
