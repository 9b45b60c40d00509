import type { PathPermission } from '../../src/model/rows.js'
import { expectEqual, expectStatus, fieldOf, listAt } from '../expect.js'
import type { Account, Answer, Kit } from './kit.js'

export type Holding = PathPermission | 'SHARE'

/** Grants or shares as the owner, as a step towards what a case is about. */
export async function give(
  t: Kit,
  path: string,
  holding: Holding,
  username = t.grantee.name,
): Promise<void> {
  const answer =
    holding === 'SHARE'
      ? await t.owner.share(path, username)
      : await t.owner.grant(path, username, holding)
  expectStatus(answer, 200)
}

export async function expectPermission(
  t: Kit,
  path: string,
  permission: PathPermission | null,
  username = t.grantee.name,
): Promise<void> {
  const { result } = expectStatus(await t.owner.show(path, username), 200)
  expectEqual(`The permission of ${username} on ${path}`, fieldOf(result, 'permission'), permission)
}

/** The names that the suite has a say over, among those that a path's shares give. */
export function sharedNames(t: Kit, { result }: Answer): string[] {
  return listAt(result, 'userSet').map(String).filter(t.controls).sort()
}

export async function expectShared(t: Kit, path: string, usernames: string[]): Promise<void> {
  expectEqual(
    `The users that ${path} is shared with`,
    sharedNames(t, expectStatus(await t.owner.shares(path), 200)),
    usernames.toSorted(),
  )
}

/** Checks by acting, not by asking the owner. A listing works on a file too. */
export async function expectReads(account: Account, path: string, allowed: boolean): Promise<void> {
  expectEqual(
    `The status when ${account.name} lists ${path}`,
    (await account.list(path)).status,
    allowed ? 200 : 403,
  )
}

export async function expectWrites(
  account: Account,
  file: string,
  allowed: boolean,
): Promise<void> {
  expectEqual(
    `The status when ${account.name} uploads to ${file}`,
    (await account.upload(file)).status,
    allowed ? 200 : 403,
  )
}

export function namesIn({ result }: Answer): unknown[] {
  return [result].flat().map((entry) => fieldOf(entry, 'name'))
}

export async function expectNames(t: Kit, directory: string, names: string[]): Promise<void> {
  expectEqual(
    `The names in ${directory}`,
    namesIn(expectStatus(await t.owner.list(directory), 200)),
    names,
  )
}
