import { byCodePoint } from '../base/values.js'
import { type Bits, EXECUTE, READ, WRITE } from './permission.js'

// An item's permissions on the storage host, by the rules of POSIX. Tapis's own checks never read them.

/**
 * The lines that `getfacl` prints, in its order and joined by commas, such as
 * `user::rw-,group::r--,other::---`. As text, one ACL can be shared by a whole tree.
 */
export type Acl = string

export type ItemType = 'file' | 'dir'

export const ACL_TAGS = ['user', 'group', 'mask', 'other'] as const
export type AclTag = (typeof ACL_TAGS)[number]

export interface AclEntry {
  /** A directory's default entries are what new items in it start with. */
  readonly isDefault: boolean
  readonly tag: AclTag
  /** Empty for the item's own user and group, the mask and others. */
  readonly name: string
  readonly bits: Bits
}

/** An item that stores no ACL has the one for its type. */
interface WithAcl {
  readonly type: ItemType
  readonly acl: Acl | undefined
}

const USUAL_ACL = {
  file: 'user::rw-,group::r--,other::r--',
  dir: 'user::rwx,group::r-x,other::r-x',
}
const USUAL_MODE = { file: 0o644, dir: 0o755 }
const NEW_ITEM_MODE = { file: 0o666, dir: 0o777 }
export const UMASK = 0o022

export function entriesOf({ type, acl }: WithAcl): AclEntry[] {
  return (acl ?? USUAL_ACL[type]).split(',').map((line) => {
    const [letters = '', name = '', tagText, prefix] = line.split(':').reverse()
    const tag = ACL_TAGS.find((each) => each === tagText) ?? 'user'
    return { isDefault: prefix !== undefined, tag, name, bits: bitsIn(letters) }
  })
}

/** What an item stores for these entries: nothing if they are the usual ones. */
export function aclFrom(entries: readonly AclEntry[], type: ItemType): Acl | undefined {
  const acl = inListedOrder(entries)
    .map(({ isDefault, tag, name, bits }) => {
      return `${isDefault ? 'default:' : ''}${tag}:${name}:${lettersOf(bits)}`
    })
    .join(',')
  return acl === USUAL_ACL[type] ? undefined : acl
}

function inListedOrder(entries: readonly AclEntry[]): AclEntry[] {
  return entries.toSorted(
    (a, b) =>
      Number(a.isDefault) - Number(b.isDefault) ||
      ACL_TAGS.indexOf(a.tag) - ACL_TAGS.indexOf(b.tag) ||
      byCodePoint(a.name, b.name),
  )
}

/** Such as `rw-`. */
export function lettersOf(bits: Bits): string {
  return (bits & READ ? 'r' : '-') + (bits & WRITE ? 'w' : '-') + (bits & EXECUTE ? 'x' : '-')
}

export function bitsIn(letters: string): Bits {
  const bitFor = (letter: string, bit: Bits): Bits => (letters.includes(letter) ? bit : 0)
  return bitFor('r', READ) | bitFor('w', WRITE) | bitFor('x', EXECUTE)
}

/** The nine bits that `ls -l` shows, such as `0o644`. */
export function modeOf(item: WithAcl): number {
  if (item.acl === undefined) return USUAL_MODE[item.type]
  const entries = entriesOf(item)
  const shifts = modeShifts(entries)
  let mode = 0
  for (const [entry, shift] of shifts) mode |= entry.bits << shift
  return mode
}

/** The most that a named entry can give: the middle bits of the mode. */
export function maskOf(item: WithAcl): Bits {
  return (modeOf(item) >> 3) & 7
}

/** Such as `rw-r--r--`. */
export function modeLetters(item: WithAcl): string {
  const mode = modeOf(item)
  return lettersOf(mode >> 6) + lettersOf(mode >> 3) + lettersOf(mode)
}

export function withMode(item: WithAcl, mode: number): Acl | undefined {
  const entries = entriesOf(item)
  const shifts = modeShifts(entries)
  const changed = entries.map((entry) => {
    const shift = shifts.get(entry)
    return shift === undefined ? entry : { ...entry, bits: (mode >> shift) & 7 }
  })
  return aclFrom(changed, item.type)
}

/** The three entries that make up the mode, each with its place in it. A mask stands in for the group. */
function modeShifts(entries: readonly AclEntry[]): Map<AclEntry, number> {
  const unnamed = entries.filter(({ isDefault, name }) => !isDefault && name === '')
  const groupTag = unnamed.some(({ tag }) => tag === 'mask') ? 'mask' : 'group'
  const shifts = new Map<AclEntry, number>()
  for (const entry of unnamed) {
    if (entry.tag === 'user') shifts.set(entry, 6)
    if (entry.tag === groupTag) shifts.set(entry, 3)
    if (entry.tag === 'other') shifts.set(entry, 0)
  }
  return shifts
}

/**
 * The ACL of a new item in a directory.
 * @param original For a copy, whose mode is the most that the new item gets.
 */
export function inheritedAcl(parent: WithAcl, type: ItemType, original?: WithAcl): Acl | undefined {
  if (parent.acl === undefined && original?.acl === undefined) {
    // The usual mode of an original would still limit what default entries give, but there are none.
    return undefined
  }
  const wanted = original ? modeOf(original) : NEW_ITEM_MODE[type]
  const defaults = entriesOf(parent).filter(({ isDefault }) => isDefault)
  if (defaults.length === 0) return withMode({ type, acl: undefined }, wanted & ~UMASK)

  const own = defaults.map((entry) => ({ ...entry, isDefault: false }))
  const draft = { type, acl: aclFrom(type === 'dir' ? [...own, ...defaults] : own, type) }
  return withMode(draft, modeOf(draft) & wanted)
}
