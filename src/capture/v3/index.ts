import { fieldOf, listAt } from '../../../contracts/expect.js'
import { hasText } from '../../client/shapes.js'
import { isFileEntry } from '../../client/v3/files.js'
import { isV3Profile } from '../../client/v3/profiles.js'
import { v3Lister } from '../../client/v3/tree.js'
import { describePathRows, describeSystemRows } from '../../fixtures/describe-v3.js'
import { v3Schema } from '../../fixtures/schema.js'
import type { FixtureItem } from '../../fixtures/types.js'
import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import { chainOf } from '../../model/path.js'
import { DYNAMIC_USER, PATH_ROW_KINDS, Rows, V3_PUBLIC } from '../../model/rows.js'
import type { SystemSettings } from '../../model/settings.js'
import { DEFAULT_SETTINGS } from '../../model/settings.js'
import { DEFAULT_TENANT, FIXED_TIME, usernameProblem } from '../../model/world.js'
import { OPERATIONS } from '../../v3/generated.js'
import { isPublicName, seesByRow } from '../../v3/rules/access.js'
import type { FileEntry, TapisSystem } from '../../v3/wire.js'
import type { Captured, Summarize, Survey } from '../survey.js'
import { listedItem, pickFields, resultOf } from '../survey.js'
import {
  addGrant,
  findGrants,
  findPathShares,
  findSystemPermissions,
  inAnyOrder,
  targetOf,
} from './rows.js'

export async function captureV3(survey: Survey, top: Address): Promise<Captured> {
  const system = await askForSystem(survey, top.system)
  const id = top.system
  const { owner } = system
  const caller = resultOf(await survey.ask(OPERATIONS.getUserInfo.path), isV3Profile).username
  const items = await listItems(survey, top)
  // Grants and shares above the top count too, and asking for them touches no file.
  const paths = [...chainOf(top.path).slice(1), ...items.map(({ path }) => path)]
  const sharedWith = system.isPublic
    ? [...system.sharedWithUsers, V3_PUBLIC]
    : system.sharedWithUsers
  const rows = new Rows().change({
    add: sharedWith.map((username) => ({ kind: 'SYSTEM_SHARE', username, subject: owner })),
  })
  const search = { survey, system: id, owner, paths, rows }

  const pathsWithVisibleShares = await findPathShares(search)
  const shareHolders = rows.startingWith('SHARE').map(({ username }) => username)
  const everyoneNamed = new Set([
    caller,
    ...survey.options.users,
    ...sharedWith.toSorted(),
    ...shareHolders,
  ])
  const names = [...everyoneNamed].filter((name) => name !== owner && !isPublicName(name))
  await Promise.all(
    names.flatMap((name) => [findSystemPermissions(search, name), findGrants(search, name)]),
  )
  if (caller !== owner) {
    // MODIFY hides a READ in every other answer, but only a READ grant shows a path's shares.
    for (const path of pathsWithVisibleShares) addGrant(rows, 'READ', caller, path)
  }
  // Only a tenant admin sees a system without owning it, and with no share or permission.
  const seesByRows = (name: string): boolean => seesByRow({ rows }, name) !== undefined
  const isAdmin = (name: string): boolean => name === caller && name !== owner && !seesByRows(name)
  const mayBeAdmins = names.filter((name) => name !== caller && !seesByRows(name))
  survey.unseen.push(
    ...neverSeen(
      system,
      names,
      mayBeAdmins.filter((name) => hasPathRows(rows, name)),
    ),
  )

  const effectiveUserId = system.isDynamicEffectiveUser ? DYNAMIC_USER : system.effectiveUserId
  const v3 = {
    effectiveUserId,
    ...settingsOf(survey, system),
    ...describeSystemRows(rows),
    ...describePathRows(rows, owner),
  }
  const usernames = [owner, ...names].filter((name) => !usernameProblem(name))
  return {
    tenant: system.tenant === DEFAULT_TENANT ? undefined : system.tenant,
    system: { id, owner, v3, items },
    users: usernames.map((username) => ({ username, ...(isAdmin(username) && { admin: true }) })),
    caller,
  }
}

/** What v3 tells nobody, or capture does not ask, where it could matter. */
function neverSeen(system: TapisSystem, names: string[], mayBeAdmins: string[]): string[] {
  const isShared = system.isPublic || system.sharedWithUsers.length > 0
  return [
    `The grants of anyone but ${[system.owner, ...names].join(', ')}: v3 cannot list them, so name others with --users. Nor does it list their links`,
    "Grants below an equal or higher one, which v3 hides: explain's remedy for this fixture can leave them on the server, so end access there with tapis-pems member remove or revoke --recursive",
    "The host's modes and ACLs: the fixture's host refuses nobody, so it may let in users whom the server's keeps out. A directory that the host does not let you enter can look empty",
    isShared &&
      `Who shared the system: the fixture has ${system.owner}, but a share by anyone else outlives the owner's unshare`,
    system.isDynamicEffectiveUser &&
      'Who has a credential for the host: in the fixture everyone has',
    ...mayBeAdmins.map(
      (name) =>
        `Whether ${name} is a tenant admin: if so they see the system and have access, which in the fixture they lack`,
    ),
  ].filter((line) => line !== false)
}

function hasPathRows(rows: Rows, name: string): boolean {
  return (
    rows.hasAnyOfUser('SHARE', V3_PUBLIC) ||
    PATH_ROW_KINDS.some((kind) => rows.hasAnyOfUser(kind, name))
  )
}

/** The settings that are not the mock's defaults. */
function settingsOf(survey: Survey, system: TapisSystem): SystemSettings {
  const given = Object.entries(DEFAULT_SETTINGS).flatMap(([name, usual]) => {
    const value = fieldOf(system, name) ?? usual
    if (JSON.stringify(value) === JSON.stringify(usual)) return []
    if (v3Schema.safeParse({ [name]: value }).success) return [[name, value]]
    survey.unseen.push(`The system's ${name}, which a fixture cannot hold`)
    return []
  })
  return Object.fromEntries(given)
}

async function askForSystem(survey: Survey, systemId: string): Promise<TapisSystem> {
  const summarize: Summarize = (result) => [
    pickFields('owner', 'enabled', 'isPublic', 'isDynamicEffectiveUser')(result),
    Object.keys(DEFAULT_SETTINGS).map(
      (name) => fieldOf(result, name) ?? fieldOf(DEFAULT_SETTINGS, name),
    ),
    inAnyOrder(listAt(result, 'sharedWithUsers')),
  ]
  const answer = await survey.ask(fillPath(OPERATIONS.getSystem, { systemId }), { summarize })
  return resultOf(answer, hasText<TapisSystem>('owner', 'effectiveUserId'))
}

async function listItems(survey: Survey, { system, path: top }: Address): Promise<FixtureItem[]> {
  const summarize = ({ name, type, size, lastModified }: FileEntry) => [
    name,
    type === 'dir',
    size,
    // A fixture's date comes back in whole seconds.
    Math.floor(Date.parse(lastModified ?? FIXED_TIME) / 1000),
  ]
  const listingOf = (path: string): string => targetOf('listFiles', { system, path })
  const lister = v3Lister((path, page) =>
    survey.askPage(listingOf(path), page, isFileEntry, summarize),
  )
  const walked = await survey.walk(lister, top, listingOf)
  return walked.map(({ path, type, entry, refusal }) => {
    if (refusal) survey.unseen.push(`${path}: its contents (${refusal.status})`)
    return entry ? listedItem(path, type, entry.size, entry.lastModified) : { path, type }
  })
}
