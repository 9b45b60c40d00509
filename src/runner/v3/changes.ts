import pLimit from 'p-limit'
import { succeeded } from '../../../contracts/case.js'
import { fieldOf, listAt } from '../../../contracts/expect.js'
import type { Account, Answer } from '../../../contracts/v3/kit.js'
import { messageOf } from '../../base/values.js'
import { paged } from '../../client/paging.js'
import type { Address } from '../../model/address.js'
import { isBelow } from '../../model/path.js'
import { V3_PUBLIC } from '../../model/rows.js'
import { cleanPath } from '../../v3/rules/paths.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, FatalError, TimedOut, TransientError } from '../connection/errors.js'
import { until } from '../connection/until.js'

/** Something that the run may have stored, and how to take it back. */
export interface StoredChange {
  what: string
  undo(): Promise<Answer>
  isGone(): Promise<boolean>
}

export function grantChange(owner: Account, path: string, name: string): StoredChange {
  return {
    what: `the grant to ${name} on ${path}`,
    undo: () => owner.revoke(path, name),
    async isGone() {
      // The owner has MODIFY whatever is stored.
      if (name === owner.name) return true
      return fieldOf(resultOf(await owner.show(path, name)), 'permission') === null
    },
  }
}

export function shareChange(
  owner: Account,
  path: string,
  names: ReadonlySet<string>,
): StoredChange {
  return {
    what: `the share of ${path} with ${[...names].join(', ')}`,
    // One path at a time and by name, since unshare_all takes a path for a pattern.
    async undo() {
      const users = [...names].filter((name) => name !== V3_PUBLIC)
      if (!names.has(V3_PUBLIC)) return owner.unshare(path, ...users)
      if (users.length > 0) await owner.unshare(path, ...users)
      return owner.call('unsharePathPublicly', { path })
    },
    async isGone() {
      const info = resultOf(await owner.shares(path))
      const isAnyListed = listAt(info, 'userSet').some((name) => names.has(String(name)))
      return !isAnyListed && !fieldOf(info, 'isPublic')
    },
  }
}

export function linkChange(maker: Account, id: string): StoredChange {
  return {
    what: `the link ${id} of ${maker.name}`,
    undo: () => maker.call('deleteLink', { id }),
    isGone: async () => (await maker.call('getLink', { id })).status === 404,
  }
}

export async function linksBelow(maker: Account, top: Address): Promise<string[]> {
  const links = await paged({}, async ({ limit, offset = 0 }) => {
    // Without an order, the service's pages may overlap.
    const query = { orderBy: 'created', limit, skip: offset }
    const answer = await maker.call('listLinks', { query })
    return [resultOf(answer)].flat()
  })
  const isBelowTop = (link: unknown): boolean =>
    fieldOf(link, 'systemId') === top.system &&
    isBelow(cleanPath(String(fieldOf(link, 'path'))), top.path)
  return links.filter(isBelowTop).map((link) => String(fieldOf(link, 'id')))
}

export function resultOf(answer: Answer): unknown {
  if (succeeded(answer)) return answer.result
  throw new CouldNotRun(`it cannot be read back (${describeRefusal(answer)})`)
}

/** Undoes all, and only then reads back: a row above would hide whether one below is gone. */
export async function undoAll(changes: StoredChange[], patienceMs: number): Promise<string[]> {
  const limit = pLimit(4)
  let serverFailure: unknown

  /** Gives what is left of a change, unless the work says that it is gone. */
  async function leftoverOf(change: StoredChange, work: () => Promise<boolean>): Promise<string[]> {
    try {
      if (serverFailure) throw serverFailure
      return (await work()) ? [] : [`${change.what} is still there`]
    } catch (error) {
      // A server that has gone would otherwise cost a time-out for each change.
      const isGone = [FatalError, TimedOut, TransientError].some((kind) => error instanceof kind)
      if (isGone) serverFailure = error
      return [`${change.what} may be left: ${messageOf(error)}`]
    }
  }

  await limit.map(changes, (change) =>
    leftoverOf(change, async () => succeeded(await change.undo())),
  )
  const deadline = Date.now() + patienceMs
  const leftovers = await limit.map(changes, (change) =>
    leftoverOf(change, () => until(change.isGone, Boolean, deadline - Date.now())),
  )
  return leftovers.flat()
}
