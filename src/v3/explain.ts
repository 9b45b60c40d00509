import type { Backend } from '../http/api.js'
import { type Explanation, explanation } from '../http/explanation.js'
import { ROOT } from '../model/path.js'
import { EVERYONE, PATH_PERMISSIONS, type Row, type RowKind } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { System } from '../model/world.js'
import { endAccess } from './remedy.js'
import {
  access,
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

export function explainAccess(
  { store }: Backend,
  system: System,
  asked: string,
  username: string,
): Explanation<Surprise> {
  const scope = scopeOf(store, system)
  const path = cleanPath(asked.slice(1))
  const read = mayUse(scope, username, path, 'READ')
  const write = mayUse(scope, username, path, 'MODIFY')
  const [reading, writing] = PATH_PERMISSIONS.map((needed) => access(scope, username, path, needed))
  const sight = sees(scope, username)
  const reasons = [reading, writing].flatMap((ground) =>
    ground ? describeGround(scope, username, ground) : [],
  )
  const { owner, id } = system

  if (!v3Of(system).enabled) {
    reasons.push(`The system ${id} is disabled, so nobody can use its files.`)
  }
  if (sight) {
    reasons.push(describeGround(scope, username, sight))
  } else {
    reasons.push(
      `${username} cannot see the system ${id}, which every request needs. READ on the system is missing: ${owner} can grant it.`,
    )
  }
  if (!reading) {
    reasons.push(
      `No grant or share covers ${path} for ${username}. READ or MODIFY is missing: ${owner} can grant it.`,
    )
  } else if (!writing) reasons.push(`MODIFY is missing: ${owner} can grant it on ${path}.`)
  if (!store.item(id, path)) {
    reasons.push(`There is no item at ${path} now. This holds for one that comes.`)
  }

  const isRow = (ground: Ground | undefined, kind: RowKind): ground is Row =>
    typeof ground === 'object' && ground.kind === kind
  const stated = statedPermission(scope, username, path)
  const applies: [Surprise, unknown][] = [
    ['V1', reading && !sight],
    [
      'V2',
      (isRow(reading, 'SYSTEM_SHARE') && !stated) ||
        (isRow(writing, 'SYSTEM_SHARE') && stated !== 'MODIFY'),
    ],
    ['V3', isRow(reading, 'SHARE') && !writing && isDynamic(system)],
    ['V4', isRow(writing, 'MODIFY') && scope.rows.has({ ...writing, kind: 'READ' })],
    [
      'V5',
      [reading, writing].some(
        (ground) => (isRow(ground, 'READ') || isRow(ground, 'MODIFY')) && ground.subject !== path,
      ),
    ],
    ['V16', sight === 'admin' && !reading],
    ['V17', !reading !== !access(scope, username, path, 'READ', findSharesExactly)],
    ['V19', endsLikeSpec(path)],
    ['V20', path !== asked && path === ROOT],
    ['V23', isRow(reading, 'SYSTEM_SHARE') && reading.subject !== owner],
    [
      'V26',
      isRow(reading, 'SYSTEM_SHARE') &&
        reading.username !== EVERYONE &&
        isPublicName(reading.username),
    ],
  ]
  const surprises = applies.flatMap(([surprise, test]) => (test ? surprise : []))
  return explanation(
    { read, write, reasons, surprises },
    SURPRISES,
    endAccess(scope, username, path),
  )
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
