import type { components } from './generated.js'

type Schemas = components['schemas']

export type FilePermission = Schemas['FilePermission']
export type FileEntry = Schemas['FileEntry']
export type ShareInfo = Schemas['ShareInfo']
export type SystemShares = Schemas['SystemShares']
export type TapisSystem = Schemas['TapisSystem']
export type SelectedSystem = Schemas['SelectedSystem']
export type ListMetadata = Schemas['ListMetadata']
export type IssuedTokens = Schemas['IssuedTokens']
export type V3Profile = Schemas['Profile']
export type Tenant = Schemas['Tenant']
export type Site = Schemas['Site']
export type GrantRequest = Schemas['GrantRequest']
export type MoveCopyRequest = Schemas['MoveCopyRequest']

export const VERSION = '1.7.0'
export const LONGEST_PAGE = 1000
export const TENANT = 'tacc'
export const TOKEN_HEADER = 'X-Tapis-Token'

export function tapisHeader(token: string): [name: string, value: string] {
  return [TOKEN_HEADER, token]
}

/** The routes under `/v3/files` that take a system and a path. */
export type FileRoute =
  | 'permissions'
  | 'share'
  | 'unshare'
  | 'share_public'
  | 'unshare_public'
  | 'unshare_all'
  | 'ops'
  | 'content'
