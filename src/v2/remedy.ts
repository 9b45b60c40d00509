import type { Remedy } from '../http/explanation.js'
import { affecting } from '../http/explanation.js'
import { requestFor } from '../http/operation.js'
import {
  grantSetter,
  grantsFor,
  isPublicOrWorld,
  noAccess,
  PUBLIC,
  WORLD,
} from '../model/grants.js'
import { joinPath, ROOT } from '../model/path.js'
import type { Bits } from '../model/permission.js'
import { has, NONE, READ, WRITE } from '../model/permission.js'
import type { Store } from '../model/store.js'
import type { Item } from '../model/world.js'
import { OPERATIONS } from './generated.js'
import type { AccessContext, Scope } from './profiles/context.js'
import type { JudgedGrant } from './profiles/grounds.js'
import { isByGrant } from './profiles/grounds.js'
import type { Profile } from './profiles/profile.js'
import { managesRoles, roleOf } from './profiles/roles.js'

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
    const { system } = draft.context
    const { bits, grounds: [ground] = [] } = judge(
      profile,
      draft.context,
      username,
      draft.current(item),
    )
    const hasAccess = has(bits, READ) || has(bits, WRITE)
    if (!ground || !hasAccess) return draft.steps

    const isFixedAdmin = store.user(username)?.admin || system.owner === username
    if (ground.rule === 'admin' && isFixedAdmin) {
      return { obstacle: 'admins and the owner of the system always have it.' }
    }
    const hasRole = system.roles.has(username)
    const withoutRoles = { store, system: { ...system, roles: new Map() } }
    const [grant] = isByGrant(ground) ? grantsFor(ground.item, username) : []
    let obstacle: string | undefined
    if (hasRole && !sees(profile, withoutRoles, username)) {
      // Where a role is needed at all, a revoke may even raise the access. Losing the role ends it.
      obstacle = draft.removeRole(username)
    } else if (grant) {
      obstacle = draft.revoke(ground.item, grant.username)
    } else if (ground.rule === 'owner' || ground.rule === 'home') {
      obstacle =
        'an owner or a home keeps it, so copy the item elsewhere as someone else, and delete it here.'
    } else {
      obstacle = draft.removeRole(hasRole ? username : WORLD)
    }
    if (obstacle) return { obstacle }
  }
}

/** Someone who may change the grants on an item: its owner if possible. */
export function granterOf(
  profile: Profile,
  context: AccessContext,
  store: Store,
  item: Item,
): string | undefined {
  const candidates = [item.owner, context.system.owner, ...usernamesIn(store)]
  return candidates.find(
    (name) => store.user(name) && has(judge(profile, context, name, item).bits, WRITE),
  )
}

function usernamesIn(store: Store): string[] {
  return Array.from(store.users(), ({ username }) => username)
}

/** A system as it would be after some requests, with those requests. Each gives why it cannot be made, if so. */
class Draft {
  readonly steps: Remedy[] = []
  context: AccessContext

  constructor(
    readonly profile: Profile,
    readonly scope: Scope,
  ) {
    this.context = { store: scope.store, system: scope.system, wantsGrounds: true }
  }

  current(item: Item): Item {
    return this.context.store.item(item.system, item.path) ?? item
  }

  removeRole(username: string): string | undefined {
    const before = this.context
    const { system } = before
    const { store, caller } = this.scope
    if (username === system.owner) return 'the owner of the system cannot lose their role on it.'
    const manager = [system.owner, ...usernamesIn(store)].find(
      (name) => store.user(name) && managesRoles({ store, system, caller: name }),
    )
    if (!manager) return 'only a tenant admin can remove that role, and there is none.'

    const roles = new Map(system.roles)
    roles.delete(username)
    this.context = { ...before, system: { ...system, roles } }
    const hasNewRole = (name: string): boolean =>
      roleOf(before, name) !== roleOf(this.context, name)
    const step = {
      advice: `remove the role of ${username} on ${system.id}.${this.#gainOf(before, caller)}`,
      as: manager,
      ...requestFor(OPERATIONS.setRole, { systemId: system.id }),
      json: { username, role: 'NONE' },
    }
    this.steps.push(affecting(step, this.#others().filter(hasNewRole)))
    return undefined
  }

  revoke(item: Item, username: string): string | undefined {
    const before = this.context
    const { store } = this.scope
    const granter = granterOf(this.profile, before, store, item)
    if (!granter) return `nobody who sees the system may change the grants on ${item.path}.`

    const changed = grantSetter(noAccess(username))(item)
    const draftStore: AccessContext['store'] = {
      user: (name) => store.user(name),
      item: (id, path) => (path === item.path ? changed : before.store.item(id, path)),
    }
    this.context = { ...before, store: draftStore }
    // A grant reaches no further than the item's children.
    const reach = isPublicOrWorld(username)
      ? [item, ...store.children(item, 0, Infinity).items]
      : []
    const bitsOf = (context: AccessContext, name: string, { system, path }: Item): Bits => {
      const found = context.store.item(system, path)
      return found ? judge(this.profile, context, name, found).bits : NONE
    }
    const isChanged = (name: string): boolean =>
      reach.some((each) => bitsOf(before, name, each) !== bitsOf(this.context, name, each))
    const step = {
      advice: `revoke ${username} on ${item.path}.`,
      as: granter,
      ...requestFor(OPERATIONS.grantPermission, { systemId: item.system, path: item.path }),
      json: { username, permission: 'NONE' },
    }
    this.steps.push(affecting(step, this.#others().filter(isChanged)))
    return undefined
  }

  #others(): string[] {
    return usernamesIn(this.scope.store).filter((name) => name !== this.scope.caller)
  }

  /** On a public system, whoever stops being a GUEST is a USER, who may write in their home. */
  #gainOf(before: AccessContext, username: string): string {
    const { store } = this.scope
    const home = joinPath(ROOT, username)
    const mayWrite = ({ system }: AccessContext): boolean =>
      has(
        this.profile.accessToNewPath(
          { store, system, caller: username },
          joinPath(home, 'a new file'),
        ),
        WRITE,
      )
    const role = roleOf(this.context, username)
    if (role === 'NONE' || mayWrite(before) || !mayWrite(this.context)) return ''
    return ` ${username} then has the role ${role}, and can write in ${home}.`
  }
}
