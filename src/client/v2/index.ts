import { bearerHeader } from '../../http/tokens.js'
import { type Target, toAddress } from '../../model/address.js'
import type { CallOptions, ClientOptions } from '../options.js'
import { createTransport, withSignal } from '../transport.js'
import { bindV2 } from './api.js'
import { createFilesClient, type FilesClient } from './files.js'
import { createPermissionsClient, type PermissionsClient, type Recursion } from './permissions.js'
import { createProfilesClient, type ProfilesClient } from './profiles.js'
import { type DropReport, dropThoroughly } from './removals.js'
import { type BasicCalls, findItems, recordFirst, survey, type TreeItem } from './survey.js'
import { createSystemsClient, type SystemsClient } from './systems.js'

/** The calls of Tapis v2. Those for permissions are at the top level. */
export interface Client extends Omit<PermissionsClient, 'drop'> {
  /** Clears the whole tree user by user, checks, and reports what it could not clear. */
  drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  /** Sends one DELETE, which the real service does not always carry out in full. */
  drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  /** Who has what on each item of a tree. It asks about `users`, and all whom the server names. */
  tree(target: Target, options?: CallOptions & { users?: readonly string[] }): Promise<TreeItem[]>
  files: FilesClient
  systems: SystemsClient
  profiles: ProfilesClient
}

/**
 * A typed client for either profile. A refusal throws `TapisError`, and silence `ConnectionError`.
 * @example
 * const client = createClient({ baseUrl: 'http://127.0.0.1:4020', token: 'nryan-token' })
 * await client.grant('agave://api.tacc.cloud/nryan/directory', 'rclemens', 'READ', { recursive: true })
 */
export function createClient(options: ClientOptions): Client {
  const transport = createTransport(options, bearerHeader)
  const api = bindV2(transport)
  const permissions = createPermissionsClient(api)
  const files = createFilesClient(api)
  const profiles = createProfilesClient(api)

  function drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  function drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  async function drop(target: Target, how: Recursion & { thorough?: boolean } = {}) {
    if (!how.thorough) {
      await permissions.drop(target, how)
      return undefined
    }
    const address = toAddress(target)
    const { username } = await profiles.me(how)
    return dropThoroughly(createBasicCalls(options, how), address, username)
  }

  /** Both requests carry one token, since the listing's record must be the asker's. */
  async function afterListing(target: Target, how?: CallOptions): Promise<PermissionsClient> {
    const token = typeof options.token === 'function' ? await options.token() : options.token
    const asOneUser = bindV2(createTransport({ ...options, token }, bearerHeader))
    await recordFirst(createFilesClient(asOneUser), target, how)
    return createPermissionsClient(asOneUser)
  }

  const tree: Client['tree'] = async (target, how) => {
    const [calls, top] = [createBasicCalls(options, how), toAddress(target)]
    return (await survey(calls, top.system, await findItems(calls, top), how?.users)).items
  }
  return {
    ...permissions,
    list: async (target, how) => (await afterListing(target, how)).list(target, how),
    show: async (target, username, how) =>
      (await afterListing(target, how)).show(target, username, how),
    summary: async (target, username, how) =>
      (await afterListing(target, how)).summary(target, username, how),
    drop,
    tree,
    files,
    systems: createSystemsClient(api),
    profiles,
  }
}

/** One request for each call, all of which the signal stops. */
export function createBasicCalls(options: ClientOptions, how?: CallOptions): BasicCalls {
  const api = bindV2(withSignal(createTransport(options, bearerHeader), how))
  return {
    permissions: createPermissionsClient(api),
    files: createFilesClient(api),
    systems: createSystemsClient(api),
  }
}
