// The library: ESM and its types from tsc, and a CommonJS bundle for each entry point.
import { execFileSync } from 'node:child_process'
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)
const entries = Object.entries(require('../package.json').exports)
  .filter(([, targets]) => targets.types)
  .map(([path, targets]) => ({
    name: path === '.' ? 'index' : basename(path),
    module: targets.default.replace('./dist/', ''),
    hasPeer: 'node' in targets,
    commonJs: targets.require?.default,
  }))

export const forNode = {
  bundle: true,
  metafile: true,
  logLevel: 'warning',
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: { 'import.meta.url': '__filename' },
}

/** Resolves to esbuild's results. */
export async function buildLibrary() {
  const tsc = require.resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })
  await copyTypesForCommonJs()
  await mkdir('dist/guarded')
  for (const entry of entries.filter(({ hasPeer }) => hasPeer)) await writeGuard(entry)
  return Promise.all(entries.filter(({ commonJs }) => commonJs).map(bundleCommonJs))
}

async function copyTypesForCommonJs() {
  for (const file of await readdir('dist', { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue
    const text = await readFile(`dist/${file}`, 'utf8')
    await writeFile(
      `dist/${file.slice(0, -2)}cts`,
      text.replace(/(['"]\.[^'"]*)\.js(?=['"])/g, '$1.cjs'),
    )
  }
}

/**
 * What Node imports in place of an entry point that has a peer. A static import of a missing peer
 * would fail before any check could explain it. Bundlers and vitest get the module itself.
 */
async function writeGuard({ name, module, commonJs }) {
  const { metafile } = await build({
    entryPoints: [`dist/${module}`],
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'error',
  })
  const [{ exports }] = Object.values(metafile.outputs)
  const fallback = commonJs
    ? `process.features.require_module ? '../${module}' : '../cjs/${name}.cjs'`
    : `'../${module}'`
  await writeFile(
    `dist/guarded/${name}.js`,
    `import { createRequire } from 'node:module'
import { checkPeer } from '../src/adapters/node/peers.js'
checkPeer('${name}')
export const { ${exports.join(', ')} } = createRequire(import.meta.url)(${fallback})
`,
  )
}

/** Dependencies go inside, since Jest cannot load those that are ESM alone. */
function bundleCommonJs({ name, module, hasPeer, commonJs }) {
  const contents = hasPeer
    ? `require('./src/adapters/node/peers.js').checkPeer('${name}'); module.exports = require('./${module}')`
    : `export * from './${module}'`
  return build({
    ...forNode,
    stdin: { contents, resolveDir: '.' },
    outfile: commonJs,
    external: ['selfsigned', 'undici'],
    supported: { 'dynamic-import': false },
    inject: ['scripts/shims/text-codecs.js'],
    plugins: [latePeers],
  })
}

const late = (peer, name) => `(...rest) => require('${peer}').${name}(...rest)`
const LATE_PEERS = {
  msw: `export const http = { all: ${late('msw', 'http.all')} }`,
  '@mswjs/data': ['drop', 'factory', 'nullable', 'primaryKey']
    .map((name) => `export const ${name} = ${late('@mswjs/data', name)}`)
    .join('\n'),
}

/** These need settings of their own in Jest, so they are not loaded until they are used. */
const latePeers = {
  name: 'late-peers',
  setup(bundler) {
    bundler.onResolve({ filter: /^(msw|@mswjs\/data)$/ }, ({ path, namespace }) =>
      namespace === 'late' ? { external: true } : { path, namespace: 'late' },
    )
    bundler.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
      contents: LATE_PEERS[path],
    }))
  },
}
