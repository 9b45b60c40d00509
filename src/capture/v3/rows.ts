import { succeeded } from '../../../contracts/case.js'
import { fieldOf, listAt } from '../../../contracts/expect.js'
import { fillPath } from '../../http/operation.js'
import type { Address } from '../../model/address.js'
import type { PathPermission, Row, Rows } from '../../model/rows.js'
import { PATH_PERMISSIONS, SYSTEM_PERMISSIONS, V3_PUBLIC } from '../../model/rows.js'
import { OPERATIONS } from '../../v3/generated.js'
import { coveringGrant } from '../../v3/rules/access.js'
import { cleanPath, pathToSend } from '../../v3/rules/paths.js'
import type { Summarize, Survey } from '../survey.js'
import { levelsOf, pickFields } from '../survey.js'

// v3 cannot list its rows, so these find them by asking about each path and each user.

export interface RowSearch {
  survey: Survey
  system: string
  owner: string
  paths: string[]
  /** What has been found so far. */
  rows: Rows
}

export function targetOf(
  id: 'listFiles' | 'getShares' | 'getPermission',
  { system, path }: Address,
): string {
  // A URL that ends like the service's spec would fail, and a final slash changes nothing else.
  return fillPath(OPERATIONS[id], {
    systemId: system,
    path: pathToSend(path),
  })
}

/** A list in a form that is the same whatever its order. */
export function inAnyOrder(list: unknown[]): string[] {
  return list.map((each) => JSON.stringify(each)).sort()
}

/** Resolves to the paths whose shares the caller may see, from the top down. */
export async function findPathShares({
  survey,
  system,
  owner,
  paths,
  rows,
}: RowSearch): Promise<string[]> {
  const sharesIn = (result: unknown): unknown[][] =>
    listAt(result, 'userShareInfoSet').map((share) => [
      fieldOf(share, 'username'),
      fieldOf(share, 'path'),
      fieldOf(share, 'grantor'),
    ])
  const summarize: Summarize = (result) => [
    fieldOf(result, 'isPublic'),
    inAnyOrder(sharesIn(result)),
  ]
  const visible: string[] = []

  async function askAbout(path: string): Promise<void> {
    const answer = await survey.ask(targetOf('getShares', { system, path }), { summarize })
    if (!succeeded(answer)) return
    visible.push(path)
    const shares = sharesIn(answer.result)
    if (fieldOf(answer.result, 'isPublic'))
      shares.push([V3_PUBLIC, fieldOf(answer.result, 'isPublicPath')])
    const add = shares.map(
      ([name, at, grantor]): Row => ({
        kind: 'SHARE',
        username: String(name),
        subject: cleanPath(String(at)),
        grantor: typeof grantor === 'string' ? grantor : owner,
      }),
    )
    rows.change({ add })
  }

  await Promise.all(paths.map(askAbout))
  const hidden = paths.length - visible.length
  if (hidden > 0)
    survey.unseen.push(`The shares of ${hidden} paths, which need a READ grant or the owner`)
  return visible.sort()
}

export async function findSystemPermissions(
  { survey, system, rows }: RowSearch,
  username: string,
): Promise<void> {
  const target = fillPath(OPERATIONS.getSystemPermissions, { systemId: system, username })
  const answer = await survey.ask(target, {
    summarize: (result) => inAnyOrder(listAt(result, 'names')),
  })
  if (!succeeded(answer))
    survey.unseen.push(`The permissions of ${username} on the system (${answer.status})`)
  const held = SYSTEM_PERMISSIONS.filter((name) => listAt(answer.result, 'names').includes(name))
  rows.change({ add: held.map((subject) => ({ kind: 'SYSTEM_PERMISSION', username, subject })) })
}

/** A grant is wherever the user has more than on the parent. */
export async function findGrants(
  { survey, system, paths, rows }: RowSearch,
  username: string,
): Promise<void> {
  async function askAbout(path: string): Promise<void> {
    const answer = await survey.ask(targetOf('getPermission', { system, path }), {
      query: { username },
      summarize: pickFields('permission'),
    })
    if (!succeeded(answer))
      survey.unseen.push(`${path}: the permission of ${username} (${answer.status})`)
    const kind = PATH_PERMISSIONS.find((name) => name === fieldOf(answer.result, 'permission'))
    if (kind) addGrant(rows, kind, username, path)
  }

  for (const level of levelsOf(paths, (path) => path)) {
    const couldHaveMore = level.filter((path) => !coveringGrant({ rows }, username, path, 'MODIFY'))
    await Promise.all(couldHaveMore.map(askAbout))
  }
}

/** Adds a grant, unless one of its kind covers the path already. */
export function addGrant(rows: Rows, kind: PathPermission, username: string, path: string): void {
  if (coveringGrant({ rows }, username, path, kind)) return
  rows.change({ add: [{ kind, username, subject: path }] })
}
