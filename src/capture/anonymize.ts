import type { Fixture, FixtureV3 } from '../fixtures/types.js'
import { PUBLIC, WILDCARD, WORLD } from '../model/grants.js'
import { nameOf } from '../model/path.js'
import { DYNAMIC_USER } from '../model/rows.js'
import { PUBLIC_NAMES } from '../v3/rules/access.js'

/** Names that mean something to Tapis, and nothing about anyone. */
const KEPT = new Set([PUBLIC, WORLD, WILDCARD, DYNAMIC_USER, ...PUBLIC_NAMES])

const EXTENSION = /(?<=.)(\.tar)?\.[a-z\d]{1,8}$/i

/** Replaces each name with a numbered one, the same wherever it stands. Homes and extensions stay. */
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
  const segment = (name: string): string => {
    const user = people.get(name)
    if (user) return user
    if (!files.has(name)) return alias(names, name, 'dir')
    return alias(names, name, 'file') + (EXTENSION.exec(name)?.[0] ?? '')
  }
  const withNewPath = <T extends { path: string }>(row: T): T => ({
    ...row,
    path: row.path.replace(/[^/]+/g, segment),
  })
  const withNewUser = <T extends { username: string }>(row: T): T => ({
    ...row,
    username: person(row.username),
  })
  const withNewKeys = <T>(record?: Record<string, T>) =>
    record &&
    Object.fromEntries(Object.entries(record).map(([name, value]) => [person(name), value]))

  const renameV3 = (block: FixtureV3): FixtureV3 => ({
    ...block,
    effectiveUserId: block.effectiveUserId && person(block.effectiveUserId),
    systemPermissions: withNewKeys(block.systemPermissions),
    systemShares: block.systemShares?.map((row) => ({
      ...withNewUser(row),
      grantor: row.grantor && person(row.grantor),
    })),
    permissions: block.permissions?.map(withNewUser).map(withNewPath),
    shares: block.shares?.map(withNewUser).map(withNewPath),
  })
  return {
    version,
    users: renamed,
    systems: systems.map((system, index) => ({
      ...system,
      id: `system-${index + 1}`,
      owner: person(system.owner),
      roles: withNewKeys(system.roles),
      v3: system.v3 && renameV3(system.v3),
      items: system.items?.map((item) => ({
        ...withNewPath(item),
        owner: item.owner && person(item.owner),
        grants: item.grants?.map(withNewUser),
      })),
    })),
  }
}

function alias(known: Map<string, string>, name: string, stem: string): string {
  const found = known.get(name) ?? `${stem}-${known.size + 1}`
  known.set(name, found)
  return found
}
