// The library: ES modules from tsc, their types rolled up, and a CommonJS build of the same code.
import { execFileSync } from 'node:child_process'
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { basename, sep } from 'node:path'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { buildCommonJs } from './commonjs.js'

const require = createRequire(import.meta.url)
const DECLARATIONS = 'dist/declarations'

const entries = Object.entries(require('../package.json').exports)
  .filter(([, targets]) => targets.types)
  .map(([path, targets]) => ({
    name: path === '.' ? 'index' : basename(path),
    module: targets.default.replace('./dist/', ''),
    hasPeer: 'node' in targets,
    hasCommonJs: 'require' in targets,
  }))

/** Resolves to esbuild's result, which says what was bundled. */
export async function buildLibrary() {
  const tsc = require.resolve('typescript/bin/tsc')
  // Checking is left to `npm run typecheck`.
  const flags = ['-p', 'tsconfig.build.json', '--noCheck', '--declarationDir', DECLARATIONS]
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' })
  await rollUpTypes()
  await removeUnreached()
  await mkdir('dist/guarded')
  for (const entry of entries.filter(({ hasPeer }) => hasPeer)) await writeGuard(entry)
  return buildCommonJs(entries.filter(({ hasCommonJs }) => hasCommonJs))
}

/** tsc also writes the modules that hold only types, and those that only the CLI uses. */
async function removeUnreached() {
  // The guards load the one, and the benchmark the other.
  const others = ['src/adapters/node/peers.js', 'src/adapters/node/state-file.js']
  const modules = [...entries.map(({ module }) => module), ...others]
  const { metafile } = await build({
    entryPoints: modules.map((module) => `dist/${module}`),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    external: ['*.css'],
    metafile: true,
    write: false,
    outdir: 'dist',
    logLevel: 'error',
  })
  for (const name of await readdir('dist/src', { recursive: true })) {
    const file = `dist/src/${name.replaceAll(sep, '/')}`
    if (file.endsWith('.js') && !(file in metafile.inputs)) await rm(file)
  }
}

/** Keeps only the types that an entry point can reach, once for `import` and once for `require`. */
async function rollUpTypes() {
  const declarationOf = (module) => `${DECLARATIONS}/${module.replace(/\.js$/, '.d.ts')}`
  const bundle = await rollup({
    input: Object.fromEntries(entries.map(({ name, module }) => [name, declarationOf(module)])),
    external: (id) => /^[\w@]/.test(id) && !id.startsWith(DECLARATIONS),
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
    onwarn(warning, report) {
      // Some public types are built from private ones on purpose.
      if (!warning.message.includes('private shared type exports')) report(warning)
    },
  })
  for (const extension of ['d.ts', 'd.cts']) {
    await bundle.write({
      dir: 'dist/types',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[hash].${extension}`,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    })
  }
  await rm(DECLARATIONS, { recursive: true })
  for (const { name, hasCommonJs } of entries) {
    if (!hasCommonJs) await rm(`dist/types/${name}.d.cts`)
  }
}

/**
 * What Node imports in place of an entry point that has a peer. A static import of a missing peer
 * would fail before any check could explain it. Bundlers and vitest get the module itself.
 */
async function writeGuard({ name, module, hasCommonJs }) {
  const { metafile } = await build({
    entryPoints: [`dist/${module}`],
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'error',
  })
  const [{ exports }] = Object.values(metafile.outputs)
  const target = hasCommonJs
    ? `process.features.require_module ? '../${module}' : '../cjs/${name}.cjs'`
    : `'../${module}'`
  await writeFile(
    `dist/guarded/${name}.js`,
    `import { createRequire } from 'node:module'
import { checkPeer } from '../src/adapters/node/peers.js'
checkPeer('${name}')
export const { ${exports.join(', ')} } = createRequire(import.meta.url)(${target})
`,
  )
}
