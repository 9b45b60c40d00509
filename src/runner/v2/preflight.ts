import { hasEnvelope, succeeded } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import type { Account, Answer } from '../../../contracts/v2/kit.js'
import { serverMessage } from '../../client/errors.js'
import { isEntry } from '../../client/v2/shapes.js'
import { PUBLIC, WORLD } from '../../model/grants.js'
import { nameOf } from '../../model/path.js'
import { nameOfFlags } from '../../model/permission.js'
import { PATHS_START_AT_HOME } from '../../v2/wire.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, optional } from '../connection/errors.js'
import type { RunSettings } from '../options.js'
import { checkTokenOwner } from '../suite/helpers.js'

// The preflight changes no grant. It stops a run for a fault in the set-up, and leaves a fault in the
// server for the cases to find.

/** Resolves to whether the server wraps its answers in an envelope. */
export async function preflight(
  settings: RunSettings,
  owner: Account,
  others: Account[],
): Promise<boolean> {
  for (const path of settings.namedPaths) await recordAndCheckType(settings, owner, path)
  for (const account of [owner, ...others]) await checkIdentity(account, [owner, ...others])
  const first = await listAsOwner(settings, owner, others, settings.namedPaths[0])
  for (const path of settings.namedPaths) {
    const listed =
      path === settings.namedPaths[0] ? first : await listAsOwner(settings, owner, others, path)
    for (const account of others) await checkNoAccess(settings, owner, account, listed)
  }
  return hasEnvelope(first)
}

/**
 * The listing comes first. On the service an item may have no record, and then a GET of its
 * permissions would make the storage login its owner, where a listing makes it the caller.
 */
async function recordAndCheckType(
  { existingFile }: RunSettings,
  owner: Account,
  path: string,
): Promise<void> {
  const listing = await optional(owner.browse(path, { limit: 1 }))
  const [item] = [listing?.result].flat()
  const type = fieldOf(item, 'type')
  if (path === existingFile && type === 'dir') {
    throw new CouldNotRun(`${path} is a directory, but was named as a file.`)
  }
  // A directory lists itself first, as ".".
  if (path !== existingFile && type === 'file' && fieldOf(item, 'name') === nameOf(path)) {
    throw new CouldNotRun(`${path} is a file, but was named as a directory.`)
  }
}

async function listAsOwner(
  { system, url }: RunSettings,
  owner: Account,
  others: Account[],
  path: string,
): Promise<Answer> {
  const answer = await owner.list(path)
  const refusal = describeRefusal(answer)
  if (answer.status === 404) {
    const systems = await optional(
      owner.send({ method: 'GET', route: 'systems', path: '', query: { limit: 1000 } }),
    )
    const ids = [systems?.result].flat().map((each) => String(fieldOf(each, 'id')))
    const meant = ids.find((id) => id !== system && id.toLowerCase() === system.toLowerCase())
    if (meant) {
      throw new CouldNotRun(`The system is spelt ${meant}, not ${system}: letter case counts here.`)
    }
    throw new CouldNotRun(
      `${url} has no ${path} on the system ${system} that ${owner.name} can see (${refusal}). ${PATHS_START_AT_HOME}`,
    )
  }
  if (!succeeded(answer)) {
    const [grantee] = others
    const hint =
      grantee && succeeded(await grantee.list(path))
        ? ` ${grantee.name} can, so the tokens may be swapped.`
        : ''
    throw new CouldNotRun(
      `${owner.name} cannot read the permissions on ${path} (${refusal}).${hint}`,
    )
  }
  if (typeof answer.body !== 'object') {
    throw new CouldNotRun(`${url} does not answer with the API's JSON.`)
  }
  return answer
}

async function checkIdentity(account: Account, all: Account[]): Promise<void> {
  const answer = await optional(account.send({ method: 'GET', route: 'profiles', path: 'me' }))
  checkTokenOwner(
    account.name,
    answer?.status === 200 ? fieldOf(answer.result, 'username') : undefined,
    all,
  )
}

async function checkNoAccess(
  { system }: RunSettings,
  owner: Account,
  account: Account,
  listed: Answer,
): Promise<void> {
  const { path } = listed.request
  const own = await account.list(path)
  if (own.status === 404 && serverMessage(own.body)?.includes(system)) {
    throw new CouldNotRun(
      `${account.name} cannot see the system ${system}, so it is private. Use a public system.`,
    )
  }
  const entries = ({ result }: Answer) => [result].flat().filter(isEntry)
  const names = [account.name, PUBLIC, WORLD]
  const [entry] = entries(await owner.list(path, { 'username.eq': account.name }))
  const permission =
    entry && names.includes(entry.username) ? nameOfFlags(entry.permission) : 'NONE'
  // One sign alone could be the very bug that the suite is here to report.
  const isConfirmed =
    succeeded(own) || entries(listed).some(({ username }) => names.includes(username))
  if (permission !== 'NONE' && isConfirmed) {
    const cause = `${account.name} already has ${permission} on ${path}`
    const about = await optional(owner.send({ method: 'GET', route: 'systems', path: system }))
    const isPublic = !hasEnvelope(listed) || fieldOf(about?.result, 'public')
    throw new CouldNotRun(`${cause}, so refusals cannot be tested. ${adviceFor(system, isPublic)}`)
  }
}

/** @param isPublic Anything but a boolean means that the server did not say. */
function adviceFor(system: string, isPublic: unknown): string {
  if (isPublic) return 'Use another path or account.'
  if (isPublic === false) {
    return `${system} is private, and there every role gives access. Use a public system.`
  }
  return 'Use another path or account, and a public system: on a private one every role gives access.'
}
