import { succeeded } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import { rowOf } from '../../../contracts/v2/expect.js'
import type { Account } from '../../../contracts/v2/kit.js'
import { isEntry } from '../../client/v2/shapes.js'
import { firstSegment } from '../../model/path.js'
import type { Entry } from '../../v2/wire.js'
import { CouldNotRun, optional } from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { RunSettings } from '../options.js'
import { readBackMs } from '../suite/helpers.js'

// v2 never says who owns an existing item, so the suite goes by what only an owner has or can do.

export function notOwned({ name }: Account, path: string, sign: string): CouldNotRun {
  return new CouldNotRun(
    `${name} does not seem to own ${path}: ${sign}. Name an item that ${name} made.`,
  )
}

export function hasFullAccess(entry: Entry): boolean {
  return rowOf(entry) === `${entry.username}: ALL recursive`
}

/** Whom the service lists with full access, whatever is stored: the home's user and the system's owner. */
export async function implicitNames(
  { system, namedPaths: [path] }: RunSettings,
  owner: Account,
): Promise<unknown[]> {
  // The directories above would show the admins too, but a look at one can change who has access.
  const about = await optional(owner.send({ method: 'GET', route: 'systems', path: system }))
  return [firstSegment(path), fieldOf(about?.result, 'owner')]
}

/** The service does not list an owner to others, as it does a grant. This leaves the reader a grant. */
export async function isListedToOthers(
  settings: RunSettings,
  owner: Account,
  reader: Account,
  path: string,
): Promise<boolean> {
  if (!succeeded(await owner.grant(path, reader.name, 'READ'))) return false
  const list = () => reader.list(path, { limit: 10_000 })
  const { result } = await until(list, succeeded, readBackMs(settings), settings.signal)
  return [result].flat().some((entry) => isEntry(entry) && entry.username === owner.name)
}

/** On the service, only an owner clears the grants of others (D2, D4). This clears the item. */
export async function checkOwnerByService(
  owner: Account,
  path: string,
  madeUpName: string,
  read: (path: string) => Promise<Entry[]>,
): Promise<void> {
  await owner.grant(path, madeUpName, 'READ')
  // If only one of the two fails, that is the server's fault, and for the cases to report.
  await owner.drop(path)
  await owner.grant(path, owner.name, 'NONE')
  if ((await read(path)).some(({ username }) => username === madeUpName)) {
    throw notOwned(owner, path, 'they cannot clear its grants')
  }
}
