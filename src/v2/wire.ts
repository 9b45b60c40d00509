import type { components } from './generated.js'

type Schemas = components['schemas']

/** The name of a v2 permission, such as `READ_WRITE`. */
export type Permission = Schemas['Permission']
export type PermissionAlias = Schemas['PermissionAlias']
/** The three bits of a v2 permission. */
export type Access = Schemas['Access']
/** One user's permission on an item, in v2. */
export type Entry = Schemas['Entry']
/** The short entry with which the `guide` profile answers `?username=`. */
export type UserSummary = Schemas['UserSummary']
/** The body of a v2 grant or revoke. */
export type GrantRequest = Schemas['GrantRequest']
/** An entry of a v2 listing. */
export type FileInfo = Schemas['FileInfo']
/** v2's answer to an upload, a mkdir, a move, a copy or a rename. */
export type FileRecord = Schemas['FileRecord']
/** Something that happened to an item, in v2. */
export type HistoryEvent = Schemas['HistoryEvent']
/** A v2 system, as a list shows it. */
export type SystemSummary = Schemas['SystemSummary']
/** A v2 system, with its owner and its storage. */
export type SystemDetails = Schemas['SystemDetails']
/** The name of a role on a v2 system. */
export type SystemRole = Schemas['SystemRole']
/** One user's role on a v2 system. */
export type RoleEntry = Schemas['RoleEntry']
/** A user, as v2 describes one. */
export type UserProfile = Schemas['UserProfile']
export type Token = Schemas['Token']
export type TokenError = Schemas['TokenError']
export type Envelope = Schemas['Envelope']
export type ErrorBody = Schemas['Error']
export type GatewayFault = Schemas['GatewayFault']

export const API_VERSION = '2.2.27'

export function errorBody(message: string): ErrorBody {
  return { status: 'error', message, version: API_VERSION }
}

export const PATHS_START_AT_HOME =
  "Paths start at the system's home directory, so if that is /home, write /NAME for /home/NAME."
