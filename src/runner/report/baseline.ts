import { readFile } from 'node:fs/promises'
import { isRecord, quote, systemReason } from '../../base/values.js'
import { read, readJson } from '../../fixtures/read.js'
import type { Report } from './report.js'

const VERSION = 1

/**
 * The ids of the known failures in a baseline file.
 * @example
 * const report = await runContract({ baseline: await readBaseline('baseline.json') })
 */
export async function readBaseline(file: string): Promise<string[]> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new Error(
      `Cannot read the baseline ${file}: ${systemReason(error)}. --update-baseline makes one.`,
    )
  })
  const value = read(bytes, file, readJson, (parsed) => parsed)
  const { version, failures }: Record<string, unknown> = isRecord(value) ? value : {}
  if (
    !Array.isArray(failures) ||
    !failures.every((id) => typeof id === 'string') ||
    version === undefined
  ) {
    throw new Error(
      `${file} is not a baseline, which is {"version": ${VERSION}, "failures": [case ids]}.`,
    )
  }
  if (version !== VERSION) {
    throw new Error(`${file} has version ${quote(version)}, and this release reads ${VERSION}.`)
  }
  return failures
}

/** The run's failures. A case that gave no verdict this time keeps its place. */
export function updatedBaseline(old: readonly string[], { results }: Report): string[] {
  const ids = new Set(old)
  for (const { id, status } of results) {
    if (status === 'failed') ids.add(id)
    if (status === 'passed') ids.delete(id)
  }
  return [...ids].sort()
}

export function formatBaseline(failures: readonly string[]): string {
  return `${JSON.stringify({ version: VERSION, failures }, null, 2)}\n`
}
