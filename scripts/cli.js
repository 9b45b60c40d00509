// The CLI, built for a quick start: Node loads one CommonJS file much faster than many modules.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmod, readFile, writeFile } from 'node:fs/promises'
import { get } from 'node:http'
import { createInterface } from 'node:readline'
import { build } from 'esbuild'
import { forNode, late } from './commonjs.js'

const bundle = (entryPoints, plugins) =>
  build({
    ...forNode,
    minify: true,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    supported: { ...forNode.supported, 'dynamic-import': false },
    plugins,
    // Only some commands need these, and load them then.
    external: ['ajv', 'yaml', 'selfsigned', 'undici'],
  })

/** Resolves to esbuild's results, which say what was bundled. */
export async function buildCli() {
  const results = await Promise.all([
    bundle({ cli: 'src/cli/main.ts', commands: 'src/cli/commands.ts' }, [withoutFormatter]),
    bundle({ serve: 'src/cli/serve-alone.ts' }, [withoutFormatter, lateBuiltIns]),
  ])
  await Promise.all(['dist/serve.cjs', 'dist/commands.cjs'].map(escapeBeyondAscii))
  await chmod('dist/cli.cjs', 0o755)
  await Promise.all([rehearseServer(), once(rehearse('--help'), 'exit')])
  return results
}

/** esbuild leaves such characters in regular expressions, and one makes a file slow to decode. */
async function escapeBeyondAscii(file) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  await writeFile(file, (await readFile(file, 'utf8')).replace(/[\x80-\uffff]/g, escaped))
}

/** jsonc-parser's formatter is not used, but would build its tables at each start. */
const withoutFormatter = {
  name: 'without-formatter',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^\.\/string-intern$/ }, async ({ path, kind, resolveDir }) => ({
      ...(await resolve(`${path}.js`, { kind, resolveDir })),
      sideEffects: false,
    })),
}

/** A plain server uses none of these, so each is loaded when one of its functions is first called. */
const lateBuiltIns = {
  name: 'late-built-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(child_process|crypto|fs\/promises|os)$/ }, ({ path, namespace }) =>
      namespace === 'late' ? { external: true } : { path, namespace: 'late' },
    )
    onLoad({ filter: /./, namespace: 'late' }, async ({ path }) => ({
      contents: Object.entries(await import(path))
        .filter(([name, value]) => typeof value === 'function' && /^[a-z]/.test(name))
        .map(([name]) => `export const ${name} = ${late(path, name)}`)
        .join('\n'),
    }))
  },
}

/** Runs the CLI, and has it save its bytecode as it ends. */
function rehearse(...args) {
  const program = "process.on('exit', require('./dist/cli.cjs').saveCodeCache)"
  const stdio = ['ignore', 'pipe', 'inherit']
  return spawn(process.execPath, ['-e', program, 'tapis-pems', ...args], { stdio })
}

/** V8 compiles only the functions that run, so the server answers a request of each API. */
async function rehearseServer() {
  const server = rehearse('serve', '--port', '0')
  const ended = once(server, 'exit')
  try {
    for await (const line of createInterface(server.stdout)) {
      const [, name, value, url] = /curl -H '(.+): (.+)' '?([^']+)/.exec(line) ?? []
      if (url) await once(get(url, { headers: { [name]: value }, agent: false }), 'response')
      if (line.includes('Console')) break
    }
  } finally {
    server.kill()
    await ended
  }
}
