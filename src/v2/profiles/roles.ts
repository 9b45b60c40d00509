import { WORLD } from '../../model/grants.js'
import type { Role } from '../../model/world.js'
import type { AccessContext, Scope } from './context.js'

export function roleOf({ store, system }: AccessContext, username: string): Role | 'NONE' {
  if (system.owner === username) return 'OWNER'
  if (store.user(username)?.admin) return 'ADMIN'
  const listed = system.roles.get(username)
  if (listed) return listed
  if (!system.public) return 'NONE'
  return system.roles.has(WORLD) ? 'GUEST' : 'USER'
}

export function isAdmin(role: Role | 'NONE' | undefined): boolean {
  return role === 'ADMIN' || role === 'OWNER'
}

/** Whether the caller may see and change everyone's roles. */
export function managesRoles(scope: Scope): boolean {
  const { store, system, caller } = scope
  return !!store.user(caller)?.admin || (!system.public && isAdmin(roleOf(scope, caller)))
}
