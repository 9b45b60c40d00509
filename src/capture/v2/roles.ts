import { type Received, succeeded } from '../../../contracts/case.js'
import { paged } from '../../client/paging.js'
import { hasText, listOf } from '../../client/shapes.js'
import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import { isPublicOrWorld, NOBODY, WORLD } from '../../model/grants.js'
import { firstSegment, ROOT } from '../../model/path.js'
import { READ } from '../../model/permission.js'
import { type Item, ROLES, type Role, type System } from '../../model/world.js'
import { OPERATIONS } from '../../v2/generated.js'
import type { AccessContext } from '../../v2/profiles/context.js'
import type { ProfileName } from '../../v2/profiles/index.js'
import { isAdmin, roleOf } from '../../v2/profiles/roles.js'
import type { RoleEntry, SystemDetails } from '../../v2/wire.js'
import { pickFields, resultOf, type Summarize, type Survey } from '../survey.js'
import { askAbout, isFullAccess, type ListedItem, namesWithFullAccess } from './walk.js'

/** Stands for an owner that the caller could not find out. */
export const UNKNOWN_OWNER = 'unknown-owner'

/** A system whose roles are still being filled in, and the tenant admins that were found. */
export interface SystemRoles {
  system: System & { roles: Map<string, Role> }
  admins: Set<string>
}

/** What is known of a tree before its system's roles are. */
interface Evidence {
  survey: Survey
  top: Address
  caller: string
  /** Who else may matter. */
  names: readonly string[]
  listed: ListedItem[]
}

const isRoleEntry = hasText<RoleEntry>('username', 'role')

/** The system with its roles, and who is a tenant admin, as far as the caller can tell. */
export async function findRoles(evidence: Evidence, profile: ProfileName): Promise<SystemRoles> {
  const { survey, top, caller } = evidence
  const found = { system: await askForSystem(survey, top.system), admins: new Set<string>() }
  const { system, admins } = found
  const own = await askForRole(survey, system.id, caller)

  // Only a manager gets an object, and only a manager sees the roles of others.
  if (isRoleEntry(own.result)) {
    await readRoles(evidence, found)
    return found
  }
  survey.unseen.push(
    `${top.system}: the roles of others, which only a manager sees; some were worked out from permissions`,
  )
  const role = roleIn(own.result)
  if (profile === 'service') {
    if (system.public) await inferOnPublicSystem(evidence, found, role)
    else await inferOnPrivateSystem(evidence, found)
  }
  if (role && role !== roleOf({ store: draftStore(admins), system }, caller)) {
    system.roles.set(caller, role)
  }
  return found
}

async function askForSystem(survey: Survey, systemId: string): Promise<SystemRoles['system']> {
  const answer = await survey.ask(fillPath(OPERATIONS.getSystem, { systemId }), {
    summarize: pickFields('owner', 'public', 'default'),
  })
  const details = succeeded(answer) ? resultOf(answer, hasText<SystemDetails>('owner')) : undefined
  if (!details)
    survey.unseen.push(`${systemId}: its owner, and whether it is public (${answer.status})`)
  return {
    id: systemId,
    owner: details?.owner ?? UNKNOWN_OWNER,
    public: details?.public ?? answer.status !== 403,
    default: details?.default ?? false,
    roles: new Map(),
    v3: undefined,
  }
}

function askForRole(survey: Survey, systemId: string, username: string): Promise<Received> {
  return survey.ask(fillPath(OPERATIONS.getRole, { systemId, username }), { summarize: roleIn })
}

function roleIn(result: unknown): Role | undefined {
  const entry = [result].flat().find(isRoleEntry)
  return ROLES.find((role) => role === entry?.role)
}

