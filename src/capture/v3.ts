import { succeeded } from '../../contracts/case.js'
import { fieldOf } from '../../contracts/expect.js'
import { encodePath, encodeSegment } from '../base/url.js'
import { TapisError } from '../client/errors.js'
import { hasText, listOf } from '../client/shapes.js'
import type { FixtureItem } from '../fixtures/types.js'
import { describeV3 } from '../fixtures/v3-block.js'
import type { Address } from '../model/address.js'
import { chainOf, joinPath, ROOT } from '../model/path.js'
import {
  DYNAMIC_USER,
  EVERYONE,
  PATH_PERMISSIONS,
  Rows,
  SYSTEM_PERMISSIONS,
} from '../model/rows.js'
import { usernameProblem } from '../model/world.js'
import { coveringGrant, isPublicName } from '../v3/rules/access.js'
import { cleanPath, endsLikeSpec } from '../v3/rules/paths.js'
import { type FileEntry, LONGEST_PAGE, type TapisSystem, type V3Profile } from '../v3/wire.js'
import {
  type Captured,
  childPath,
  fieldsOf,
  levelsOf,
  listedItem,
  resultOf,
  type Summarize,
  type Survey,
} from './survey.js'

const isEntry = hasText<FileEntry>('name', 'path', 'type')
const sorted = (list: unknown): string[] =>
  [list]
    .flat()
    .map((each) => JSON.stringify(each))
    .sort()

function targetOf(route: string, { system, path }: Address): string {
  // A URL that ends like the service's spec would fail, and a final slash changes nothing else.
  return `/v3/files/${route}/${encodeSegment(system)}${encodePath(path)}${endsLikeSpec(path) ? '/' : ''}`
}

export async function captureV3(survey: Survey, top: Address): Promise<Captured> {
  const id = encodeSegment(top.system)
  const summarize: Summarize = (result) => [
    fieldsOf('owner', 'enabled', 'isPublic', 'isDynamicEffectiveUser')(result),
    sorted(fieldOf(result, 'sharedWithUsers')),
  ]
  const about = resultOf(
    await survey.ask(`/v3/systems/${id}`, {}, summarize),
    hasText<TapisSystem>('owner', 'effectiveUserId'),
  )
  const caller = resultOf(
    await survey.ask('/v3/oauth2/userinfo'),
    hasText<V3Profile>('username'),
  ).username
  const items = await walkTree(survey, top)
  // Grants and shares above the top count too, and asking for them touches no file.
  const paths = [...chainOf(top.path).slice(1), ...items.map(({ path }) => path)]
  const rows = new Rows().change({
    add: [...about.sharedWithUsers, ...(about.isPublic ? [EVERYONE] : [])].map((username) => ({
      kind: 'SYSTEM_SHARE',
      username,
      subject: about.owner,
    })),
  })

  const readable = await findShares(survey, top.system, paths, rows)
  const shared = [...rows.startingWith('SYSTEM_SHARE'), ...rows.startingWith('SHARE')].map(
    ({ username }) => username,
  )
  const names = [...new Set([caller, ...survey.options.users, ...shared])].filter(
    (name) => name !== about.owner && !isPublicName(name),
  )
  await Promise.all(
    names.map((name) =>
      Promise.all([
        findSystemPermissions(survey, id, name, rows),
        findGrants(survey, top.system, paths, name, rows),
      ]),
    ),
  )
  // MODIFY hides a READ in every answer but this one, which only a READ grant gets.
  for (const path of caller === about.owner ? [] : readable) {
    if (!coveringGrant({ rows }, caller, path, 'READ')) {
      rows.change({ add: [{ kind: 'READ', username: caller, subject: path }] })
    }
  }
  survey.unseen.push(
    `The grants of anyone but ${[about.owner, ...names].join(', ')}: v3 cannot list them, so name others with --users`,
  )

  const effectiveUserId = about.isDynamicEffectiveUser ? DYNAMIC_USER : about.effectiveUserId
  return {
    system: {
      id: top.system,
      owner: about.owner,
      v3: describeV3({ effectiveUserId, enabled: about.enabled, rows }, rows),
      items,
    },
    users: [about.owner, ...names]
      .filter((name) => !usernameProblem(name))
      .map((username) => ({ username })),
    caller,
  }
}

