import { orItemError, TapisError } from '../../client/errors.js'
import type { Watched } from '../../client/progress.js'
import { complain } from '../shared/output.js'

// What a command says on standard error, while it works and when it is done.

export const BELOW = 'what is below the item (tree shows that)'
export const BELOW_AFTER_CHANGE = 'what is below the item (--recursive covers that)'

const PROGRESS_EVERY_MS = 2000

export function showProgress(): Watched['onProgress'] {
  let lastShown = Date.now()
  return (step, done, total) => {
    if (Date.now() - lastShown < PROGRESS_EVERY_MS) return
    lastShown = Date.now()
    complain(
      `${step}: ${total === undefined ? counted(done, 'item') : `${done} of ${counted(total, 'item')}`}`,
    )
  }
}

/** A command's last words: what it checked, and what it did not. */
export async function sayChecked(
  { profiles }: { profiles: { me(): Promise<{ username: string }> } },
  checked: { users: number; items: number },
  notChecked: readonly string[],
): Promise<void> {
  const caller = await orItemError(profiles.me())
  const as = caller instanceof TapisError ? '' : `, as ${caller.username}`
  complain(
    `Checked ${counted(checked.users, 'user')} on ${counted(checked.items, 'item')}${as}. Not checked:`,
  )
  for (const each of notChecked) complain(`- ${each}`)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
