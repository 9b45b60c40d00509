import { listOf } from '../../client/shapes.js'
import { isProfile } from '../../client/v2/shapes.js'
import { describeGrant, describeSystem } from '../../fixtures/snapshot.js'
import type { FixtureItem } from '../../fixtures/types.js'
import type { Address } from '../../model/address.js'
import { isEveryone, WILDCARD } from '../../model/grants.js'
import { chainOf, parentOf } from '../../model/path.js'
import { usernameProblem } from '../../model/world.js'
import { PROFILES } from '../../v2/profiles/index.js'
import { type Captured, levelsOf, resultOf, type Survey } from '../survey.js'
import { draftItem, interpret } from './interpret.js'
import { draftStore, findRoles, UNKNOWN_OWNER } from './roles.js'
import { walkTree } from './walk.js'

/** How many users, besides those that were named, are asked whether they own an item. */
const MOST_GUESSES = 10

export async function captureV2(survey: Survey, top: Address): Promise<Captured> {
  const me = await survey.ask('/profiles/v2/me')
  const caller = resultOf(me, isProfile).username
  const profileName = me.body === me.result ? 'guide' : 'service'
  const seen = await walkTree(survey, top)

  const listed = new Set(
    seen.flatMap(({ entries = [] }) => entries.map(({ username }) => username)),
  )
  const everyone = await survey.ask(
    '/profiles/v2',
    { limit: MOST_GUESSES + 1 },
    undefined,
    () => true,
  )
  const few =
    listOf(isProfile)(everyone.result) && everyone.result.length <= MOST_GUESSES
      ? everyone.result.map(({ username }) => username)
      : []
  const isPerson = (name: string): boolean =>
    !isEveryone(name) && name !== WILDCARD && !usernameProblem(name)
  // A path's first segment is listed as if it were a user, which a small tenant can show it is not.
  const guesses = (few.length > 0 ? few : [...listed]).filter(isPerson).slice(0, MOST_GUESSES)
  const names = [...new Set([...survey.options.users, ...guesses])]

  const { system, admins } = await findRoles(
    survey,
    top,
    caller,
    names,
    seen,
    profileName === 'service',
  )
  const items = new Map(
    chainOf(parentOf(top.path)).map((path) => [
      path,
      draftItem(system, { path, type: 'dir' }, system.owner),
    ]),
  )
  const inference = {
    survey,
    profile: PROFILES[profileName],
    scope: { store: draftStore(admins, items), system, caller },
    names,
    items,
  }

  // Level by level, since an item's access depends on its parent's.
  for (const level of levelsOf(seen, ({ item }) => item.path)) {
    for (const item of await Promise.all(level.map((each) => interpret(inference, each)))) {
      items.set(item.path, item)
    }
  }
  if (profileName === 'service') {
    survey.unseen.push(
      `Owners, which the service does not list: they were looked for among ${[...new Set([caller, ...names])].join(', ')}`,
    )
  }

  const captured = seen.map(({ item }): FixtureItem => {
    const { owner = UNKNOWN_OWNER, grants = [] } = items.get(item.path) ?? {}
    return { ...item, owner, ...(grants.length > 0 && { grants: grants.map(describeGrant) }) }
  })
  const holders = captured.flatMap(({ owner = UNKNOWN_OWNER, grants = [] }) => [
    owner,
    ...grants.map(({ username }) => username),
  ])
  const users = new Set(
    [
      caller,
      system.owner,
      ...admins,
      ...survey.options.users,
      ...system.roles.keys(),
      ...holders,
    ].filter(isPerson),
  )
  return {
    system: { ...describeSystem(system), items: captured },
    users: [...users].map((username) => ({
      username,
      ...(admins.has(username) && { admin: true }),
    })),
    caller,
    profile: profileName,
  }
}
