import { encodePath, encodeSegment } from '../base/url.js'
import type { Remedy } from '../http/explanation.js'
import { PATH_PERMISSIONS, type Row, Rows } from '../model/rows.js'
import {
  access,
  mayShareSystem,
  mayUse,
  type Scope,
  sees,
  systemPermission,
} from './rules/access.js'
import { cleanPath, withoutTrailingSpaces } from './rules/paths.js'

/** Takes away whatever decides, in a draft, and asks the rules again until nothing is left. */
export function endAccess(
  actual: Scope,
  username: string,
  path: string,
): Remedy[] | { obstacle: string } {
  const scope = { ...actual, rows: new Rows(actual.rows) }
  const steps: Remedy[] = []
  while (mayUse(scope, username, path, 'READ')) {
    const opening = access(scope, username, path, 'READ')
    // A move can store a path that no request can name. Then only losing sight of the system helps.
    const ground =
      typeof opening === 'object' && !canBeNamed(opening) ? sees(scope, username) : opening
    if (typeof ground !== 'object') {
      return {
        obstacle:
          ground === 'owner'
            ? 'the owner of a system always has it.'
            : 'no request can name the row behind it, and an admin always sees the system.',
      }
    }
    if (ground.kind === 'SYSTEM_SHARE' && !scope.store.user(ground.subject)) {
      return {
        obstacle: `only ${ground.subject} can undo their share of the system, and there is no such user.`,
      }
    }
    steps.push(...undo(scope, ground))
    scope.rows.change({ remove: removedWith(ground) })
  }
  return steps
}

function canBeNamed({ kind, subject }: Row): boolean {
  if (kind === 'SYSTEM_SHARE') return true
  return (
    cleanPath(subject) === subject &&
    (kind !== 'SHARE' || withoutTrailingSpaces(subject) === subject)
  )
}

function removedWith(row: Row): Row[] {
  if (row.kind === 'SYSTEM_PERMISSION') {
    return PATH_PERMISSIONS.map((subject) => ({ ...row, subject }))
  }
  return row.kind === 'READ' || row.kind === 'MODIFY'
    ? PATH_PERMISSIONS.map((kind) => ({ ...row, kind }))
    : [row]
}

function undo(scope: Scope, { kind, username, subject }: Row): Remedy[] {
  const { id, owner } = scope.system
  const system = encodeSegment(id)
  const perms = (name: string): string => `/v3/systems/perms/${system}/user/${encodeSegment(name)}`
  // The outer slashes keep the service from taking the path for a blank one, or for its spec.
  const onPath = `${system}/${encodePath(subject)}/`
  const byOwner = (advice: string, method: string, target: string, json?: object): Remedy => ({
    advice,
    as: owner,
    method,
    target,
    ...(json && { json }),
  })
  const users = { users: [username] }

  if (kind === 'SHARE') {
    return [
      byOwner(`unshare ${subject} with ${username}.`, 'POST', `/v3/files/unshare/${onPath}`, users),
    ]
  }
  if (kind === 'SYSTEM_PERMISSION') {
    return [
      byOwner(`revoke READ on the system from ${username}.`, 'DELETE', `${perms(username)}/READ`),
    ]
  }
  if (kind !== 'SYSTEM_SHARE') {
    return [
      byOwner(
        `revoke ${username} on ${subject}.`,
        'DELETE',
        `/v3/files/permissions/${onPath}?username=${encodeSegment(username)}`,
      ),
    ]
  }

  const unshare = {
    ...byOwner(
      `unshare the system with ${username}.`,
      'POST',
      `/v3/systems/unshare/${system}`,
      users,
    ),
    as: subject,
  }
  if (mayShareSystem(scope, subject)) return [unshare]
  const lent = systemPermission(scope, subject, 'READ') ? 'MODIFY' : 'READ'
  return [
    byOwner(
      `grant MODIFY on the system to ${subject}, who alone can undo their share.`,
      'POST',
      perms(subject),
      { permissions: ['MODIFY'] },
    ),
    unshare,
    byOwner(
      `revoke ${lent} on the system from ${subject} again.`,
      'DELETE',
      `${perms(subject)}/${lent}`,
    ),
  ]
}
