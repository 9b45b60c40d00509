import { listAt } from '../../../contracts/expect.js'
import { hasText } from '../../client/shapes.js'
import { isFileEntry } from '../../client/v3/files.js'
import { isV3Profile } from '../../client/v3/profiles.js'
import { v3Lister } from '../../client/v3/survey.js'
import { describePathRows, describeSystemRows } from '../../fixtures/describe-v3.js'
import type { FixtureItem } from '../../fixtures/types.js'

import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import { chainOf } from '../../model/path.js'
import { DYNAMIC_USER, EVERYONE, Rows } from '../../model/rows.js'
import { usernameProblem } from '../../model/world.js'
import { OPERATIONS } from '../../v3/generated.js'
import { isPublicName } from '../../v3/rules/access.js'
import type { FileEntry, TapisSystem } from '../../v3/wire.js'
import type { Captured, Summarize, Survey } from '../survey.js'
import { listedItem, pickFields, resultOf } from '../survey.js'
import {
  addGrant,
  findGrants,
  findPathShares,
  findSystemPermissions,
  inAnyOrder,
  targetOf,
} from './rows.js'

export async function captureV3(survey: Survey, top: Address): Promise<Captured> {
  const system = await askForSystem(survey, top.system)
  const id = top.system
  const { owner } = system
  const caller = resultOf(await survey.ask(OPERATIONS.getUserInfo.path), isV3Profile).username
  const items = await listItems(survey, top)
  // Grants and shares above the top count too, and asking for them touches no file.
  const paths = [...chainOf(top.path).slice(1), ...items.map(({ path }) => path)]
  const sharedWith = system.isPublic
    ? [...system.sharedWithUsers, EVERYONE]
    : system.sharedWithUsers
  const rows = new Rows().change({
    add: sharedWith.map((username) => ({ kind: 'SYSTEM_SHARE', username, subject: owner })),
  })
  const search = { survey, system: id, owner, paths, rows }

  const pathsWithVisibleShares = await findPathShares(search)
  const shareHolders = rows.startingWith('SHARE').map(({ username }) => username)
  const everyoneNamed = new Set([
    caller,
    ...survey.options.users,
    ...sharedWith.toSorted(),
    ...shareHolders,
  ])
  const names = [...everyoneNamed].filter((name) => name !== owner && !isPublicName(name))
  await Promise.all(
    names.flatMap((name) => [findSystemPermissions(search, name), findGrants(search, name)]),
  )
  if (caller !== owner) {
    // MODIFY hides a READ in every other answer, but only a READ grant shows a path's shares.
    for (const path of pathsWithVisibleShares) addGrant(rows, 'READ', caller, path)
  }
  survey.unseen.push(
    `The grants of anyone but ${[owner, ...names].join(', ')}: v3 cannot list them, so name others with --users`,
  )

  const effectiveUserId = system.isDynamicEffectiveUser ? DYNAMIC_USER : system.effectiveUserId
  const v3 = { effectiveUserId, ...describeSystemRows(rows), ...describePathRows(rows, owner) }
  const usernames = [owner, ...names].filter((name) => !usernameProblem(name))
  return {
    system: { id, owner, v3, items },
    users: usernames.map((username) => ({ username })),
    caller,
  }
}

async function askForSystem(survey: Survey, systemId: string): Promise<TapisSystem> {
  const summarize: Summarize = (result) => [
    pickFields('owner', 'enabled', 'isPublic', 'isDynamicEffectiveUser')(result),
    inAnyOrder(listAt(result, 'sharedWithUsers')),
  ]
  const answer = await survey.ask(fillPath(OPERATIONS.getSystem, { systemId }), { summarize })
  return resultOf(answer, hasText<TapisSystem>('owner', 'effectiveUserId'))
}

async function listItems(survey: Survey, { system, path: top }: Address): Promise<FixtureItem[]> {
  const summarize = ({ name, type, size, lastModified }: FileEntry) => [
    name,
    type === 'dir',
    size,
    lastModified,
  ]
  const lister = v3Lister((path, page) =>
    survey.askPage(targetOf('listFiles', { system, path }), page, isFileEntry, summarize),
  )
  const walked = await survey.walk(lister, top)
  return walked.map(({ path, type, entry, refusal }) => {
    if (refusal) survey.unseen.push(`${path}: its contents (${refusal.status})`)
    return entry ? listedItem(path, type, entry.size, entry.lastModified) : { path, type }
  })
}
