import type { HostCredential } from '../../v3/wire.js'
import { TapisError } from '../errors.js'
import { onUser } from '../input.js'
import type { CallOptions } from '../options.js'
import { isNothing } from '../shapes.js'
import type { V3Api } from './api.js'

/** The secrets with which Tapis logs in to a host. On a static system, `username` is its account. */
export interface V3CredentialsClient {
  /** Stores a secret once the host has accepted it, or with `skipCredentialCheck` unseen. */
  store(
    system: string,
    username: string,
    credential: HostCredential,
    options?: CallOptions & { skipCredentialCheck?: boolean },
  ): Promise<void>
  /** Whether there is a secret that the host accepts. */
  check(system: string, username: string, options?: CallOptions): Promise<boolean>
  remove(system: string, username: string, options?: CallOptions): Promise<void>
}

export function createV3CredentialsClient(api: V3Api): V3CredentialsClient {
  return {
    async store(system, username, json, options) {
      const query = { skipCredentialCheck: options?.skipCredentialCheck }
      return api.call(
        'storeCredential',
        { ...onUser(system, username, options), query, json },
        isNothing,
      )
    },
    async check(system, username, options) {
      try {
        await api.call('checkCredential', onUser(system, username, options), isNothing)
        return true
      } catch (error) {
        // A bad token is a 401 too.
        const isNo =
          error instanceof TapisError &&
          /^SYS(LIB_CRED_NOT_FOUND|API_CRED_VALID_FAIL)/.test(error.message)
        if (isNo) return false
        throw error
      }
    },
    remove: async (system, username, options) =>
      api.call('removeCredential', onUser(system, username, options), isNothing),
  }
}
