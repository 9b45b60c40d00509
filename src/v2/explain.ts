import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import type { Backend } from '../http/api.js'
import { type Explanation, explanation } from '../http/explanation.js'
import { grantsFor, storedGrant } from '../model/grants.js'
import { joinPath } from '../model/path.js'
import { has, nameOfBits, READ, WRITE } from '../model/permission.js'
import type { Grant, Item, System } from '../model/world.js'
import type { AccessContext, Scope } from './profiles/context.js'
import { DIFFERENCES, type Difference } from './profiles/differences.js'
import type { Ground } from './profiles/grounds.js'
import { isByGrant } from './profiles/grounds.js'
import type { Profile } from './profiles/profile.js'
import { endAccess, granterOf, judge, sees } from './remedy.js'

export function explainAccess(
  profile: Profile,
  { store, journal }: Backend,
  system: System,
  path: string,
  username: string,
): Explanation<Difference> {
  const item = store.item(system.id, path)
  if (!item) {
    throw new Refusal(404, `There is no item ${quote(path)} on the system ${quote(system.id)}.`)
  }
  const scope: Scope = { store, system, caller: username, wantsGrounds: true }
  const { bits, recursive, grounds = [] } = judge(profile, scope, username, item)
  const read = has(bits, READ)
  const write = has(bits, WRITE)
  const reasons = grounds.flatMap((ground) => describeGround(scope, username, ground, item))
  const surprises: Difference[] = []

  if (!sees(profile, scope, username)) {
    reasons.push(
      `${system.id} is private and ${username} has no role on it, so every request gets 404. A role is missing, such as GUEST or USER.`,
    )
    if (storedGrant(item, username)) surprises.push('D18')
  } else {
    for (const needed of [READ, WRITE]) {
      const warnings = has(bits, needed)
        ? profile.accessWarnings?.(scope, item, needed)
        : profile.refusalWarnings?.(scope, journal, path, needed)
      surprises.push(...(warnings ?? []))
    }
    if (grounds.some((ground) => ground.item.path !== path && isByGrant(ground))) {
      surprises.push('D5')
    }
    const mayUpload = has(profile.accessToNewPath(scope, joinPath(path, 'a new file')), WRITE)
    if (write && item.type === 'dir' && !recursive && !mayUpload) surprises.push('D16')
    if (grounds.length === 0) {
      reasons.push(
        `${username} does not own ${path}, and no grant or role gives them anything on it.`,
      )
    }
    const missing = (READ | WRITE) & ~bits
    if (missing) {
      const granter = granterOf(profile, scope, store, item)
      const cure = granter ? `${granter} can grant it` : 'nobody who sees the system can grant it'
      reasons.push(`${nameOfBits(missing)} is missing: ${cure} on ${path}.`)
    }
  }
  return explanation(
    { read, write, reasons, surprises },
    DIFFERENCES,
    endAccess(profile, scope, item),
  )
}

function describeGround(
  { store, system }: AccessContext,
  username: string,
  { rule, item }: Ground,
  asked: Item,
): string[] {
  const inherited = item.path === asked.path ? '' : `, which reaches ${asked.path} from its parent`
  const describeGrant = ({ username: holder, bits, recursive }: Grant): string => {
    const kind = recursive ? 'recursive grant' : 'grant'
    const whom = holder === username ? holder : `${holder}, who is everyone,`
    return `A ${kind} of ${nameOfBits(bits)} to ${whom} is stored on ${item.path}${inherited}.`
  }
  switch (rule) {
    case 'admin':
      if (store.user(username)?.admin) {
        return [`${username} is a tenant admin, and so has ALL on everything.`]
      }
      if (system.owner === username)
        return [`${username} owns the system ${system.id}, and so has ALL on all of it.`]
      return [
        `${username} has the role ${system.roles.get(username)} on the system ${system.id}, and so has ALL on all of it.`,
      ]
    case 'owner':
      return [`${username} owns ${item.path}, and so has ALL on it${inherited}.`]
    case 'home':
      return [
        `/${username} is ${username}'s home on this public system, where their role applies in full with no grant.`,
      ]
    case 'guest': {
      const cause = system.roles.has(username) ? '' : ', because "world" has a role there'
      return [
        `${username} has the role GUEST on ${system.id}${cause}, which gives READ on everything.`,
      ]
    }
    case 'open system':
      return [
        `${username} has the role USER on the private system ${system.id}, which gives ALL on ${item.path} since no grant there applies to them${inherited}.`,
      ]
    case 'own grant':
      return grantsFor(item, username).slice(0, 1).map(describeGrant)
    case 'pooled grants':
      return grantsFor(item, username).map(describeGrant)
  }
}
