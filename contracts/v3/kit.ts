import type { FileRoute } from '../../src/v3/wire.js'
import type { Case, Query, Received, Sent } from '../case.js'

// What a v3 case is given to work with.

/**
 * - `public`: the right to share a path with everyone.
 * - `outsider`: a third account, which cannot see the system.
 * - `system`: the right to change the system's own shares and permissions.
 */
export type Need = 'public' | 'outsider' | 'system'

export type V3Case = Case<Kit, Need>

export interface ApiRequest extends Sent {
  /** As in the spec, such as `/v3/files/ops/{systemId}/{path}`. */
  template: string
  /** By default the system under test. */
  system?: string
  path?: string
  username?: string
  json?: Record<string, unknown>
}

/** An answer that has been checked against the spec. */
export interface Answer extends Received {
  readonly request: ApiRequest
}

export interface Account {
  readonly name: string
  send(request: ApiRequest): Promise<Answer>
  /** Any request to a file route. */
  on(method: string, route: FileRoute, path: string, more?: Partial<ApiRequest>): Promise<Answer>
  show(path: string, username?: string): Promise<Answer>
  grant(path: string, username: string, permission: string): Promise<Answer>
  revoke(path: string, username: string): Promise<Answer>
  shares(path: string): Promise<Answer>
  share(path: string, ...users: string[]): Promise<Answer>
  unshare(path: string, ...users: string[]): Promise<Answer>
  list(path: string, query?: Query): Promise<Answer>
  download(path: string): Promise<Answer>
  upload(path: string, content?: string): Promise<Answer>
  mkdir(path: string): Promise<Answer>
  move(path: string, newPath: string): Promise<Answer>
  copy(path: string, newPath: string): Promise<Answer>
  remove(path: string): Promise<Answer>
  readonly system: {
    get(query?: Query): Promise<Answer>
    shares(): Promise<Answer>
    share(username: string): Promise<Answer>
    unshare(username: string): Promise<Answer>
    permissions(username: string): Promise<Answer>
    grant(username: string, ...permissions: string[]): Promise<Answer>
    revoke(username: string, ...permissions: string[]): Promise<Answer>
  }
}

export interface Kit {
  readonly system: string
  /** Whether everyone acts as themselves on the system's host. */
  readonly isDynamic: boolean
  /** Owns the system. */
  readonly owner: Account
  /** Sees the system, and has no access to any path that a case is given. */
  readonly grantee: Account
  readonly outsider: Account
  /** Sends no token. */
  readonly anonymous: Account
  /** Sends a token that nobody was given. */
  readonly impostor: Account
  /** A made-up username, the same for one label throughout a run. */
  nobody(label: string): string
  /** Whether only the suite can have shared a path of its own with this user. */
  controls(username: string): boolean
  /** A new directory that holds these paths. One that ends in a slash is a directory. */
  tree(...paths: string[]): Promise<string>
}

export const SOURCE = 'tapis-files and tapis-systems 1.7.0'
