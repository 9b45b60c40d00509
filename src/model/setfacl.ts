import { LIMITS } from '../base/limits.js'
import { quote } from '../base/values.js'
import { ACL_TAGS, type AclEntry, type AclTag, bitsIn, type ItemType } from './acl.js'
import { type Bits, EXECUTE } from './permission.js'

// What Linux's `setfacl` does to the entries of one item.

/** Something that `setfacl` refuses. */
export class AclError extends Error {}

/** One entry of the text that `setfacl` is given. */
export interface AclEdit extends AclEntry {
  /** `X`: execute only for a directory, or a file that someone may execute already. */
  readonly executeIfAny: boolean
}

/** Reads the argument of `-m`, or of `-x`, whose entries have no permissions. */
export function parseAclEdits(text: string, option: '-m' | '-x'): AclEdit[] {
  return text
    .replace(/(?<=.),$/s, '')
    .split(',')
    .map((entry) => parseEdit(entry, option))
}

function parseEdit(text: string, option: '-m' | '-x'): AclEdit {
  const parts = text.split(':').map((part) => part.trim())
  const isDefault = parts[0] === 'd' || parts[0] === 'default'
  if (isDefault) parts.shift()
  const writtenTag = ACL_TAGS.find((tag) => parts[0] === tag || parts[0] === tag[0])
  if (writtenTag) parts.shift()
  const tag = writtenTag ?? 'user'
  // The mask and others take no name, so their empty one may be left out.
  const takesName = tag === 'user' || tag === 'group'
  if (!takesName && parts[0] !== '') parts.unshift('')

  const [name = '', letters = '', ...rest] = parts
  const fitsOption = option === '-m' ? isPermissionText(letters) : letters === ''
  if (text.trim() === '' || rest.length > 0 || !fitsOption || /[\s\p{C}]/u.test(name)) {
    throw new AclError(`${quote(text)} is not an entry such as ${EXAMPLES[option]}`)
  }
  const bits = /^\d/.test(letters) ? Number(letters) : bitsIn(letters)
  return { isDefault, tag, name, bits, executeIfAny: letters.includes('X') }
}

const EXAMPLES = { '-m': 'u:jdoe:rwX', '-x': 'u:jdoe' }

/** An octal digit, or letters of which none comes twice. */
function isPermissionText(text: string): boolean {
  if (/^0*[0-7]$/.test(text)) return true
  const letters = text.replaceAll('-', '')
  return /^[rwxX-]+$/.test(text) && new Set(letters).size === letters.length
}

/** `setfacl -m`. A file takes no default entries. */
export function setEntries(
  entries: readonly AclEntry[],
  edits: readonly AclEdit[],
  type: ItemType,
): AclEntry[] {
  const applicable = edits.filter(({ isDefault }) => type === 'dir' || !isDefault)
  const byKey = new Map(entries.map((entry) => [keyOf(entry), entry]))
  for (const { executeIfAny, ...entry } of applicable) {
    const getsExecute = executeIfAny && (type === 'dir' || anyExecutes(byKey.values()))
    byKey.set(keyOf(entry), { ...entry, bits: entry.bits | (getsExecute ? EXECUTE : 0) })
  }
  return completed([...byKey.values()], applicable)
}

/** `setfacl -x`. An entry that is not there is no fault. */
export function removeEntries(entries: readonly AclEntry[], edits: readonly AclEdit[]): AclEntry[] {
  const doomed = new Set(edits.map(keyOf))
  const kept = entries.filter((entry) => !doomed.has(keyOf(entry)))
  return completed(kept, edits)
}

/** `setfacl -k`. */
export function withoutDefaults(entries: readonly AclEntry[]): AclEntry[] {
  return entries.filter(({ isDefault }) => !isDefault)
}

/** `setfacl -b`. The group keeps only what the mask let through. */
export function baseEntries(entries: readonly AclEntry[]): AclEntry[] {
  const own = withoutDefaults(entries)
  const mask = unnamed(own, 'mask')?.bits ?? 7
  return own
    .filter(({ tag, name }) => tag !== 'mask' && name === '')
    .map((entry) => (entry.tag === 'group' ? { ...entry, bits: entry.bits & mask } : entry))
}

const BASE_TAGS = ['user', 'group', 'other'] as const

/** Fills in what the edits left open: the base of the default entries, and each list's mask. */
function completed(entries: readonly AclEntry[], edits: readonly AclEdit[]): AclEntry[] {
  const own = withoutDefaults(entries)
  const defaults = entries.filter(({ isDefault }) => isDefault)
  for (const tag of BASE_TAGS) {
    const base = unnamed(own, tag)
    if (!base) throw new AclError(`the entry ${tag}:: cannot be removed`)
    if (defaults.length > 0 && !unnamed(defaults, tag)) defaults.push({ ...base, isDefault: true })
  }
  const all = [...withMask(own, edits, false), ...withMask(defaults, edits, true)]
  if (all.length <= LIMITS.aclEntries) return all
  throw new AclError(`an ACL has at most ${LIMITS.aclEntries} entries`)
}

function withMask(
  entries: readonly AclEntry[],
  allEdits: readonly AclEdit[],
  isDefault: boolean,
): readonly AclEntry[] {
  const edits = allEdits.filter((edit) => edit.isDefault === isDefault)
  const hasMask = unnamed(entries, 'mask') !== undefined
  const needsMask = entries.some(({ name }) => name !== '')
  if (edits.length === 0 || (!hasMask && !needsMask)) return entries
  if (edits.some(({ tag }) => tag === 'mask')) {
    if (hasMask) return entries
    throw new AclError('the mask cannot be removed while there are named entries')
  }
  const others = entries.filter(({ tag }) => tag !== 'mask')
  return [...others, { isDefault, tag: 'mask', name: '', bits: groupClassBits(others) }]
}

/** All that the mask limits: the named users, and every group. */
function groupClassBits(entries: readonly AclEntry[]): Bits {
  return entries
    .filter(({ tag, name }) => tag === 'group' || name !== '')
    .reduce((union, { bits }) => union | bits, 0)
}

function anyExecutes(entries: Iterable<AclEntry>): boolean {
  return [...entries].some(({ bits }) => bits & EXECUTE)
}

function unnamed(entries: readonly AclEntry[], tag: AclTag): AclEntry | undefined {
  return entries.find((entry) => entry.tag === tag && entry.name === '')
}

function keyOf({ isDefault, tag, name }: Omit<AclEntry, 'bits'>): string {
  return `${isDefault}:${tag}:${name}`
}
