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
export type Tenant = Schemas['Tenant']
export type Site = Schemas['Site']

export const VERSION = '1.7.0'
export const LONGEST_PAGE = 1000
export const TENANT = 'tacc'
export const TOKEN_HEADER = 'X-Tapis-Token'

export function tapisHeader(token: string): [name: string, value: string] {
  return [TOKEN_HEADER, token]
}
