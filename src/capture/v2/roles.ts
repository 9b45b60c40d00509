import { type Received, succeeded } from '../../../contracts/case.js'
import { encodeSegment } from '../../base/url.js'
import { paged } from '../../client/paging.js'
import { hasText, listOf } from '../../client/shapes.js'
import { isEntry } from '../../client/v2/shapes.js'
import type { Address } from '../../model/address.js'
import { isEveryone, WORLD } from '../../model/grants.js'
import { ROOT } from '../../model/path.js'
import { READ } from '../../model/permission.js'
import { type Grant, type Item, ROLES, type Role, type System } from '../../model/world.js'
import type { AccessContext } from '../../v2/profiles/profile.js'
import { isAdmin, roleOf } from '../../v2/profiles/roles.js'
import type { RoleEntry, SystemDetails } from '../../v2/wire.js'
import { fieldsOf, resultOf, type Summarize, type Survey } from '../survey.js'
import { askAbout, grantOf, isFullAccess, type ListedItem, targetOf } from './walk.js'

/** Stands for an owner that the caller could not find out. */
export const UNKNOWN_OWNER = 'unknown-owner'

export interface SystemRoles {
  system: System
  admins: Set<string>
}

const isRoleEntry = hasText<RoleEntry>('username', 'role')

/** The system with its roles, and who is a tenant admin, as far as the caller can tell. */
export async function findRoles(
  survey: Survey,
  top: Address,
  caller: string,
  names: readonly string[],
  seen: ListedItem[],
  isService: boolean,
): Promise<SystemRoles> {
  const route = `/systems/v2/${encodeSegment(top.system)}`
  const about = await survey.ask(route, {}, fieldsOf('owner', 'public', 'default'))
  const details = succeeded(about) ? resultOf(about, hasText<SystemDetails>('owner')) : undefined
  if (!details) {
    survey.unseen.push(`${top.system}: its owner, and whether it is public (${about.status})`)
  }
  const roles = new Map<string, Role>()
  const system = {
    id: top.system,
    owner: details?.owner ?? UNKNOWN_OWNER,
    public: details?.public ?? about.status !== 403,
    default: !!details?.default,
    roles,
    v3: undefined,
  }
  const standing = { system, admins: new Set<string>() }

  const roleIn = (result: unknown): Role | undefined =>
    ROLES.find((role) => role === [result].flat().find(isRoleEntry)?.role)
  const askRole = (name: string): Promise<Received> =>
    survey.ask(`${route}/roles/${encodeSegment(name)}`, {}, roleIn)
  const own = await askRole(caller)

  // Only a manager gets an object, and only a manager sees the roles of others.
  if (isRoleEntry(own.result)) {
    for (const entry of await allRoles(survey, `${route}/roles`)) {
      const role = roleIn(entry)
      if (role && entry.username !== system.owner) roles.set(entry.username, role)
    }
    for (const name of new Set([caller, ...names].filter((each) => !roles.has(each)))) {
      if (roleIn((await askRole(name)).result) === 'ADMIN') standing.admins.add(name)
    }
    if (system.public) standing.admins.add(caller)
    return standing
  }

  survey.unseen.push(
    `${top.system}: the roles of others, which only a manager sees; some were worked out from permissions`,
  )
  const role = roleIn(own.result)
  if (isService) {
    await inferRoles(survey, top, standing, { caller, isAdmin: isAdmin(role) }, names, seen)
  }
  if (role && role !== roleOf({ store: draftStore(standing.admins), system }, caller)) {
    roles.set(caller, role)
  }
  return standing
}

async function allRoles(survey: Survey, target: string): Promise<RoleEntry[]> {
  const summarize: Summarize = (result) => [result].flat().map(fieldsOf('username', 'role'))
  return paged({}, async ({ limit, offset = 0 }) => {
    // The service answers 500 to the page after a full one.
    const answer = await survey.ask(
      target,
      { limit, offset },
      summarize,
      ({ status }) => offset > 0 && status === 500,
    )
    return succeeded(answer) ? resultOf(answer, listOf(isRoleEntry)) : []
  })
}

async function inferRoles(
  survey: Survey,
  top: Address,
  { system, admins }: SystemRoles & { system: { roles: Map<string, Role> } },
  { caller, isAdmin: readsAll }: { caller: string; isAdmin: boolean },
  names: readonly string[],
  [first]: ListedItem[],
): Promise<void> {
  const fullIn = (entries: Grant[] = []): string[] =>
    entries
      .filter(isFullAccess)
      .map(({ username }) => username)
      .filter((name) => name !== system.owner)
  if (!system.public) {
    // Every role holder is listed with ALL, a GUEST too.
    for (const name of fullIn(first?.entries).filter((each) => each !== caller)) {
      system.roles.set(name, isFullAccess(await askAbout(survey, top, name)) ? 'USER' : 'GUEST')
    }
    return
  }
  const anyone = await askAbout(survey, top, 'tapis-pems-nobody')
  const isShared = first?.entries?.some(({ username }) => isEveryone(username))
  if (
    anyone?.bits === READ &&
    anyone.recursive &&
    anyone.username === 'tapis-pems-nobody' &&
    !isShared
  ) {
    system.roles.set(WORLD, 'GUEST')
  }

  if (readsAll) {
    // At the root, nobody has a home, so ALL is an admin's.
    const root = { ...top, path: ROOT }
    await survey.ask(targetOf(top.system, 'listings', ROOT), { limit: 1 })
    const { result } = await survey.ask(targetOf(top.system, 'pems', ROOT))
    const listed = fullIn([result].flat().filter(isEntry).map(grantOf))
    for (const name of listed) system.roles.set(name, 'ADMIN')
    for (const name of names.filter((each) => each !== system.owner && !listed.includes(each))) {
      if (isFullAccess(await askAbout(survey, root, name, { isChecked: false }))) admins.add(name)
    }
  } else if (isFullAccess(first?.entries?.find(({ username }) => username === caller))) {
    // The tree is the caller's, so anyone else who has ALL on it without being listed is an admin.
    for (const name of names.filter(
      (each) => !first?.entries?.some(({ username }) => username === each),
    )) {
      if (isFullAccess(await askAbout(survey, top, name))) admins.add(name)
    }
  }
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
