import { thoseThatApply } from '../base/values.js'
import type { Backend } from '../http/api.js'
import { type Explanation, explanation } from '../http/explanation.js'
import { ROOT } from '../model/path.js'
import type { Row, RowKind } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { System } from '../model/world.js'
import { endAccess } from './remedy.js'
import {
  access,
  EVERYONE_WITHOUT_TOKEN,
  findSharesExactly,
  type Ground,
  isDynamic,
  isPublicName,
  mayUse,
  type Scope,
  scopeOf,
  sees,
  statedPermission,
} from './rules/access.js'
import { cleanPath, endsLikeSpec } from './rules/paths.js'
import { SURPRISES, type Surprise } from './surprises.js'

/** The question, and what the rules found for it. */
interface Findings {
  scope: Scope
  username: string
  /** The path as it was asked about, and as the service reads it. */
  asked: string
  path: string
  sight: Ground | undefined
  reading: Ground | undefined
  writing: Ground | undefined
}

export function explainAccess(
  { store }: Backend,
  system: System,
  asked: string,
  username: string,
): Explanation<Surprise> {
  const scope = scopeOf(store, system)
  const path = cleanPath(asked.slice(1))
  const findings: Findings = {
    scope,
    username,
    asked,
    path,
    sight: sees(scope, username),
    reading: access(scope, username, path, 'READ'),
    writing: access(scope, username, path, 'MODIFY'),
  }
  const verdict = {
    read: mayUse(scope, username, path, 'READ'),
    write: mayUse(scope, username, path, 'MODIFY'),
    reasons: reasonsFor(findings),
    surprises: surprisesIn(findings),
  }
  return explanation(verdict, SURPRISES, endAccess(scope, username, path))
}

function reasonsFor({ scope, username, path, sight, reading, writing }: Findings): string[] {
  const { owner, id } = scope.system
  const reasons = [reading, writing]
    .filter((ground) => ground !== undefined)
    .map((ground) => describeGround(scope, username, ground))
  if (!v3Of(scope.system).enabled) {
    reasons.push(`The system ${id} is disabled, so nobody can use its files.`)
  }
  reasons.push(
    sight
      ? describeGround(scope, username, sight)
      : `${username} cannot see the system ${id}, which every request needs. READ on the system is missing: ${owner} can grant it.`,
  )
  if (!reading) {
    reasons.push(
      `No grant or share covers ${path} for ${username}. READ or MODIFY is missing: ${owner} can grant it.`,
    )
  } else if (!writing) {
    reasons.push(`MODIFY is missing: ${owner} can grant it on ${path}.`)
  }
  if (!scope.store.item(id, path)) {
    reasons.push(`There is no item at ${path} now. This holds for one that comes.`)
  }
  return reasons
}

function surprisesIn(findings: Findings): Surprise[] {
  const { scope, username, asked, path, sight, reading, writing } = findings
  const stated = statedPermission(scope, username, path)
  const systemShare = rowOfKind(reading, 'SYSTEM_SHARE')
  const modifyGrant = rowOfKind(writing, 'MODIFY')
  const grants = [reading, writing].map((ground) => rowOfKind(ground, 'READ', 'MODIFY'))
  const readsLiterally = access(scope, username, path, 'READ', findSharesExactly)
  return thoseThatApply<Surprise>({
    V1: reading && !sight,
    V2: (systemShare && !stated) || (rowOfKind(writing, 'SYSTEM_SHARE') && stated !== 'MODIFY'),
    V3: rowOfKind(reading, 'SHARE') && !writing && isDynamic(scope.system),
    V4: modifyGrant && scope.rows.has({ ...modifyGrant, kind: 'READ' }),
    V5: grants.some((grant) => grant && grant.subject !== path),
    V16: sight === 'admin' && !reading,
    V17: Boolean(reading) !== Boolean(readsLiterally),
    V19: endsLikeSpec(path),
    V20: path !== asked && path === ROOT,
    V23: systemShare && systemShare.subject !== scope.system.owner,
    V26: systemShare?.username === EVERYONE_WITHOUT_TOKEN,
  })
}

function rowOfKind(ground: Ground | undefined, ...kinds: RowKind[]): Row | undefined {
  return typeof ground === 'object' && kinds.includes(ground.kind) ? ground : undefined
}

function describeGround({ system }: Scope, username: string, ground: Ground): string {
  if (ground === 'owner') {
    return `${username} owns the system ${system.id}, and so may do anything on it.`
  }
  if (ground === 'admin') return `${username} sees the system ${system.id} as a tenant admin.`
  const { kind, subject } = ground
  const holder = isPublicName(ground.username) ? `everyone (${ground.username})` : ground.username
  switch (kind) {
    case 'SYSTEM_PERMISSION':
      return `${username} sees the system ${system.id} by the permission ${subject} on it.`
    case 'SYSTEM_SHARE':
      return `${subject} has shared the system ${system.id} with ${holder}, which gives ${isDynamic(system) ? 'MODIFY, since it is dynamic,' : 'READ'} on every path.`
    case 'SHARE':
      return `A share of ${subject} with ${holder} gives READ.`
    default:
      return `A grant of ${kind} to ${holder} is stored on ${subject}, and covers all below it.`
  }
}
