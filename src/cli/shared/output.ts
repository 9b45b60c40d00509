import { printable } from '../../base/terminal.js'
import { messageOf } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'

export const EXIT = { refused: 1, couldNotRun: 2 }

export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

export function complain(text: string): void {
  process.stderr.write(`${printable(text)}\n`)
}

/** A fixture's error has a line for each mistake. */
export function complainOf(error: unknown): void {
  const messages = error instanceof FixtureError ? error.lines : [messageOf(error)]
  for (const message of messages) complain(`error: ${message}`)
}
