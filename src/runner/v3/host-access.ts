import { succeeded } from '../../../contracts/case.js'
import { hostRefusalIn, isRefusedByTapis } from '../../../contracts/v3/expect.js'
import type { Account, Answer } from '../../../contracts/v3/kit.js'
import { joinPath } from '../../model/path.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, optional } from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { RunSettings } from '../options.js'

// The accounts read and write where Tapis lets them. A refusal by the system's host is a fault of the
// set-up, which would fail many cases. One by Tapis is left for the cases to report.

type Request = () => Promise<Answer>

interface Refused {
  username: string
  action: string
  answer: Answer
}

export async function checkGranteeOnHost(
  settings: RunSettings,
  owner: Account,
  grantee: Account,
  scratch: string,
): Promise<void> {
  const directory = joinPath(scratch, 'preflight-grantee')
  const refused = await tryAsGuest(settings, owner, grantee, directory)
  if (refused) throw explain(refused, settings)
}

/** It gives the stranger READ on the system, which the caller must take back. */
export async function checkStrangerOnHost(
  settings: RunSettings,
  owner: Account,
  stranger: Account,
  scratch: string,
): Promise<void> {
  if (!(await allSucceed(() => owner.system.grant(stranger.name, 'READ')))) return
  const directory = joinPath(scratch, 'preflight-stranger')
  const refused = await tryAsGuest(settings, owner, stranger, directory)
  // A failed login always has its code, so the cases can tell it from a refusal by Tapis.
  if (refused && !isFailedLogin(refused.answer)) throw explain(refused, settings)
}

async function tryAsGuest(
  { settleMs, signal }: RunSettings,
  owner: Account,
  guest: Account,
  directory: string,
): Promise<Refused | undefined> {
  const file = joinPath(directory, 'a.txt')
  const made = joinPath(directory, 'made')
  const isReady = await allSucceed(
    () => owner.upload(file),
    () => owner.grant(directory, guest.name, 'MODIFY'),
  )
  if (!isReady) return undefined

  const list = () => guest.list(directory)
  const refused = await firstRefused(guest, {
    'list a directory': () => until(list, (answer) => !isRefusedByTapis(answer), settleMs, signal),
    'make a directory': () => guest.mkdir(made),
    'read a file': () => guest.download(file),
    'change a file': () => guest.upload(file),
    'make a file': () => guest.upload(joinPath(directory, 'b.txt')),
  })
  const ownerRefused = await firstRefused(owner, {
    [`list a directory that ${guest.name} made`]: () => owner.list(made),
    [`write in a directory that ${guest.name} made`]: () => owner.mkdir(joinPath(made, 'inner')),
  })
  // The clean-up is the owner's, who could not delete what a guest puts there.
  if (ownerRefused) await optional(guest.remove(made))
  return refused ?? ownerRefused
}

async function allSucceed(...requests: Request[]): Promise<boolean> {
  for (const request of requests) {
    const answer = await optional(request())
    if (!answer || !succeeded(answer)) return false
  }
  return true
}

async function firstRefused(
  { name: username }: Account,
  requests: Record<string, Request>,
): Promise<Refused | undefined> {
  for (const [action, request] of Object.entries(requests)) {
    const first = await optional(request())
    // The host's refusal of an upload or a download is a mere 500. One alone may be a hiccup.
    const answer = first?.status === 500 ? await optional(request()) : first
    if (answer && (hostRefusalIn(answer) || answer.status === 500)) {
      return { username, action, answer }
    }
  }
  return undefined
}

function isFailedLogin(answer: Answer): boolean {
  const code = hostRefusalIn(answer)
  return code !== undefined && !code.endsWith('PERM_DENIED')
}

function explain(
  { username, action, answer }: Refused,
  { system, namedPaths: [dir] }: RunSettings,
): CouldNotRun {
  const cure = isFailedLogin(answer)
    ? `Store a working credential for ${username}, with POST /v3/systems/credential/${system}/user/${username}`
    : `Let ${username} read and write below ${dir} on the host, such as with a default ACL that gives rwx to each of the suite's accounts`
  return new CouldNotRun(
    `Tapis lets ${username} ${action}, but the system's host does not (${describeRefusal(answer)}). ${cure}. Or use a system with a static effectiveUserId.`,
  )
}