async function walkTree(survey: Survey, { system, path: top }: Address): Promise<FixtureItem[]> {
  const summarize = ({ name, type, size, lastModified }: FileEntry): unknown => [
    name,
    type === 'dir',
    size,
    lastModified,
  ]
  const describe = (path: string, entry: FileEntry): FixtureItem =>
    listedItem(path, entry.type, entry.size, entry.lastModified)

  async function visit(item: FixtureItem, levels: number): Promise<FixtureItem[]> {
    if (item.type === 'file' || levels < 1) return [item]
    const { path } = item
    const entries = await survey.askAll(
      targetOf('ops', { system, path }),
      LONGEST_PAGE,
      isEntry,
      summarize,
    )
    if (entries instanceof TapisError) {
      survey.unseen.push(`${path}: its contents (${entries.status})`)
      return [item]
    }
    survey.count(entries.length)
    const below = await Promise.all(
      entries.map((entry) => visit(describe(childPath(path, entry.name), entry), levels - 1)),
    )
    return [item, ...below.flat()]
  }

  // A file lists as itself.
  const [first] = resultOf(
    await survey.ask(targetOf('ops', { system, path: top }), { limit: 1 }),
    listOf(isEntry),
  )
  survey.count(1)
  const isFile = first && joinPath(ROOT, first.path) === top
  return visit(isFile ? describe(top, first) : { path: top, type: 'dir' }, survey.options.depth)
}

/** Resolves to the paths whose shares the caller may see, from the top down. */
async function findShares(
  survey: Survey,
  system: string,
  paths: string[],
  rows: Rows,
): Promise<string[]> {
  const sharesIn = (result: unknown): [unknown, unknown][] =>
    [fieldOf(result, 'userShareInfoSet')]
      .flat()
      .map((each) => [fieldOf(each, 'username'), fieldOf(each, 'path')])
  const summarize: Summarize = (result) => [fieldOf(result, 'isPublic'), sorted(sharesIn(result))]
  const seen = await Promise.all(
    paths.map(async (path) => {
      const answer = await survey.ask(targetOf('share', { system, path }), {}, summarize)
      if (!succeeded(answer)) return []
      const found = sharesIn(answer.result)
      if (fieldOf(answer.result, 'isPublic')) {
        found.push([EVERYONE, fieldOf(answer.result, 'isPublicPath')])
      }
      rows.change({
        add: found.map(([name, at]) => ({
          kind: 'SHARE',
          username: String(name),
          subject: cleanPath(String(at)),
        })),
      })
      return [path]
    }),
  )
  const readable = seen.flat().sort()
  if (readable.length < paths.length) {
    survey.unseen.push(
      `The shares of ${paths.length - readable.length} paths, which need a READ grant or the owner`,
    )
  }
  return readable
}

async function findSystemPermissions(
  survey: Survey,
  id: string,
  username: string,
  rows: Rows,
): Promise<void> {
  const names: Summarize = (result) => sorted(fieldOf(result, 'names'))
  const answer = await survey.ask(
    `/v3/systems/perms/${id}/user/${encodeSegment(username)}`,
    {},
    names,
  )
  if (!succeeded(answer)) {
    survey.unseen.push(`The permissions of ${username} on the system (${answer.status})`)
  }
  const held = SYSTEM_PERMISSIONS.filter((name) =>
    [fieldOf(answer.result, 'names')].flat().includes(name),
  )
  rows.change({ add: held.map((subject) => ({ kind: 'SYSTEM_PERMISSION', username, subject })) })
}

/** A grant is wherever the user has more than on the parent. */
async function findGrants(
  survey: Survey,
  system: string,
  paths: string[],
  username: string,
  rows: Rows,
): Promise<void> {
  for (const level of levelsOf(paths, (path) => path)) {
    const open = level.filter((path) => !coveringGrant({ rows }, username, path, 'MODIFY'))
    await Promise.all(
      open.map(async (path) => {
        const answer = await survey.ask(
          targetOf('permissions', { system, path }),
          { username },
          fieldsOf('permission'),
        )
        if (!succeeded(answer)) {
          survey.unseen.push(`${path}: the permission of ${username} (${answer.status})`)
        }
        const kind = PATH_PERMISSIONS.find((name) => name === fieldOf(answer.result, 'permission'))
        if (kind && !coveringGrant({ rows }, username, path, kind)) {
          rows.change({ add: [{ kind, username, subject: path }] })
        }
      }),
    )
  }
}
