import type { PathPermission } from '../../src/model/rows.js'
import { succeeded } from '../case.js'
import { expectEqual, expectStatus, fieldOf, listAt } from '../expect.js'
import type { Account, Answer, Kit } from './kit.js'

export type GrantOrShare = PathPermission | 'SHARE'

/** Grants or shares as the owner, as a step towards what a case is about. */
export async function give(
  t: Kit,
  path: string,
  holding: GrantOrShare,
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

/** The codes of a request that Tapis let through, and that then failed on the system's host. */
const HOST_REFUSAL =
  /SSH_POOL_MISSING_CREDENTIALS|FILES_CLIENT_SSH_(SESSION_POOL_ERROR|PERM_DENIED)/

/** The code with which the host refused a request, if it did. */
export function hostRefusalIn(answer: Answer): string | undefined {
  return succeeded(answer) ? undefined : HOST_REFUSAL.exec(answer.text)?.[0]
}

/** Checks by acting, not by asking the owner. A listing works on a file too. */
export async function expectReads(account: Account, path: string, allowed: boolean): Promise<void> {
  expectVerdict(`${account.name} lists ${path}`, await account.list(path), allowed)
}

export async function expectWrites(
  account: Account,
  file: string,
  allowed: boolean,
): Promise<void> {
  expectVerdict(`${account.name} uploads to ${file}`, await account.upload(file), allowed)
}

/** It is Tapis's verdict that counts. A request that reaches the host is one that Tapis allowed. */
function expectVerdict(action: string, answer: Answer, allowed: boolean): void {
  const code = hostRefusalIn(answer)
  const status = code ? `allowed by Tapis, and refused by the host (${code})` : answer.status
  if (code && allowed) return
  expectEqual(`The status when ${action}`, status, allowed ? 200 : 403)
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

/** Whether these permissions on a system let their holder see it. */
export function letsSee(names: readonly unknown[]): boolean {
  return names.includes('READ') || names.includes('MODIFY')
}

/** A zip has the names of its entries as plain text, however their content is packed. */
export function expectZipped(answer: Answer, { has, lacks }: { has: string; lacks: string }): void {
  const { text } = expectStatus(answer, 200)
  const found = [has, lacks].filter((name) => text.includes(name))
  expectEqual(`Which of ${has} and ${lacks} the zip holds`, found, [has])
}

export function isRefusedByTapis(answer: Answer): boolean {
  return !succeeded(answer) && !hostRefusalIn(answer)
}
