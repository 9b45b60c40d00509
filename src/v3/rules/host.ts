import { hashOf } from '../../base/bytes.js'
import { findCredential, isDynamic, loginKeyOf } from '../../model/credentials.js'
import { joinPath, ROOT } from '../../model/path.js'
import { DEFAULT_SETTINGS } from '../../model/settings.js'
import type { Store } from '../../model/store.js'
import { v3Of } from '../../model/v3-block.js'
import type { System } from '../../model/world.js'
import type { Scope } from './access.js'

// The storage host behind a system.

export const GROUP_ID = 1000

export type Login = 'works' | 'missing' | 'refused'

/** What becomes of Tapis's attempt to log in to the host for this user. */
export function loginOf({ store, system }: Scope, username: string): Login {
  const credential = findCredential(store, system, loginKeyOf(system, username))
  if (!credential) return 'missing'
  return credential.isAccepted ? 'works' : 'refused'
}

/** The account on the host as which this user's requests run. */
export function accountOf(system: System, username: string): string {
  const { effectiveUserId, loginUsers } = v3Of(system)
  return isDynamic(system) ? (loginUsers.get(username) ?? username) : effectiveUserId
}

/** The environment of an account on the host. */
export function variablesOf(account: string): ReadonlyMap<string, string> {
  return new Map([
    ['HOME', `/home/${account}`],
    ['USER', account],
    ['WORK', `/work/${account}`],
    ['SCRATCH', `/scratch/${account}`],
  ])
}

export function isKnownToHost(store: Store, name: string): boolean {
  if (store.user(name) || name === 'root' || /^\d{1,9}$/.test(name)) return true
  return [...store.systems()].some((system) => {
    const { effectiveUserId, loginUsers } = v3Of(system)
    return effectiveUserId === name || [...loginUsers.values()].includes(name)
  })
}

/** The fixture's `uid`, or else a number that is the same in every run. */
export function userIdOf(store: Store, username: string): number {
  return store.user(username)?.details.uid ?? 800_000 + Number(hashOf(username) % 100_000n)
}

export function absolutePathOf(system: System, path: string): string {
  const { rootDir = DEFAULT_SETTINGS.rootDir } = v3Of(system).settings
  return path === ROOT ? rootDir : joinPath(rootDir, path.slice(1))
}

/** Whether a credential is stored, even one that the host would refuse. */
export function hasCredential(scope: Scope, username: string): boolean {
  return loginOf(scope, username) !== 'missing'
}
