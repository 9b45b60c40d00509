import type { Remedy } from '../http/explanation.js'
import { affecting } from '../http/explanation.js'
import { requestFor } from '../http/operation.js'
import { type Link, pathOfLink } from '../model/link.js'
import { ROOT } from '../model/path.js'
import type { SystemPermission } from '../model/rows.js'
import { PATH_PERMISSIONS, type Row, Rows } from '../model/rows.js'
import { OPERATIONS } from './generated.js'
import { hasAccessToEnd, shutOut } from './host-remedy.js'
import type { Ground } from './rules/access.js'
import {
  access,
  findShares,
  mayShareSystem,
  mayUse,
  type Scope,
  sees,
  systemPermission,
} from './rules/access.js'
import { hostOf } from './rules/host-access.js'
import { cleanPath, withoutTrailingSpaces } from './rules/paths.js'

type Ending = Remedy[] | { obstacle: string }

export function endAccess(
  scope: Scope,
  username: string,
  path: string,
  ownLinks: readonly Link[],
): Ending {
  const ending = endAtEitherGate(scope, username, path)
  if ('obstacle' in ending) return ending
  return [...ending, ...ownLinks.map((link) => deleteLink(scope, link))]
}

/** On a system that is shared with everyone, an ACL ends one user's access and leaves the others'. */
function endAtEitherGate(scope: Scope, username: string, path: string): Ending {
  const host = hostOf(scope, username)
  if (!host) return endInTapis(scope, username, path)
  if (!hasAccessToEnd(scope, host, path)) return []
  const inTapis = endInTapis(scope, username, path)
  const sparesOthers = !('obstacle' in inTapis) && inTapis.every(({ affects }) => !affects)
  const onHost = sparesOthers ? undefined : shutOut(scope, host, path)
  return onHost ? [onHost] : inTapis
}

/** Takes away whatever decides, in a draft, and asks the rules again until nothing is left. */
function endInTapis(actual: Scope, username: string, path: string): Ending {
  const scope = { ...actual, rows: new Rows(actual.rows) }
  const steps: Remedy[] = []
  while (mayUse(scope, username, path, 'READ')) {
    const ground = groundToRemove(scope, username, path)
    if (ground === 'owner') return { obstacle: 'the owner of a system always has it.' }
    if (typeof ground !== 'object') {
      return {
        obstacle: 'no request can name the row behind it, and an admin always sees the system.',
      }
    }
    if (ground.kind === 'SYSTEM_SHARE' && !scope.store.user(ground.subject)) {
      return {
        obstacle: `only ${ground.subject} can undo their share of the system, and there is no such user.`,
      }
    }
    if (!scope.store.user(scope.system.owner)) {
      return {
        obstacle: `its owner, ${scope.system.owner}, is no user. A tenant admin can change the owner.`,
      }
    }
    const remove = removedWith(scope, ground)
    const others = othersAffected(scope, remove, username)
    steps.push(...undo(scope, ground, others))
    scope.rows.change({ remove })
  }
  return steps
}

function groundToRemove(scope: Scope, username: string, path: string): Ground | undefined {
  const ground = access(scope, username, path, 'READ')
  // A move can store a path that no request can name. Then only losing sight of the system helps.
  if (typeof ground === 'object' && !canBeNamed(ground)) return sees(scope, username)
  return ground
}

function canBeNamed({ kind, subject }: Row): boolean {
  if (kind === 'SYSTEM_SHARE') return true
  if (kind === 'SHARE' && withoutTrailingSpaces(subject) !== subject) return false
  return cleanPath(subject) === subject
}

/** The rows that go with the request that removes this one. */
function removedWith({ system, rows }: Scope, row: Row): Row[] {
  switch (row.kind) {
    case 'SHARE':
      return row.grantor === system.owner ? [row] : [...findShares(rows, row.subject)]
    case 'SYSTEM_PERMISSION':
      return ['READ', 'MODIFY'].map((subject) => ({ ...row, subject }))
    case 'READ':
    case 'MODIFY':
      return PATH_PERMISSIONS.map((kind) => ({ ...row, kind }))
    default:
      return [row]
  }
}

