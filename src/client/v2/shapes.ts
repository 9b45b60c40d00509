import { isRecord } from '../../base/values.js'
import type { Entry, FileInfo, FileRecord, UserProfile, UserSummary } from '../../v2/wire.js'
import { hasText } from '../shapes.js'

export const isProfile = hasText<UserProfile>('username')
export const isFileInfo = hasText<FileInfo>('name', 'type')
export const isFileRecord = hasText<FileRecord>('path')

export function isSummary(value: unknown): value is UserSummary {
  return isRecord(value) && typeof value.username === 'string' && isRecord(value.permission)
}

export function isEntry(value: unknown): value is Entry {
  return isSummary(value) && 'recursive' in value
}
