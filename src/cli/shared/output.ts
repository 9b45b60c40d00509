import { errorLines } from '../../adapters/node/open-fixture.js'
import { printable } from '../../base/terminal.js'

export const EXIT = { refused: 1, couldNotRun: 2 }

export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

export function complain(text: string): void {
  process.stderr.write(`${printable(text)}\n`)
}

export function complainOf(error: unknown): void {
  for (const line of errorLines(error)) complain(line)
}
