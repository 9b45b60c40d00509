import type { Entry, Permission } from '../../src/v2/wire.js'
import { Violation } from '../case.js'
import { expectEqual, expectStatus, fieldOf } from '../expect.js'
import type { Account, Answer, Kit } from './kit.js'

/** An entry in short. */
export type ShortEntry = Permission | `${Permission} recursive`

/** A success with no result: 204, or a bare envelope on a server that uses them. */
export function expectDone(kit: Kit, answer: Answer): void {
  expectStatus(answer, kit.enveloped ? 200 : 204)
}

export function entriesOf(answer: Answer): Entry[] {
  const { result } = answer
  if (Array.isArray(result)) return result
  throw new Violation('The answer', 'an array of entries', answer.body)
}

function holdingOf({ permission, recursive }: Entry): string {
  const bits = (['read', 'write', 'execute'] as const).filter((bit) => permission[bit])
  const name = bits.length === 3 ? 'ALL' : bits.join('_').toUpperCase() || 'NONE'
  // With no bit set, the flag only shows whether the service has a record of an ancestor.
  return recursive && bits.length > 0 ? `${name} recursive` : name
}

export function rowOf(entry: Entry): string {
  return `${entry.username}: ${holdingOf(entry)}`
}

export function rowsOf(answer: Answer): string[] {
  return entriesOf(answer).map(rowOf)
}

export function expectEntry(
  answer: Answer,
  status: number,
  username: string,
  holding: ShortEntry,
): void {
  expectEqual('The entries in the answer', rowsOf(expectStatus(answer, status)), [
    `${username}: ${holding}`,
  ])
}

/** Grants as the owner, as a step towards what a case is about. */
export async function give(
  kit: Kit,
  path: string,
  grants: Record<string, Permission>,
  recursive?: boolean,
): Promise<void> {
  for (const [username, permission] of Object.entries(grants)) {
    expectStatus(
      await kit.owner.grant(path, username, permission, recursive),
      permission === 'NONE' ? 200 : 201,
    )
  }
}

/** Reads an item's list back. Rows that the suite has no say over, such as admins', are ignored. */
export async function expectGrants(
  kit: Kit,
  path: string,
  grants: Record<string, ShortEntry>,
): Promise<void> {
  const entries = entriesOf(expectStatus(await kit.owner.list(path, { limit: 1000 }), 200))
  const actual = entries
    .filter(({ username }) => username === kit.owner.name || kit.controls(username))
    .map(rowOf)
  const expected = Object.entries({ [kit.owner.name]: 'ALL recursive', ...grants }).map((row) =>
    row.join(': '),
  )
  expectEqual(`The permissions listed on ${path}`, actual.sort(), expected.sort())
}

export async function expectAccess(
  kit: Kit,
  path: string,
  username: string,
  holding: ShortEntry,
): Promise<void> {
  expectEntry(await kit.owner.list(path, { 'username.eq': username }), 200, username, holding)
}

/** Checks by acting, not by asking the owner. */
export async function expectReads(account: Account, path: string, allowed: boolean): Promise<void> {
  const { status } = await account.list(path)
  expectEqual(
    `The status when ${account.name} reads the permissions on ${path}`,
    status,
    allowed ? 200 : 403,
  )
}

/** It goes with the envelope, so that a service held to the guide is not failed for it twice. */
export function forbiddenUpload(kit: Kit): number {
  return kit.enveloped ? 400 : 403
}

export function either<const Guide, const Service>(
  t: Kit,
  guide: Guide,
  service: Service,
): Guide | Service {
  return t.profile === 'guide' ? guide : service
}

export async function expectNames(kit: Kit, directory: string, names: string[]): Promise<void> {
  const { result } = expectStatus(await kit.owner.browse(directory), 200)
  const listed = Array.isArray(result) ? result.map((entry) => fieldOf(entry, 'name')) : result
  expectEqual(`The names in ${directory}`, listed, ['.', ...names])
}
