import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { Instrumenter } from '@stryker-mutator/instrumenter'
import { build } from 'esbuild'

/** These decide no request on the real service's rules. The suite never changes one of v2's roles. */
const LEFT_OUT = /generated|explain|remedy|view|warnings|guide|roles/
const TEXT_AND_DATA = ['StringLiteral', 'Regex', 'ObjectLiteral', 'ArrayDeclaration']
const QUIET = { info() {}, debug() {}, warn() {}, isDebugEnabled: () => false }

/**
 * A `createMock` that has all of Stryker's faults for one API built in. Setting `activeMutant` on
 * `switches` turns one on.
 */
export async function mutableMock(api) {
  const files = readdirSync(`src/${api}`, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !LEFT_OUT.test(name))
    .map((name) => resolve('src', api, name))
    .map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }))
  const options = { plugins: null, excludedMutations: TEXT_AND_DATA, ignorers: [] }
  const instrumented = await new Instrumenter(QUIET).instrument(files, options)

  const sources = new Map(instrumented.files.map(({ name, content }) => [name, content]))
  const withFaults = ({ path }) =>
    sources.has(path) ? { contents: sources.get(path), loader: 'ts' } : undefined
  const folder = mkdtempSync(join(tmpdir(), 'pems-mutants-'))
  const outfile = join(folder, 'mock.cjs')
  await build({
    entryPoints: ['src/index.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    logLevel: 'error',
    plugins: [{ name: 'faults', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, withFaults) }],
  })
  const { createMock } = createRequire(import.meta.url)(outfile)
  rmSync(folder, { recursive: true })

  const mutants = instrumented.mutants
    .filter(({ status }) => status !== 'Ignored')
    .map(({ id, fileName, location, replacement }) => ({
      id,
      label: `${relative('.', fileName)}:${location.start.line + 1} ${replacement.replace(/\s+/g, ' ')}`,
    }))
  return { createMock, mutants, switches: globalThis.__stryker__ }
}
