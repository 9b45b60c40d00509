import { fieldOf } from '../../../contracts/v2/expect.js'
import type { Account, Answer } from '../../../contracts/v2/kit.js'
import { quote } from '../../base/values.js'
import { serverMessage } from '../../client/errors.js'
import { isEntry } from '../../client/shapes.js'
import { PUBLIC, WORLD } from '../../model/grants.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Target } from '../options.js'
import { CouldNotRun } from '../report.js'
import { describeRefusal, succeeded } from './account.js'

// The preflight only reads. It stops a run for a fault in the set-up, and leaves a fault in the
// server for the cases to find.

/** Resolves to whether the server wraps its answers in an envelope. */
export async function preflight(
  target: Target,
  owner: Account,
  others: Account[],
): Promise<boolean> {
  const first = await listAsOwner(target, owner, target.named[0])
  for (const account of [owner, ...others]) await checkIdentity(account)
  for (const path of target.named) {
    const listed = path === target.named[0] ? first : await listAsOwner(target, owner, path)
    for (const account of others) await checkNoAccess(target, owner, account, listed)
  }
  return first.body !== first.result
}

async function listAsOwner({ system, url }: Target, owner: Account, path: string): Promise<Answer> {
  const answer = await owner.list(path)
  checkToken(owner, answer)
  const refusal = describeRefusal(answer)
  if (answer.status === 404) {
    throw new CouldNotRun(
      `${url} has no ${path} on the system ${system} that ${owner.name} can see (${refusal}).`,
    )
  }
  if (!succeeded(answer))
    throw new CouldNotRun(`${owner.name} cannot read the permissions on ${path} (${refusal}).`)
  if (typeof answer.body !== 'object')
    throw new CouldNotRun(`${url} does not answer with the API's JSON.`)
  return answer
}

function checkToken({ name }: Account, answer: Answer): void {
  if (answer.status === 401)
    throw new CouldNotRun(`The token of ${name} was refused (${describeRefusal(answer)}).`)
}

async function checkIdentity(account: Account): Promise<void> {
  const answer = await account
    .send({ method: 'GET', route: 'profiles', path: 'me' })
    .catch((error: unknown) => {
      // A server with only the permission routes may answer with anything here.
      if (!(error instanceof CouldNotRun)) throw error
    })
  const actual = answer?.status === 200 ? fieldOf(answer.result, 'username') : undefined
  if (typeof actual === 'string' && actual !== account.name) {
    throw new CouldNotRun(`The token given for ${account.name} belongs to ${quote(actual)}.`)
  }
}

async function checkNoAccess(
  { system }: Target,
  owner: Account,
  account: Account,
  listed: Answer,
): Promise<void> {
  const { path } = listed.request
  const own = await account.list(path)
  checkToken(account, own)
  if (own.status === 404 && serverMessage(own.body)?.includes(system)) {
    throw new CouldNotRun(`${account.name} cannot see the system ${system}. Use a public system.`)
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
    throw new CouldNotRun(`${cause}, so refusals cannot be tested. Use another path or account.`)
  }
}
