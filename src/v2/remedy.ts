import type { Remedy } from '../http/explanation.js'
import { requestFor } from '../http/operation.js'
import { grantSetter, grantsFor, noAccess, PUBLIC, WORLD } from '../model/grants.js'
import { has, READ, WRITE } from '../model/permission.js'
import type { Item, System } from '../model/world.js'
import { OPERATIONS } from './generated.js'
import type { AccessContext, Scope } from './profiles/context.js'
import type { JudgedGrant } from './profiles/grounds.js'
import { isByGrant } from './profiles/grounds.js'
import type { Profile } from './profiles/profile.js'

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
  scope: Scope,
  item: Item,
): Remedy[] | { obstacle: string } {
  const { store, caller: username } = scope
  const draft = new Draft(profile, scope)
  for (;;) {
    const { system } = draft
    const { bits, grounds: [ground] = [] } = draft.judge(username, item)
    const hasAccess = has(bits, READ) || has(bits, WRITE)
    if (!ground || !hasAccess) return draft.steps

    const isFixedAdmin = store.user(username)?.admin || system.owner === username
    if (ground.rule === 'admin' && isFixedAdmin) {
      return { obstacle: 'admins and the owner of the system always have it.' }
    }
    const hasRole = system.roles.has(username)
    const withoutRoles = { store, system: { ...system, roles: new Map() } }
    const [grant] = isByGrant(ground) ? grantsFor(ground.item, username) : []
    if (hasRole && !sees(profile, withoutRoles, username)) {
      // Where a role is needed at all, a revoke may even raise the access. Losing the role ends it.
      draft.removeRole(username)
    } else if (grant) {
      draft.revoke(ground.item, grant.username)
    } else if (ground.rule === 'owner' || ground.rule === 'home') {
      return {
        obstacle:
          'an owner or a home keeps it, so copy the item elsewhere as someone else, and delete it here.',
      }
    } else {
      draft.removeRole(hasRole ? username : WORLD)
    }
  }
}

/** A system as it would be after some requests, with those requests. */
class Draft {
  readonly steps: Remedy[] = []
  system: System
  readonly #changedItems = new Map<string, Item>()

  constructor(
    readonly profile: Profile,
    readonly scope: Scope,
  ) {
    this.system = scope.system
  }

  judge(username: string, item: Item): JudgedGrant {
    const { store } = this.scope
    const draftStore: AccessContext['store'] = {
      user: (name) => store.user(name),
      item: (id, path) => this.#changedItems.get(path) ?? store.item(id, path),
    }
    const context = { store: draftStore, system: this.system, wantsGrounds: true }
    return judge(this.profile, context, username, this.#changedItems.get(item.path) ?? item)
  }

  removeRole(username: string): void {
    const { system } = this
    const roles = new Map(system.roles)
    roles.delete(username)
    this.system = { ...system, roles }
    const admin = [...this.scope.store.users()].find((user) => user.admin)?.username
    this.steps.push({
      advice: `remove the role of ${username} on ${system.id}.`,
      as: system.public ? (admin ?? 'a tenant admin') : system.owner,
      ...requestFor(OPERATIONS.setRole, { systemId: system.id }),
      json: { username, role: 'NONE' },
    })
  }

  revoke(item: Item, username: string): void {
    this.#changedItems.set(item.path, grantSetter(noAccess(username))(item))
    const ownerMayRevoke = has(this.judge(item.owner, item).bits, WRITE)
    this.steps.push({
      advice: `revoke ${username} on ${item.path}.`,
      as: ownerMayRevoke ? item.owner : this.system.owner,
      ...requestFor(OPERATIONS.grantPermission, { systemId: item.system, path: item.path }),
      json: { username, permission: 'NONE' },
    })
  }
}
