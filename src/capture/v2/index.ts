import { hasEnvelope } from '../../../contracts/case.js'
import { oneOrMore } from '../../client/shapes.js'
import { isProfile } from '../../client/v2/shapes.js'
import { describeGrant, describeSystem } from '../../fixtures/snapshot.js'
import type { FixtureItem } from '../../fixtures/types.js'
import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import {
  chainOf,
  firstSegment,
  isBelow,
  joinPath,
  nameOf,
  parentOf,
  ROOT,
} from '../../model/path.js'
import type { Item } from '../../model/world.js'
import { OPERATIONS } from '../../v2/generated.js'
import { PROFILES } from '../../v2/profiles/index.js'
import { type Captured, levelsOf, resultOf, type Survey } from '../survey.js'
import { draftItem, interpret } from './interpret.js'
import { draftStore, findRoles, UNKNOWN_OWNER } from './roles.js'
import type { ListedItem } from './walk.js'
import { isPerson, listItems, namesWithFullAccess } from './walk.js'

/** How many users, besides those that were named, are asked whether they own an item. */
const MOST_GUESSES = 10

export async function captureV2(survey: Survey, top: Address): Promise<Captured> {
  const me = await survey.ask(fillPath(OPERATIONS.getProfile, { username: 'me' }))
  const caller = resultOf(me, isProfile).username
  const profileName = hasEnvelope(me) ? 'service' : 'guide'
  const listed = await listItems(survey, top)
  const names = [...new Set([...survey.options.users, ...(await likelyOwners(survey, listed))])]
  const { system, admins } = await findRoles({ survey, top, caller, names, listed }, profileName)

  // What is above the tree is never asked about. A home is taken to be its user's.
  const home = joinPath(ROOT, firstSegment(top.path))
  const homeUser = nameOf(home)
  const isInHome =
    system.public &&
    isBelow(top.path, home) &&
    [caller, ...names].includes(homeUser) &&
    namesWithFullAccess(listed[0]?.entries ?? []).includes(homeUser)
  const items = new Map<string, Item>()
  for (const path of chainOf(parentOf(top.path))) {
    const owner = isInHome && path !== ROOT ? homeUser : system.owner
    items.set(path, draftItem(system, { path, type: 'dir' }, owner))
  }
  const scope = { store: draftStore(admins, items), system, caller }
  const inference = { survey, profile: PROFILES[profileName], scope, names, items }
  // Level by level, since an item's access depends on its parent's.
  for (const level of levelsOf(listed, ({ item }) => item.path)) {
    const inferred = await Promise.all(level.map((each) => interpret(inference, each)))
    for (const item of inferred) items.set(item.path, item)
  }
  if (profileName === 'service') {
    const candidates = [...new Set([caller, ...names])].join(', ')
    survey.unseen.push(
      `Owners, which the service does not list: they were looked for among ${candidates}`,
    )
  }

  const captured = listed.map(({ item }): FixtureItem => {
    const { owner = UNKNOWN_OWNER, grants = [] } = items.get(item.path) ?? {}
    return { ...item, owner, ...(grants.length > 0 && { grants: grants.map(describeGrant) }) }
  })
  if (isInHome) captured.unshift({ path: home, type: 'dir', owner: homeUser })
  const holders = captured.flatMap(({ owner = UNKNOWN_OWNER, grants = [] }) => [
    owner,
    ...grants.map(({ username }) => username),
  ])
  const known = [caller, system.owner, ...admins, ...survey.options.users, ...system.roles.keys()]
  const usernames = new Set([...known, ...holders].filter(isPerson))
  return {
    system: { ...describeSystem(system), items: captured },
    users: [...usernames].map((username) => ({
      username,
      ...(admins.has(username) && { admin: true }),
    })),
    caller,
    profile: profileName,
  }
}

/** All the users of a small tenant, or else some of the names that the permissions show. */
async function likelyOwners(survey: Survey, listed: ListedItem[]): Promise<string[]> {
  const { result } = await survey.ask(OPERATIONS.listProfiles.path, {
    query: { limit: MOST_GUESSES + 1 },
    isRefusal: () => true,
  })
  // A path's first segment is listed as if it were a user, which a small tenant can show it is not.
  const isSmallTenant = oneOrMore(isProfile)(result) && result.length <= MOST_GUESSES
  const people = isSmallTenant ? result : listed.flatMap(({ entries = [] }) => entries)
  const names = new Set(people.map(({ username }) => username))
  return [...names].filter(isPerson).slice(0, MOST_GUESSES)
}
