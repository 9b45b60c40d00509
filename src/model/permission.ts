/** Read, write and execute as a Unix digit, from 0 to 7. */
export type Bits = number

export const NONE = 0
export const EXECUTE = 1
export const WRITE = 2
export const READ = 4
export const ALL = 7

/** The names of v2's eight permissions. */
export const PERMISSIONS = [
  'NONE',
  'READ',
  'WRITE',
  'EXECUTE',
  'READ_WRITE',
  'READ_EXECUTE',
  'WRITE_EXECUTE',
  'ALL',
] as const

export type PermissionName = (typeof PERMISSIONS)[number]

export const BITS: Readonly<Record<PermissionName, Bits>> = {
  NONE,
  READ,
  WRITE,
  EXECUTE,
  READ_WRITE: READ | WRITE,
  READ_EXECUTE: READ | EXECUTE,
  WRITE_EXECUTE: WRITE | EXECUTE,
  ALL,
}

export interface Flags {
  read: boolean
  write: boolean
  execute: boolean
}

export function nameOfBits(bits: Bits): PermissionName {
  return PERMISSIONS.find((name) => BITS[name] === bits) ?? 'NONE'
}

export function has(bits: Bits, needed: Bits): boolean {
  return (bits & needed) === needed
}

export function flagsOf(bits: Bits): Flags {
  return { read: has(bits, READ), write: has(bits, WRITE), execute: has(bits, EXECUTE) }
}

export function bitsOf({ read, write, execute }: Partial<Flags>): Bits {
  return (read ? READ : NONE) | (write ? WRITE : NONE) | (execute ? EXECUTE : NONE)
}

/**
 * The name of the v2 permission that has these bits.
 * @example
 * permissionName({ read: true, write: true }) // 'READ_WRITE'
 */
export function nameOfFlags(flags: Partial<Flags>): PermissionName {
  return nameOfBits(bitsOf(flags))
}
