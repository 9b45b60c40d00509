import type { Bytes } from '../base/bytes.js'
import { LIMITS } from '../base/limits.js'
import { isWellFormed } from '../base/values.js'
import type { Acl } from './acl.js'
import type { Links } from './links.js'
import type { Bits } from './permission.js'
import type { Rows } from './rows.js'
import type { AuthnMethod, SystemSettings } from './settings.js'

export const ROLES = ['GUEST', 'USER', 'ADMIN', 'OWNER'] as const
export type Role = (typeof ROLES)[number]

export interface PersonalDetails {
  /** The given name that profiles show. */
  first_name?: string
  /** The family name that profiles show. */
  last_name?: string
  /** The whole name that profiles show. */
  full_name?: string
  /** The address that profiles show. */
  email?: string
  /** The number that profiles show. */
  phone?: string
  /** The mobile number that profiles show. */
  mobile_phone?: string
  /** The account's status that profiles show. It has no effect on access. */
  status?: string
  /** The numeric id that profiles show. */
  uid?: number
  /** When the account was made, as profiles show it. */
  create_time?: string
}

export interface User {
  readonly username: string
  readonly token: string
  readonly password: string | undefined
  readonly admin: boolean
  readonly details: PersonalDetails
}

export interface System {
  readonly id: string
  readonly owner: string
  readonly public: boolean
  readonly default: boolean
  readonly roles: ReadonlyMap<string, Role>
  /** Absent until a fixture or a first v3 change gives the system one. See `v3Of`. */
  readonly v3: V3Block | undefined
}

export interface V3Block {
  readonly effectiveUserId: string
  readonly enabled: boolean
  readonly deleted: boolean
  /** Whether the host's modes and ACLs decide too, after Tapis's own checks. */
  readonly hostEnforces: boolean
  readonly settings: Readonly<SystemSettings>
  /** Absent while they are the usual ones. See `credentialsOf`. */
  readonly credentials?: readonly Credential[]
  /** On a dynamic system, the users whose name on the host is another. */
  readonly loginUsers: ReadonlyMap<string, string>
  readonly createdAt?: number
  readonly updatedAt?: number
  /** As they were at the start. The store has the current ones. */
  readonly rows: Rows
}

/** That a secret for the host is stored. The secret itself is never kept. */
export interface Credential {
  readonly username: string
  readonly method: AuthnMethod
  /** Whether the system was dynamic when it was stored. It counts only while that is so again. */
  readonly isDynamic: boolean
  readonly isAccepted: boolean
}

/** What a user has on an item: stored there, or worked out by a profile's rules. */
export interface Grant {
  readonly username: string
  readonly bits: Bits
  readonly recursive: boolean
}

/** Items are never changed, only replaced, so that any number of stores can share them. */
export interface Item {
  readonly system: string
  readonly path: string
  readonly type: 'file' | 'dir'
  readonly owner: string
  readonly content: Bytes
  /** Sorted by `inOrder`, so that one among thousands is quick to find. */
  readonly grants: readonly Grant[]
  /** What a fixture says that listings show. New content ends it. */
  readonly stat: Stat | undefined
  /** When a request last wrote it, or changed what a directory holds. */
  readonly writtenAt: number | undefined
  /** Absent while it is the usual one. */
  readonly acl: Acl | undefined
}

export interface Stat {
  readonly lastModified?: string
  readonly size?: number
}

export interface Size {
  readonly items: number
  readonly bytes: number
  readonly rows: number
  readonly systems: number
  readonly links: number
}

export interface TreeNode {
  item: Item
  /** Sorted by `byName`. */
  readonly children: readonly TreeNode[]
  /** A number of the node's own within its world, counting from 0. */
  readonly slot: number
}

/** A system's nodes by path. */
export type Tree = ReadonlyMap<string, TreeNode>

/** A fixed answer for a route that the mock lacks. */
export type Stub = {
  /** The HTTP method that it answers. */
  method: string
  /** Without a query. `*` is any text. */
  path: string
  /** The answer's status. By default, 200. */
  status?: number
  /** The whole body. */
  json?: unknown
}

export const DEFAULT_TENANT = 'tacc'

/** A fixture, checked and indexed. It is read-only. */
export interface World {
  readonly tenant: string
  readonly stubs: readonly Stub[]
  readonly users: ReadonlyMap<string, User>
  readonly usersByToken: ReadonlyMap<string, User>
  readonly systems: ReadonlyMap<string, System>
  readonly trees: ReadonlyMap<string, Tree>
  readonly links: Links
  readonly size: Size
  readonly weight: number
}

export const NO_CONTENT: Bytes = new Uint8Array(0)

/** The date of whatever has no date of its own. */
export const FIXED_TIME = '2018-08-17T13:58:30.000-05:00'

/** In milliseconds. */
export function modifiedAt({ writtenAt, stat }: Item): number {
  return writtenAt ?? Date.parse(stat?.lastModified ?? FIXED_TIME)
}

export function sizeOf({ stat, type, content }: Item): number {
  const usualSize = type === 'dir' ? 4096 : content.length
  return stat?.size ?? usualSize
}

export function defaultToken(username: string): string {
  // A header cannot carry other characters.
  return `${username.replace(/[^ -~]|^ /gu, encodeURIComponent)}-token`
}

/** Why nobody can have this name, if that is so. */
export function usernameProblem(username: string): string | undefined {
  if (username === '') return 'is empty'
  if (username.length > LIMITS.usernameLength && [...username].length > LIMITS.usernameLength) {
    return `is longer than ${LIMITS.usernameLength} characters`
  }
  return isWellFormed(username) ? undefined : 'holds a broken character'
}

/** A user with no password takes any. */
export function isPasswordOf(user: User, password: unknown): boolean {
  return user.password === undefined || user.password === password
}

export function emailOf({ username, details }: User): string {
  return details.email ?? `${username}@example.com`
}