async function readRoles(
  { survey, caller, names }: Evidence,
  { system, admins }: SystemRoles,
): Promise<void> {
  for (const entry of await allRoles(survey, system.id)) {
    const role = roleIn(entry)
    if (role && entry.username !== system.owner) system.roles.set(entry.username, role)
  }
  for (const name of new Set([caller, ...names])) {
    if (system.roles.has(name)) continue
    // An ADMIN who is not among the stored roles is a tenant admin.
    const { result } = await askForRole(survey, system.id, name)
    if (roleIn(result) === 'ADMIN') admins.add(name)
  }
  // Only a tenant admin manages the roles of a public system.
  if (system.public) admins.add(caller)
}

function allRoles(survey: Survey, systemId: string): Promise<RoleEntry[]> {
  const summarize: Summarize = (result) => [result].flat().map(pickFields('username', 'role'))
  return paged({}, async ({ limit, offset = 0 }) => {
    const answer = await survey.ask(fillPath(OPERATIONS.listRoles, { systemId }), {
      query: { limit, offset },
      summarize,
      // The service answers 500 to the page after a full one.
      isRefusal: ({ status }) => offset > 0 && status === 500,
    })
    return succeeded(answer) ? resultOf(answer, listOf(isRoleEntry)) : []
  })
}

/** Every role holder is listed with ALL there, a GUEST too. */
async function inferOnPrivateSystem(
  { survey, top, caller, listed }: Evidence,
  { system }: SystemRoles,
): Promise<void> {
  for (const name of namesWithFullAccess(listed[0]?.entries ?? [])) {
    if (name === system.owner || name === caller) continue
    system.roles.set(name, isFullAccess(await askAbout(survey, top, name)) ? 'USER' : 'GUEST')
  }
}

async function inferOnPublicSystem(
  evidence: Evidence,
  { system, admins }: SystemRoles,
  callersRole: Role | undefined,
): Promise<void> {
  const { survey, top, caller, names, listed } = evidence
  const entries = listed[0]?.entries ?? []
  const anyone = await askAbout(survey, top, NOBODY)
  const anyoneReads = anyone?.username === NOBODY && anyone.bits === READ && anyone.recursive
  const isShared = entries.some(({ username }) => isPublicOrWorld(username))
  if (anyoneReads && !isShared) system.roles.set(WORLD, 'GUEST')

  const listedWithAll = namesWithFullAccess(entries)
  // At the root nobody has a home, so ALL there is a role's.
  if (top.path === ROOT && isAdmin(callersRole)) {
    for (const name of listedWithAll.filter((each) => each !== system.owner))
      system.roles.set(name, 'ADMIN')
  }

  // No list shows an owner or a tenant admin, and one who owns every item has ALL on each too.
  const home = firstSegment(top.path)
  const hasLikelierOwner =
    top.path === ROOT ||
    system.roles.has(WORLD) ||
    [caller, ...names].includes(home) ||
    (listedWithAll.includes(caller) && !isAdmin(callersRole))
  if (!hasLikelierOwner) return
  for (const name of names) {
    const isExplained =
      name === home || name === caller || entries.some(({ username }) => username === name)
    if (isExplained || !(await hasAllEverywhere(evidence, name))) continue
    admins.add(name)
    survey.unseen.push(
      `Why ${name} has ALL on every item: the fixture takes them for a tenant admin`,
    )
  }
}

/** At the root nobody has a home, so ALL there is an admin's. */
async function hasAllEverywhere({ survey, top, listed }: Evidence, name: string): Promise<boolean> {
  for (const { item } of listed.filter(({ entries }) => entries)) {
    if (!isFullAccess(await askAbout(survey, { system: top.system, path: item.path }, name)))
      return false
  }
  return true
}

/** As much of a store as the rules of access look at. */
export function draftStore(
  admins: ReadonlySet<string>,
  items: ReadonlyMap<string, Item> = new Map(),
): AccessContext['store'] {
  return {
    user: (username) => ({
      username,
      admin: admins.has(username),
      token: '',
      password: undefined,
      details: {},
    }),
    item: (_system, path) => items.get(path),
  }
}
