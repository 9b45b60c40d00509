import type { FixtureItem } from '../../fixtures/types.js'
import { inOrder, isEveryone, storedGrant } from '../../model/grants.js'
import { firstSegment, parentOf, ROOT } from '../../model/path.js'
import { NONE } from '../../model/permission.js'
import { type Grant, type Item, NO_CONTENT, type System } from '../../model/world.js'
import type { AccessContext, Profile } from '../../v2/profiles/profile.js'
import type { Survey } from '../survey.js'
import { UNKNOWN_OWNER } from './roles.js'
import { askAbout, isFullAccess, type ListedItem } from './walk.js'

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
  return { system: system.id, path, type, owner, content: NO_CONTENT, grants: [], stat: undefined }
}

export async function interpret(
  inference: Inference,
  { item, entries }: ListedItem,
): Promise<Item> {
  const { system, caller } = inference.scope
  if (!entries) return draftItem(system, item, UNKNOWN_OWNER)
  const parent = item.path === ROOT ? undefined : inference.items.get(parentOf(item.path))
  const full = entries.filter(isFullAccess).map(({ username }) => username)
  const home = firstSegment(item.path)
  const isHome =
    system.public && item.path === `/${home}` && [caller, ...inference.names].includes(home)
  // One who has ALL on the parent by a grant more likely has it here in the same way.
  const inherits = (name: string): boolean => !!parent && !!storedGrant(parent, name)
  const likely = [
    ...(isHome ? [home] : []),
    ...(parent && parent.owner !== system.owner ? [parent.owner] : []),
  ]
  const owners = [
    ...likely,
    system.owner,
    caller,
    ...full.filter((name) => !inherits(name)),
    ...full,
  ]

  const drafts = [...new Set(owners)].flatMap((owner) =>
    guessesAt(inference, draftItem(system, item, owner), entries),
  )
  const spell = (grants: Grant[]): string =>
    JSON.stringify(grants.map(({ username, bits, recursive }) => [username, bits, recursive]))
  const fitting = drafts.filter(
    (draft) => spell(inference.profile.list(inference.scope, draft)) === spell(entries),
  )
  // The fewer grants a guess needs to explain a full row, the likelier it is.
  const fullGrants = ({ grants }: Item): number => grants.filter(isFullAccess).length
  const [best = draftItem(system, item, UNKNOWN_OWNER)] =
    fitting.length > 0 ? fitting.sort((a, b) => fullGrants(a) - fullGrants(b)) : drafts
  if (parent) await checkOwnerAbove(inference, parent, best)
  return withOwner(inference, best)
}

function guessesAt({ profile, scope }: Inference, bare: Item, entries: Grant[]): Item[] {
  const implied = new Set(
    profile
      .list(scope, bare)
      .filter(isFullAccess)
      .map(({ username }) => username),
  )
  const rest = entries.filter((entry) => !isFullAccess(entry) || !implied.delete(entry.username))
  // The caller's own row may be stored or not, and may bear the name of "public".
  const callers = rest.filter(({ username }) => username === scope.caller || isEveryone(username))
  return [rest, ...callers.map((row) => rest.filter((entry) => entry !== row))].map((grants) => ({
    ...bare,
    grants: inOrder(
      new Map(
        grants.filter(({ bits }) => bits !== NONE).map((grant) => [grant.username, grant]),
      ).values(),
    ),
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