/** A row covers all below its path, so whoever is unchanged at that path is unchanged everywhere. */
function othersAffected(before: Scope, remove: Row[], username: string): string[] {
  if (remove.every((row) => row.username === username)) return []
  const after = { ...before, rows: new Rows(before.rows).change({ remove }) }
  const paths = remove.map(({ kind, subject }) => (kind === 'SHARE' ? subject : ROOT))
  const isChanged = (name: string): boolean =>
    paths.some((path) =>
      PATH_PERMISSIONS.some(
        (needed) => mayUse(before, name, path, needed) !== mayUse(after, name, path, needed),
      ),
    )
  const everyone = Array.from(before.store.users(), (user) => user.username)
  return everyone.filter((name) => name !== username && isChanged(name))
}

function undo(scope: Scope, row: Row, others: string[]): Remedy[] {
  const { kind, username, subject } = row
  const { id: systemId, owner } = scope.system
  // The outer slashes keep the service from taking the path for a blank one, or for its spec.
  const onPath = { systemId, path: `/${subject}/` }
  switch (kind) {
    case 'SHARE': {
      if (row.grantor !== owner) {
        const advice = `remove all shares of ${subject}, since ${row.grantor} made this one.`
        return [
          affecting({ advice, as: owner, ...requestFor(OPERATIONS.unshareAll, onPath) }, others),
        ]
      }
      const request = requestFor(OPERATIONS.unsharePath, onPath)
      const advice = `unshare ${subject} with ${username}.`
      return [affecting({ advice, as: owner, ...request, json: { users: [username] } }, others)]
    }
    case 'SYSTEM_PERMISSION':
      return [
        revokeOnSystem(scope, username, 'READ', `revoke READ on the system from ${username}.`),
      ]
    case 'SYSTEM_SHARE':
      return undoSystemShare(scope, row, others)
    default: {
      const request = requestFor(OPERATIONS.revokePermission, onPath, { username })
      return [{ advice: `revoke ${username} on ${subject}.`, as: owner, ...request }]
    }
  }
}

/** A link would only sleep. Its maker is asked to delete it unless the tenant has an admin. */
function deleteLink({ store }: Scope, link: Link): Remedy {
  const admin = [...store.users()].find((user) => user.admin)
  return {
    advice: `delete the link that ${link.owner} has made to ${pathOfLink(link)}.`,
    as: admin?.username ?? link.owner,
    ...requestFor(OPERATIONS.deleteLink, { id: link.id }),
  }
}

/** Only its grantor can undo a share, so one who has lost the right must be lent it. */
function undoSystemShare(
  scope: Scope,
  { username, subject: grantor }: Row,
  others: string[],
): Remedy[] {
  const { id: systemId, owner } = scope.system
  const request: Remedy = {
    advice: `unshare the system with ${username}.`,
    as: grantor,
    ...requestFor(OPERATIONS.unshareSystem, { systemId }),
    json: { users: [username] },
  }
  const unshare = affecting(request, others)
  if (mayShareSystem(scope, grantor)) return [unshare]

  const lend: Remedy = {
    advice: `grant MODIFY on the system to ${grantor}, who alone can undo their share.`,
    as: owner,
    ...requestFor(OPERATIONS.grantSystemPermissions, { systemId, username: grantor }),
    json: { permissions: ['MODIFY'] },
  }
  // MODIFY brings READ, and revoking READ takes both.
  const lent = systemPermission(scope, grantor, 'READ') ? 'MODIFY' : 'READ'
  const advice = `revoke ${lent} on the system from ${grantor} again.`
  return [lend, unshare, revokeOnSystem(scope, grantor, lent, advice)]
}

function revokeOnSystem(
  { system }: Scope,
  username: string,
  permission: SystemPermission,
  advice: string,
): Remedy {
  const parameters = { systemId: system.id, username, permission }
  return { advice, as: system.owner, ...requestFor(OPERATIONS.revokeSystemPermission, parameters) }
}
