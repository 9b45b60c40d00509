import { sortedBy } from '../base/values.js'
import { DYNAMIC_USER } from './rows.js'
import type { Store } from './store.js'
import { authnMethodOf, v3Of } from './v3-block.js'
import type { Credential, System } from './world.js'

type Users = Pick<Store, 'user' | 'users'>

/** What a credential is stored under. */
export type CredentialKey = Omit<Credential, 'isAccepted'>

export function isDynamic(system: System): boolean {
  return v3Of(system).effectiveUserId === DYNAMIC_USER
}

/** The credential with which a user's file requests log in to the host. */
export function loginKeyOf(system: System, username: string): CredentialKey {
  const method = authnMethodOf(system)
  if (isDynamic(system)) return { username, method, isDynamic: true }
  return { username: v3Of(system).effectiveUserId, method, isDynamic: false }
}

export function isSameKey(a: CredentialKey, b: CredentialKey): boolean {
  return a.username === b.username && a.method === b.method && a.isDynamic === b.isDynamic
}

export function findCredential(
  store: Users,
  system: System,
  key: CredentialKey,
): Credential | undefined {
  const { credentials } = v3Of(system)
  if (credentials) return credentials.find((each) => isSameKey(each, key))
  // The same answer as `usualCredentials` gives, without making one for every user.
  const isUsual = isSameKey(key, loginKeyOf(system, key.username))
  const hasHolder = !key.isDynamic || store.user(key.username) !== undefined
  return isUsual && hasHolder ? { ...key, isAccepted: true } : undefined
}

export function credentialsOf(store: Users, system: System): readonly Credential[] {
  return v3Of(system).credentials ?? usualCredentials(store, system)
}

/** What a system's block stores for these credentials: nothing if they are the usual ones. */
export function credentialsToStore(
  store: Users,
  system: System,
  credentials: readonly Credential[],
): Credential[] | undefined {
  const sorted = inKeyOrder(credentials)
  const usual = inKeyOrder(usualCredentials(store, system))
  const isUsual =
    sorted.length === usual.length &&
    usual.every((key, index) => sorted[index]?.isAccepted && isSameKey(key, sorted[index]))
  return isUsual ? undefined : sorted
}

export function inKeyOrder(credentials: readonly Credential[]): Credential[] {
  return sortedBy(credentials, (each) => `${each.username}\0${each.method}\0${each.isDynamic}`)
}

/** A working one for a static system's account, or for each user of a dynamic system. */
function usualCredentials(store: Users, system: System): Credential[] {
  const holders = isDynamic(system) ? [...store.users()] : [{ username: system.owner }]
  return holders.map(({ username }) => ({ ...loginKeyOf(system, username), isAccepted: true }))
}
