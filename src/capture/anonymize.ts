import { getOrAdd, isRecord, withoutUndefined } from '../base/values.js'
import type { Fixture, FixtureV3 } from '../fixtures/types.js'
import { PUBLIC, WILDCARD, WORLD } from '../model/grants.js'
import { nameOf } from '../model/path.js'
import { DYNAMIC_USER } from '../model/rows.js'
import { PUBLIC_NAMES } from '../v3/rules/access.js'

/** Names that mean something to Tapis, and nothing about anyone. */
const KEPT = new Set([PUBLIC, WORLD, WILDCARD, DYNAMIC_USER, ...PUBLIC_NAMES])

/** Anything else after a dot may be a name or a date of birth. */
const WELL_KNOWN_EXTENSIONS = new Set(
  `bam bin bz2 c cfg conf cpp css csv dat doc docx err f90 fasta fastq fits gif gz h h5 hdf5 html ini
  ipynb java jpeg jpg js json log m mat md mov mp3 mp4 nc npy npz out parquet pdf png ppt pptx py r sh
  sql svg tar tex tgz tif tiff toml ts tsv txt wav xls xlsx xml xz yaml yml zip`.split(/\s+/),
)

/** The keys of `notes` that portals read. */
const WELL_KNOWN_NOTES = new Set(['title', 'description', 'keywords', 'count', 'projectId'])

/**
 * Replaces each name with a numbered one, the same wherever it stands. It lists the fields that it
 * passes on, so that a new one cannot slip through.
 */
export function anonymize({ version, users, systems }: Fixture): Fixture {
  const people = new Map<string, string>()
  const person = (name: string): string => (KEPT.has(name) ? name : alias(people, name, 'user'))
  // All users come first, so that a home is known for one when it is met.
  const renamed = users.map(({ username, admin }) => ({
    username: person(username),
    ...(admin && { admin }),
  }))

  const names = new Map<string, string>()
  const files = new Set(
    systems.flatMap(({ items = [] }) =>
      items.filter(({ type }) => type !== 'dir').map(({ path }) => nameOf(path)),
    ),
  )
  const extensionOf = (name: string): string => {
    const [extension = '', last = ''] = /(?<=.)(?:\.tar)?\.([^.]+)$/i.exec(name) ?? []
    return WELL_KNOWN_EXTENSIONS.has(last.toLowerCase()) && !people.has(last) ? extension : ''
  }
  const segment = (name: string): string => {
    const user = people.get(name)
    if (user) return user
    return files.has(name)
      ? alias(names, name, 'file') + extensionOf(name)
      : alias(names, name, 'dir')
  }
  const newPath = (path: string): string => path.replace(/[^/]+/g, segment)
  const withNewKeys = <T>(record?: Record<string, T>) =>
    record &&
    Object.fromEntries(Object.entries(record).map(([name, value]) => [person(name), value]))
  const newShare = ({ username, grantor }: { username: string; grantor?: string }) => ({
    username: person(username),
    grantor: grantor && person(grantor),
  })

  const texts = new Map<string, string>()
  const newText = (text: string): string => alias(texts, text, 'text')
  const renameV3 = (block: FixtureV3): FixtureV3 =>
    withoutUndefined({
      effectiveUserId: block.effectiveUserId && person(block.effectiveUserId),
      defaultAuthnMethod: block.defaultAuthnMethod,
      description: block.description && newText(block.description),
      notes: block.notes && newNotes(block.notes, newText),
      tags: block.tags?.map(newText),
      host: block.host && 'host.example',
      rootDir: block.rootDir && newPath(block.rootDir),
      systemPermissions: withNewKeys(block.systemPermissions),
      systemShares: block.systemShares?.map(newShare),
      permissions: block.permissions?.map(({ path, username, permission }) => ({
        path: newPath(path),
        username: person(username),
        permission,
      })),
      shares: block.shares?.map((share) => ({ path: newPath(share.path), ...newShare(share) })),
    })
  return {
    version,
    users: renamed,
    systems: systems.map((system, index) => ({
      id: `system-${index + 1}`,
      owner: person(system.owner),
      public: system.public,
      default: system.default,
      roles: withNewKeys(system.roles),
      v3: system.v3 && renameV3(system.v3),
      items: system.items?.map(({ path, type, owner, size, lastModified, grants }) => ({
        path: newPath(path),
        type,
        owner: owner && person(owner),
        size,
        lastModified,
        grants: grants?.map((grant) => ({ ...grant, username: person(grant.username) })),
      })),
    })),
  }
}

/** The same shape, with no text or number of the original but a portal's `count`. */
function newNotes(
  notes: Record<string, unknown>,
  newText: (text: string) => string,
): Record<string, unknown> {
  const newValue = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(newValue)
    if (isRecord(value)) return newNotes(value, newText)
    if (typeof value === 'number') return 0
    return typeof value === 'string' ? newText(value) : value
  }
  const entries = Object.entries(notes).map(([key, value]) => {
    if (key === 'count' && typeof value === 'number') return [key, value]
    return [WELL_KNOWN_NOTES.has(key) ? key : newText(key), newValue(value)]
  })
  return Object.fromEntries(entries)
}

function alias(known: Map<string, string>, name: string, stem: string): string {
  return getOrAdd(known, name, () => `${stem}-${known.size + 1}`)
}
