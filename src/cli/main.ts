#!/usr/bin/env node
// Runs one of the CLI's two bundles. Compiling it would take much of a start, so this uses the
// bytecode that the build has saved, if the same release of Node ran the build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

// `serve` is also built alone, so that a server need not wait for the other commands to load.
const bundle = join(__dirname, process.argv[2] === 'serve' ? 'serve.cjs' : 'commands.cjs')
const cache = `${bundle}.${process.version}-${process.arch}.cache`

export const script = new Script(`(function (require, __filename) {${readFileSync(bundle)}\n})`, {
  filename: bundle,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
})
script.runInThisContext()(require, bundle)

/** For the build: saves the bytecode of every function that has run so far. */
export function saveCodeCache(): void {
  writeFileSync(cache, script.createCachedData())
}
