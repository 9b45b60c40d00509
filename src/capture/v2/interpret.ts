import type { FixtureItem } from '../../fixtures/types.js'
import { isPublicOrWorld, lastForEachUser, storedGrant } from '../../model/grants.js'
import { firstSegment, parentOf, ROOT } from '../../model/path.js'
import { NONE } from '../../model/permission.js'
import { type Grant, type Item, NO_CONTENT, type System } from '../../model/world.js'
import type { AccessContext } from '../../v2/profiles/context.js'
import type { Profile } from '../../v2/profiles/profile.js'
import { roleOf } from '../../v2/profiles/roles.js'
import type { Survey } from '../survey.js'
import { UNKNOWN_OWNER } from './roles.js'
import { askAbout, isFullAccess, isPerson, type ListedItem, namesWithFullAccess } from './walk.js'

// A list mixes stored grants with rows that the rules add, and on the service it lacks the owner.
// So each guess at what is stored is put to the mock's own rules, until they give the same list.

export interface Inference {
  survey: Survey
  profile: Profile
  scope: AccessContext & { caller: string }
  /** Who else may own an item. */
  names: readonly string[]
  /** What the scope's store holds: the guesses so far, by path. */
  items: Map<string, Item>
}

export function draftItem(
  system: System,
  { path, type = 'file' }: FixtureItem,
  owner: string,
): Item {
  return {
    system: system.id,
    path,
    type,
    owner,
    content: NO_CONTENT,
    grants: [],
    stat: undefined,
    writtenAt: undefined,
    acl: undefined,
  }
}

export async function interpret(
  inference: Inference,
  { item, entries }: ListedItem,
): Promise<Item> {
  const { profile, scope } = inference
  if (!entries) return draftItem(scope.system, item, UNKNOWN_OWNER)
  const parent = item.path === ROOT ? undefined : inference.items.get(parentOf(item.path))
  const guesses = possibleOwners(inference, item.path, parent, entries).flatMap((owner) =>
    guessGrants(inference, draftItem(scope.system, item, owner), entries),
  )
  const fitting = guesses.filter((guess) => spell(profile.list(scope, guess)) === spell(entries))
  // The fewer grants a guess needs to explain a row with ALL, the likelier it is.
  const fullGrants = ({ grants }: Item): number => grants.filter(isFullAccess).length
  // A guest's own row shows the role's READ, and needs no grant to explain it.
  const isGuest = roleOf(scope, scope.caller) === 'GUEST'
  const needless = (guess: Item): number =>
    Number(isGuest && storedGrant(guess, scope.caller) !== undefined)
  fitting.sort((a, b) => fullGrants(a) - fullGrants(b) || needless(a) - needless(b))
  const best = fitting[0] ?? guesses[0] ?? draftItem(scope.system, item, UNKNOWN_OWNER)
  if (parent) await checkOwnerAbove(inference, parent, best)
  return withOwner(inference, best)
}

function spell(grants: Grant[]): string {
  return JSON.stringify(
    grants.map(({ username, bits, recursive }) => [username, bits, recursive && bits !== NONE]),
  )
}

/** The likeliest comes first. */
function possibleOwners(
  { scope: { system, caller }, names }: Inference,
  path: string,
  parent: Item | undefined,
  entries: Grant[],
): string[] {
  const owners: string[] = []
  const home = firstSegment(path)
  if (system.public && path === `/${home}` && [caller, ...names].includes(home)) owners.push(home)
  if (parent && parent.owner !== system.owner) owners.push(parent.owner)
  const withAll = namesWithFullAccess(entries).filter(isPerson)
  // One who has ALL on the parent by a grant more likely has it here in the same way.
  const withoutGrantAbove = withAll.filter((name) => !parent || !storedGrant(parent, name))
  return [...new Set([...owners, system.owner, caller, ...withoutGrantAbove, ...withAll])]
}

/** The sets of stored grants that could give these entries, on an item that has none yet. */
function guessGrants({ profile, scope }: Inference, bare: Item, entries: Grant[]): Item[] {
  // Each row that the rules add by themselves accounts for one entry.
  const unexplained = [...entries]
  for (const name of new Set(namesWithFullAccess(profile.list(scope, bare)))) {
    const index = unexplained.findIndex((entry) => entry.username === name && isFullAccess(entry))
    if (index >= 0) unexplained.splice(index, 1)
  }
  // The caller's own row may be stored or not, and may bear the name of "public".
  const doubtful = unexplained.filter(
    ({ username }) => username === scope.caller || isPublicOrWorld(username),
  )
  const withoutOne = doubtful.map((row) => unexplained.filter((entry) => entry !== row))
  return [unexplained, ...withoutOne].map((grants) => ({
    ...bare,
    grants: lastForEachUser(grants.filter(({ bits }) => bits !== NONE)),
  }))
}

/** Where the list does not show the owner, asks about each user whom owning the item would change. */
async function withOwner({ survey, profile, scope, names }: Inference, guess: Item): Promise<Item> {
  const { system, caller } = scope
  const listWith = (owner: string): string =>
    JSON.stringify(profile.list(scope, { ...guess, owner }))
  const hasAll = (name: string, owner: string): boolean =>
    isFullAccess(profile.access(scope, name, { ...guess, owner }))
  let { owner } = guess
  for (const name of new Set([...names, guess.owner])) {
    const wouldShow =
      name !== caller &&
      hasAll(name, name) &&
      !hasAll(name, UNKNOWN_OWNER) &&
      listWith(name) === listWith(guess.owner)
    if (!wouldShow && !survey.options.users.includes(name)) continue
    const isOwner = isFullAccess(
      await askAbout(survey, { system: system.id, path: guess.path }, name),
    )
    if (wouldShow && isOwner) owner = name
    else if (wouldShow && owner === name) owner = system.owner
  }
  return { ...guess, owner }
}

/** Who has ALL on a directory from above may own it or not. That shows only on what is in it. */
async function checkOwnerAbove(
  { survey, profile, scope, items }: Inference,
  parent: Item,
  child: Item,
): Promise<void> {
  const { system, store, caller } = scope
  const disowned = { ...parent, owner: system.owner }
  const hasAllUnder = (above: Item): boolean => {
    const item: AccessContext['store']['item'] = (id, path) =>
      path === above.path ? above : store.item(id, path)
    return isFullAccess(
      profile.access({ system, store: { ...store, item } }, parent.owner, {
        ...child,
        owner: UNKNOWN_OWNER,
      }),
    )
  }
  if (parent.owner === caller || !hasAllUnder(parent) || hasAllUnder(disowned)) return
  if (!isFullAccess(await askAbout(survey, child, parent.owner))) items.set(parent.path, disowned)
}
