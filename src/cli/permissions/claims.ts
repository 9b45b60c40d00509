import { isOneSegment } from '../../base/url.js'
import { quote } from '../../base/values.js'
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

interface WithProfiles {
  profiles: { me(): Promise<{ username: string }>; get(username: string): Promise<unknown> }
}

/** Tapis takes any name, so a misspelt one would look like a success. A former user can still hold grants. */
export async function warnIfUnknown({ profiles }: WithProfiles, username: string): Promise<void> {
  if (!isOneSegment(username)) return
  const profile = await orItemError(profiles.get(username))
  if (profile instanceof TapisError) {
    complain(`warning: the tenant gave no profile for ${quote(username)}. Check the spelling.`)
  }
}

/** A change can cost the caller the right to see what came of it, which does not make it a refusal. */
export async function readBack(report: () => Promise<void>): Promise<void> {
  const failure = await orItemError(report())
  if (failure instanceof TapisError) {
    complain(
      `warning: the server took the change, but nothing could be checked: ${failure.message}`,
    )
  }
}

/** A command's last words: what it checked, and what it did not. */
export async function sayChecked(
  { profiles }: WithProfiles,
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
