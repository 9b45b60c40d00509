import { isRecord } from '../base/values.js'
import type { Entry, FileInfo, FileRecord, UserProfile, UserSummary } from '../v2/wire.js'

export function withoutEnvelope(body: unknown): unknown {
  return isRecord(body) && body.status === 'success' ? (body.result ?? undefined) : body
}

// Enough to tell the spec's forms apart, and an answer from a stray web page.

/** An object with text under each of these keys. */
export function hasText<T>(...keys: (keyof T & string)[]) {
  return (value: unknown): value is T =>
    isRecord(value) && keys.every((key) => typeof value[key] === 'string')
}

export const isProfile = hasText<UserProfile>('username')
export const isFileInfo = hasText<FileInfo>('name', 'type')
export const isFileRecord = hasText<FileRecord>('path')

export function isSummary(value: unknown): value is UserSummary {
  return isRecord(value) && typeof value.username === 'string' && isRecord(value.permission)
}

export function isEntry(value: unknown): value is Entry {
  return isSummary(value) && 'recursive' in value
}

export function isNothing(value: unknown): value is undefined {
  return value === undefined
}

export function listOf<T>(isElement: (value: unknown) => value is T) {
  return (value: unknown): value is T[] => Array.isArray(value) && value.every(isElement)
}

export function oneOrMore<T>(isElement: (value: unknown) => value is T) {
  return (value: unknown): value is [T, ...T[]] => listOf(isElement)(value) && value.length > 0
}
