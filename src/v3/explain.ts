import { thoseThatApply } from '../base/values.js'
import type { Backend } from '../http/api.js'
import { type Explanation, explanation } from '../http/explanation.js'
import { fillPath } from '../http/operation.js'
import { isDynamic, loginKeyOf } from '../model/credentials.js'
import { type Link, pathOfLink } from '../model/link.js'
import { ROOT } from '../model/path.js'
import { PATH_PERMISSIONS, type Row, type RowKind } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { System } from '../model/world.js'
import { hostReasons } from './explain-host.js'
import { publicSystemHint, v2GrantHint } from './fixture-hints.js'
import { OPERATIONS } from './generated.js'
import { endAccess } from './remedy.js'
import {
  access,
  findSharesExactly,
  type Ground,
  isPublicName,
  mayUse,
  type Scope,
  scopeOf,
  sees,
  statedPermission,
  V3_PUBLIC_WITHOUT_TOKEN,
} from './rules/access.js'
import type { Login } from './rules/host.js'
import { loginOf } from './rules/host.js'
import { hostOf } from './rules/host-access.js'
import { isAwake, linksOpening } from './rules/links.js'
import { getsThrough } from './rules/outcome.js'
import { cleanPath, endsLikeSpec } from './rules/paths.js'
import { SURPRISES, type Surprise } from './surprises.js'

/** The question, and what the rules found for it. */
interface RuleFindings {
  scope: Scope
  username: string
  /** The path as it was asked about, and as the service reads it. */
  asked: string
  path: string
  sight: Ground | undefined
  reading: Ground | undefined
  writing: Ground | undefined
  login: Login
  /** Anyone's links to the path or to a directory above it, unless they are spent or expired. */
  links: Link[]
}

export function explainAccess(
  backend: Backend,
  system: System,
  asked: string,
  username: string,
): Explanation<Surprise> {
  const scope = scopeOf(backend.store, system)
  const path = cleanPath(asked.slice(1))
  const findings: RuleFindings = {
    scope,
    username,
    asked,
    path,
    sight: sees(scope, username),
    reading: access(scope, username, path, 'READ'),
    writing: access(scope, username, path, 'MODIFY'),
    login: loginOf(scope, username),
    links: linksOpening(backend, system.id, path),
  }
  const logsIn = findings.login === 'works'
  const verdict = {
    read: logsIn && getsThrough(scope, username, path, 'READ'),
    write: logsIn && getsThrough(scope, username, path, 'MODIFY'),
    reasons: [
      ...reasonsFor(findings),
      ...findings.links.map((link) => describeLink(scope, link, path)),
    ],
    surprises: surprisesIn(findings),
  }
  const ownLinks = findings.links.filter(({ owner }) => owner === username)
  return explanation(verdict, SURPRISES, endAccess(scope, username, path, ownLinks))
}

function reasonsFor(findings: RuleFindings): string[] {
  const { scope, username, path, sight, reading, writing, login } = findings
  const { owner, id } = scope.system
  const reasons = [reading, writing]
    .filter((ground) => ground !== undefined)
    .map((ground) => describeGround(scope, username, ground))
  const openToAll = rowOfKind(reading, 'SYSTEM_SHARE') && publicSystemHint(scope.system)
  if (openToAll) reasons.push(openToAll)
  if (!v3Of(scope.system).enabled) {
    reasons.push(`The system ${id} is disabled, so nobody can use its files.`)
  }
  if (v3Of(scope.system).deleted) {
    reasons.push(`The system ${id} is deleted, so nobody can use its files until it is undeleted.`)
  }
  if (login !== 'works') reasons.push(describeLogin(scope, username, login))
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
  const host = hostOf(scope, username)
  if (host) reasons.push(...hostReasons(scope, host, path))
  const onlyInV2 = !writing && v2GrantHint(scope, username, path)
  if (onlyInV2) reasons.push(onlyInV2)
  if (!scope.store.item(id, path)) {
    const unlessForbidden = host ? ', unless its own mode forbids it' : ''
    reasons.push(
      `There is no item at ${path} now. This holds for one that comes${unlessForbidden}.`,
    )
  }
  return reasons
}

function surprisesIn(findings: RuleFindings): Surprise[] {
  const { scope, username, asked, path, sight, reading, writing, login, links } = findings
  const { owner } = scope.system
  const pathShare = rowOfKind(reading, 'SHARE')
  const stated = statedPermission(scope, username, path)
  const systemShare = rowOfKind(reading, 'SYSTEM_SHARE')
  const modifyGrant = rowOfKind(writing, 'MODIFY')
  const grants = [reading, writing].map((ground) => rowOfKind(ground, 'READ', 'MODIFY'))
  const readsLiterally = access(scope, username, path, 'READ', findSharesExactly)
  const spellingDecides = Boolean(reading) !== Boolean(readsLiterally)
  return thoseThatApply<Surprise>({
    V1: reading && !sight,
    V2: (systemShare && !stated) || (rowOfKind(writing, 'SYSTEM_SHARE') && stated !== 'MODIFY'),
    V3: pathShare && !writing && isDynamic(scope.system),
    V4: modifyGrant && scope.rows.has({ ...modifyGrant, kind: 'READ' }),
    V5: grants.some((grant) => grant && grant.subject !== path),
    V16: sight === 'admin' && !reading,
    V17: spellingDecides,
    V19: endsLikeSpec(path),
    V20: path !== asked && path === ROOT,
    V23: systemShare && systemShare.subject !== owner,
    V26: systemShare?.username === V3_PUBLIC_WITHOUT_TOKEN,
    V29: links.some((link) => link.owner !== owner),
    V30: links.some((link) => !isAwake(scope, link, path)),
    V35: pathShare && pathShare.grantor !== owner,
    V39: reading && login === 'missing',
    V44: PATH_PERMISSIONS.some(
      (needed) =>
        mayUse(scope, username, path, needed) && !getsThrough(scope, username, path, needed),
    ),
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
      return `${subject} has shared the system ${system.id} with ${holder}, which gives ${isDynamic(system) ? 'MODIFY, since it is dynamic,' : 'READ'} on every path. Only ${subject} can undo that.`
    case 'SHARE':
      return `A share of ${subject} with ${holder} gives READ.${formerOwnerNote(system, ground)}`
    default:
      return `A grant of ${kind} to ${holder} is stored on ${subject}, and covers all below it.`
  }
}

function formerOwnerNote({ owner }: System, { grantor }: Row): string {
  if (grantor === owner) return ''
  return ` ${grantor} made it as an earlier owner, so only unshare_all can remove it.`
}

function describeLogin({ system }: Scope, username: string, login: Login): string {
  const key = loginKeyOf(system, username)
  const credential = `${key.method} credential of ${key.username}`
  const fault =
    login === 'missing' ? `There is no ${credential}` : `The host refuses the ${credential}`
  const route = fillPath(OPERATIONS.storeCredential, {
    systemId: system.id,
    username: key.username,
  })
  return `${fault}, so file requests fail whatever the access. POST ${route} stores one.`
}

function describeLink(scope: Scope, link: Link, path: string): string {
  const subject = `${link.owner} has made a link to ${pathOfLink(link)}`
  const effect = isAwake(scope, link, path)
    ? 'with which anyone can read this without a token'
    : `which will open this to anyone as soon as ${link.owner} can read it again`
  return `${subject}, ${effect}. Only ${link.owner} or a tenant admin can delete it.`
}
