// The CommonJS build. Its entry points share their code, so a program that requires several holds
// one core. Dependencies go inside, since Jest cannot load those that are ES modules alone.
import { mkdir, writeFile } from 'node:fs/promises'
import { build, transform } from 'esbuild'

export const forNode = {
  bundle: true,
  metafile: true,
  logLevel: 'warning',
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  // Node has these. Left to itself, esbuild would have each use of one construct a new RegExp.
  supported: { 'regexp-unicode-property-escapes': true },
  mainFields: ['module', 'main'],
  define: { 'import.meta.url': '__filename' },
}

export async function buildCommonJs(entries) {
  // esbuild can split only ES modules, so each piece is converted afterwards.
  const result = await build({
    ...forNode,
    format: 'esm',
    splitting: true,
    write: false,
    entryPoints: Object.fromEntries(entries.map(({ name }) => [name, `entry:${name}`])),
    outdir: 'dist/cjs',
    outExtension: { '.js': '.cjs' },
    chunkNames: 'shared-[hash]',
    external: ['selfsigned', 'undici'],
    inject: ['scripts/shims/text-codecs.js'],
    plugins: [entryPoints(entries), latePeers],
  })
  await mkdir('dist/cjs')
  for (const { path, text } of result.outputFiles) {
    const options = { format: 'cjs', platform: 'node', supported: { 'dynamic-import': false } }
    await writeFile(path, (await transform(text, options)).code)
  }
  return result
}

/** Each entry point's own exports, after the check of its peer if it has one. */
function entryPoints(entries) {
  return {
    name: 'entry-points',
    setup(bundler) {
      bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path, namespace: 'entry' }))
      bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
        const { name, module, hasPeer } = entries.find((entry) => path === `entry:${entry.name}`)
        const check = `import { checkPeer } from './src/adapters/node/peers.js'; checkPeer('${name}')`
        return { contents: `export * from './${module}'; ${hasPeer ? check : ''}`, resolveDir: '.' }
      })
    },
  }
}

/** The source of a function that loads its module only when it is called. */
export const late = (module, name) => `(...rest) => require('${module}').${name}(...rest)`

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
