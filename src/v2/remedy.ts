import type { Remedy } from '../http/explanation.js'
import { grantSetter, grantsFor, noAccess, PUBLIC, WORLD } from '../model/grants.js'
import { has, READ, WRITE } from '../model/permission.js'
import type { Item } from '../model/world.js'
import { addressOf, fileLink, systemLink } from './links.js'
import type { JudgedGrant } from './profiles/grounds.js'
import type { AccessContext, Profile, Scope } from './profiles/profile.js'

/** The download route acts as `public`, which needs no role. */
export function sees(profile: Profile, context: AccessContext, username: string): boolean {
  return username === PUBLIC || profile.seesSystem(context, username)
}

export function judge(
  profile: Profile,
  context: AccessContext,
  username: string,
  item: Item,
): JudgedGrant {
  return sees(profile, context, username)
    ? profile.access(context, username, item)
    : noAccess(username)
}

/** Takes away whatever decides, in a draft, and asks the rules again until nothing is left. */
export function endAccess(
  profile: Profile,
  { store, system: first, caller: username }: Scope,
  item: Item,
): Remedy[] | { obstacle: string } {
  const steps: Remedy[] = []
  const drafts = new Map([[item.path, item]])
  const draftStore = {
    user: (name: string) => store.user(name),
    item: (id: string, path: string) => drafts.get(path) ?? store.item(id, path),
  }
  const admin = [...store.users()].find((user) => user.admin)?.username
  let system = first

  function removeRole(name: string): void {
    const roles = new Map(system.roles)
    roles.delete(name)
    system = { ...system, roles }
    steps.push({
      advice: `remove the role of ${name} on ${system.id}.`,
      as: system.public ? (admin ?? 'a tenant admin') : system.owner,
      method: 'POST',
      target: systemLink('', system.id, '/roles').href,
      json: { username: name, role: 'NONE' },
    })
  }

  function revoke(on: Item, name: string): void {
    drafts.set(on.path, grantSetter(noAccess(name))(on))
    const setup = { store: draftStore, system }
    const mayRevoke = (each: string): boolean => has(judge(profile, setup, each, on).bits, WRITE)
    steps.push({
      advice: `revoke ${name} on ${on.path}.`,
      as: mayRevoke(on.owner) ? on.owner : system.owner,
      method: 'POST',
      target: fileLink('', 'pems', addressOf(on)).href,
      json: { username: name, permission: 'NONE' },
    })
  }

  for (;;) {
    const draft = { store: draftStore, system, wantsGrounds: true }
    const { bits, grounds: [ground] = [] } = judge(
      profile,
      draft,
      username,
      drafts.get(item.path) ?? item,
    )
    if (!ground || !(bits & (READ | WRITE))) return steps
    const isFixedAdmin = store.user(username)?.admin || system.owner === username
    const withoutRole = { ...draft, system: { ...system, roles: new Map() } }
    const [grant] = ground.rule.includes('grant') ? grantsFor(ground.item, username) : []

    if (ground.rule === 'admin' && isFixedAdmin) {
      return { obstacle: 'admins and the owner of the system always have it.' }
    }
    // Where a role is needed at all, a revoke may even raise the access, and the role ends it.
    if (system.roles.has(username) && !sees(profile, withoutRole, username)) removeRole(username)
    else if (grant) revoke(ground.item, grant.username)
    else if (ground.rule === 'owner' || ground.rule === 'home') {
      return {
        obstacle: `an owner or a home keeps it, so copy the item elsewhere as someone else, and delete it here.`,
      }
    } else {
      removeRole(system.roles.has(username) ? username : WORLD)
    }
  }
}
