import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs the kit once, for all the package tests. */
export default function setup({ provide }) {
  const sandbox = mkdtempSync(join(tmpdir(), 'pems-package-'))
  const output = execFileSync('npm', ['pack', '--silent', '--pack-destination', sandbox], {
    encoding: 'utf8',
  })
  provide('sandbox', sandbox)
  provide('tarball', join(sandbox, output.trim().split('\n').at(-1)))
  return () => rmSync(sandbox, { recursive: true, force: true })
}
