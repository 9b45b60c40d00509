import type { components } from './generated.js'

type Schemas = components['schemas']

/** What a user's grants give on a v3 path. */
export type FilePermission = Schemas['FilePermission']
/** An entry of a v3 listing. */
export type FileEntry = Schemas['FileEntry']
/** Whom a v3 path and its parents are shared with. */
export type ShareInfo = Schemas['ShareInfo']
/** Whom a whole v3 system is shared with. */
export type SystemShares = Schemas['SystemShares']
/** A v3 system with all its attributes. */
export type TapisSystem = Schemas['TapisSystem']
export type SelectedSystem = Schemas['SelectedSystem']
export type ListMetadata = Schemas['ListMetadata']
export type IssuedTokens = Schemas['IssuedTokens']
/** A user, as v3's sign-in service describes one. */
export type V3Profile = Schemas['Profile']
/** A PostIt: a URL with which anyone can download a path as its maker. */
export type V3Link = Schemas['Link']
export type SelectedLink = Schemas['SelectedLink']
/** An item as the storage host sees it. */
export type FileStat = Schemas['FileStat']
/** One line of an item's ACL on the storage host. */
export type AclEntry = Schemas['AclEntry']
export type CommandOutcome = Schemas['CommandOutcome']
/** The settings of a v3 system that is to be made. */
export type NewSystem = Schemas['NewSystemRequest']
/** All the settings that a v3 system is to have from now on. */
export type SystemReplacement = Schemas['SystemReplacementRequest']
/** The settings of a v3 system that are to be replaced. */
export type SystemPatch = Schemas['SystemPatchRequest']
/** A secret with which Tapis logs in to a system's host. */
export type HostCredential = Schemas['CredentialRequest']
/** A v3 transfer, and how it ended. */
export type TransferTask = Schemas['TransferTask']
export type TransferStep = Schemas['TransferStep']
export type Tenant = Schemas['Tenant']
export type Site = Schemas['Site']

export const VERSION = '1.7.0'
export const LONGEST_PAGE = 1000
export const TOKEN_HEADER = 'X-Tapis-Token'

export function tapisHeader(token: string): [name: string, value: string] {
  return [TOKEN_HEADER, token]
}
