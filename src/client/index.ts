import { bearerHeader } from '../http/tokens.js'
import { type Target, toAddress } from './address.js'
import type { CallOptions, ClientOptions } from './options.js'
import { createTransport } from './transport.js'
import { createFilesClient, type FilesClient } from './v2/files.js'
import {
  createPermissionsClient,
  type PermissionsClient,
  type Recursion,
} from './v2/permissions.js'
import { createProfilesClient, type ProfilesClient } from './v2/profiles.js'
import type { V2Transport } from './v2/routes.js'
import { createSystemsClient, type SystemsClient } from './v2/systems.js'
import { type DropReport, dropThoroughly } from './v2/thorough-drop.js'
import { type TreeItem, type Walker, walkTree } from './v2/tree.js'

export { nameOfFlags as permissionName, PERMISSIONS } from '../model/permission.js'
export type {
  Access,
  Entry,
  FileInfo,
  FileRecord,
  HistoryEvent,
  Permission,
  RoleEntry,
  SystemDetails,
  SystemRole,
  SystemSummary,
  UserProfile,
} from '../v2/wire.js'
export type { Address, Target } from './address.js'
export { ConnectionError, TapisError } from './errors.js'
export type { CallOptions, ClientOptions, FileContent, Page } from './options.js'
export type { DropReport, Leftover } from './v2/thorough-drop.js'
export type { TreeItem } from './v2/tree.js'

export interface Client extends Omit<PermissionsClient, 'drop'> {
  /** Clears the whole tree user by user, checks, and reports what it could not clear. */
  drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  /** Sends one DELETE, which the real service does not always carry out in full. */
  drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  /** Who has what on each item of a tree. */
  tree(target: Target, options?: CallOptions): Promise<TreeItem[]>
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
  const api: V2Transport = createTransport(options, bearerHeader)
  const permissions = createPermissionsClient(api)
  const files = createFilesClient(api)
  const profiles = createProfilesClient(api)

  /** For work that takes many requests, which one signal stops. */
  const walker = ({ signal }: CallOptions = {}): Walker => {
    const stoppable: V2Transport = {
      result: (call, isExpected) => api.result({ ...call, signal }, isExpected),
      blob: (call) => api.blob({ ...call, signal }),
    }
    return { permissions: createPermissionsClient(stoppable), files: createFilesClient(stoppable) }
  }

  function drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  function drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  async function drop(target: Target, how: Recursion & { thorough?: boolean } = {}) {
    if (!how.thorough) return permissions.drop(target, how).then(() => undefined)
    const address = toAddress(target)
    return dropThoroughly(walker(how), address, (await profiles.me(how)).username)
  }

  const tree: Client['tree'] = async (target, how) => walkTree(walker(how), toAddress(target))
  return { ...permissions, drop, tree, files, systems: createSystemsClient(api), profiles }
}
