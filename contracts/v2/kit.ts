import type { Permission } from '../../src/v2/wire.js'
import type { Case, Query, Received, Sent } from '../case.js'

// What a v2 case is given to work with.

export type ContractProfile = 'guide' | 'service'

/**
 * - `files`: items of its own, so the media routes.
 * - `wipe`: the right to clear everyone's grants on its items.
 * - `stranger`: a third account.
 * - `public`: the right to give access to `public`, `world` or `*`.
 */
export type Need = 'files' | 'wipe' | 'stranger' | 'public'

/** One rule of v2, with the requests that check it. */
export type ContractCase = Case<Kit, Need>

export interface ApiRequest extends Sent {
  route: 'pems' | 'listings' | 'media' | 'download' | 'history' | 'profiles' | 'systems'
  /** An item's path, a username for `profiles`, or an id for `systems`. */
  path: string
  /** What to send in place of the encoded path. */
  spelling?: string
  /** By default the system under test. `null` leaves the system out of the URL. */
  system?: string | null
}

/** An answer that has been checked against the spec. */
export interface Answer extends Received {
  readonly request: ApiRequest
}

export interface Account {
  readonly name: string
  send(request: ApiRequest): Promise<Answer>
  list(path: string, query?: Query): Promise<Answer>
  /** Posts a JSON object, or else the text as it is. */
  post(path: string, body: object | string, contentType?: string): Promise<Answer>
  grant(
    path: string,
    username: string,
    permission: Permission,
    recursive?: boolean,
  ): Promise<Answer>
  drop(path: string, query?: Query): Promise<Answer>
  browse(path: string, query?: Query): Promise<Answer>
  download(path: string): Promise<Answer>
  /** Resolves once an accepted upload can be listed. */
  upload(directory: string, name: string, content?: string): Promise<Answer>
  mkdir(directory: string, path: string): Promise<Answer>
  put(path: string, action: 'move' | 'copy' | 'rename', to: string): Promise<Answer>
  remove(path: string): Promise<Answer>
}

export interface Kit {
  /** The rules to hold the server to. */
  readonly profile: ContractProfile
  /** Whether the server wraps its successes, whichever rules it is held to. */
  readonly enveloped: boolean
  readonly system: string
  readonly owner: Account
  readonly grantee: Account
  readonly stranger: Account
  /** Sends no token. */
  readonly anonymous: Account
  /** Sends a token that nobody was given. */
  readonly impostor: Account
  /** A made-up username, the same for one label throughout a run. Names sort as their labels do. */
  nobody(label: string): string
  /** Whether only the suite can have given this user a grant. */
  controls(username: string): boolean
  /** A file of the owner's that the grantee has no access to. */
  file(): Promise<string>
  /** A directory of the same kind. */
  directory(): Promise<string>
  /** A directory, and a file somewhere below it. */
  nested(): Promise<{ directory: string; file: string }>
  /** A new directory that holds these paths. One that ends in a slash is a directory. */
  tree(...paths: string[]): Promise<string>
  /** Skips the case, with this reason, if the server will not store these items. A wrong answer still fails. */
  skipUnless(reason: string, make: () => Promise<string>): Promise<string>
  /** Asks again until the test passes or time runs out, for what the server does asynchronously. */
  until(ask: () => Promise<Answer>, test: (answer: Answer) => boolean): Promise<Answer>
}

export const SOURCES = {
  permissions: 'Guide: File permissions',
  listing: 'Guide: Listing all permissions',
  oneUser: 'Guide: List permissions for a specific user',
  granting: 'Guide: Grant permissions',
  revoking: 'Guide: Delete single user permissions',
  dropping: 'Guide: Deleting all permissions',
  recursion: 'Guide: Recursive operations',
  service: "The service's behaviour",
}
