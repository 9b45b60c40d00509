import { type Target, toAddress } from './address.js'
import {
  createFilesClient,
  createProfilesClient,
  type FilesClient,
  type ProfilesClient,
} from './neighbours.js'
import { createPermissionsClient, type PermissionsClient, type Recursion } from './permissions.js'
import { type DropReport, dropThoroughly } from './thorough-drop.js'
import { type ClientOptions, createApi } from './transport.js'
import { type TreeItem, walkTree } from './tree.js'

export { nameOfFlags as permissionName, PERMISSIONS } from '../model/permission.js'
export type { Access, Entry, FileInfo, FileRecord, Permission, UserProfile } from '../v2/wire.js'
export type { Address, Target } from './address.js'
export { ConnectionError, TapisError } from './errors.js'
export type { DropReport, Leftover } from './thorough-drop.js'
export type { ClientOptions, Page } from './transport.js'
export type { TreeItem } from './tree.js'

export interface Client extends Omit<PermissionsClient, 'drop'> {
  /** Clears the whole tree user by user, checks, and reports what it could not clear. */
  drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  /** Sends one DELETE, which the real service does not always carry out in full. */
  drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  /** Who has what on each item of a tree. */
  tree(target: Target): Promise<TreeItem[]>
  files: FilesClient
  profiles: ProfilesClient
}

/**
 * A typed client for either profile. A refusal throws `TapisError`, and silence `ConnectionError`.
 * @example
 * const client = createClient({ baseUrl: 'http://127.0.0.1:4020', token: 'nryan-token' })
 * await client.grant('agave://api.tacc.cloud/nryan/directory', 'rclemens', 'READ', { recursive: true })
 */
export function createClient(options: ClientOptions): Client {
  const api = createApi(options)
  const permissions = createPermissionsClient(api)
  const files = createFilesClient(api)
  const profiles = createProfilesClient(api)

  function drop(target: Target, options: Recursion & { thorough: true }): Promise<DropReport>
  function drop(
    target: Target,
    options?: Recursion & { thorough?: boolean },
  ): Promise<DropReport | undefined>
  async function drop(target: Target, how: Recursion & { thorough?: boolean } = {}) {
    if (!how.thorough) return permissions.drop(target, how).then(() => undefined)
    const address = toAddress(target)
    return dropThoroughly({ permissions, files }, address, (await profiles.me()).username)
  }

  const tree = async (target: Target) => walkTree({ permissions, files }, toAddress(target))
  return { ...permissions, drop, tree, files, profiles }
}
