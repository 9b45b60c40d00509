import type { OperationId } from '../../src/v3/operations.js'
import type { Case, Query, Received, Sent } from '../case.js'

// What a v3 case is given to work with.

/**
 * - `public`: the right to share a path with everyone, or by a link.
 * - `outsider`: a third account, which cannot see the system.
 * - `system`: the right to change the system's own shares and permissions.
 */
export type Need = 'public' | 'outsider' | 'system'

/** One rule of v3, with the requests that check it. */
export type V3Case = Case<Kit, Need>

export interface ApiRequest extends Omit<Sent, 'method'> {
  operation: OperationId
  /** What to send in place of the operation's path template. */
  template?: string
  /** By default the system under test. */
  system?: string
  path?: string
  username?: string
  /** A link's id. */
  id?: string
  /** A permission on the system, where the URL has one. */
  permission?: string
  json?: Record<string, unknown>
}

/** An answer that has been checked against the spec. */
export interface Answer extends Received {
  readonly request: ApiRequest & { method: string; template: string }
}

export interface Account {
  readonly name: string
  /** Sends any request. The members below are short forms of it. */
  call(operation: OperationId, input?: Omit<ApiRequest, 'operation'>): Promise<Answer>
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
  /** Lets time pass, for what expires. */
  wait(ms: number): Promise<void>
  /** A new directory that holds these paths. One that ends in a slash is a directory. */
  tree(...paths: string[]): Promise<string>
}

export const SOURCE = 'tapis-files and tapis-systems 1.7.0'
