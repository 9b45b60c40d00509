import type { components } from './generated.js'

type Schemas = components['schemas']

export type Permission = Schemas['Permission']
export type PermissionAlias = Schemas['PermissionAlias']
export type Access = Schemas['Access']
export type Entry = Schemas['Entry']
export type UserSummary = Schemas['UserSummary']
export type GrantRequest = Schemas['GrantRequest']
export type ActionRequest = Schemas['ActionRequest']
export type FileInfo = Schemas['FileInfo']
export type FileRecord = Schemas['FileRecord']
export type HistoryEvent = Schemas['HistoryEvent']
export type SystemSummary = Schemas['SystemSummary']
export type SystemDetails = Schemas['SystemDetails']
export type SystemRole = Schemas['SystemRole']
export type RoleEntry = Schemas['RoleEntry']
export type RoleRequest = Schemas['RoleRequest']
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
