import { succeeded } from '../../../contracts/case.js'
import { hostRefusalIn, isRefusedByTapis } from '../../../contracts/v3/expect.js'
import type { Account } from '../../../contracts/v3/kit.js'
import { joinPath } from '../../model/path.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, optional } from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { RunSettings } from '../options.js'

/**
 * Has the grantee read and write where Tapis lets them. A refusal by the system's host is a fault of
 * the set-up, which would fail most cases. One by Tapis is left for the cases to report.
 */
export async function checkHostAccess(
  settings: RunSettings,
  owner: Account,
  grantee: Account,
  scratch: string,
): Promise<void> {
  const directory = joinPath(scratch, 'preflight')
  const file = joinPath(directory, 'a.txt')
  const steps = [() => owner.upload(file), () => owner.grant(directory, grantee.name, 'MODIFY')]
  for (const step of steps) {
    const answer = await optional(step())
    if (!answer || !succeeded(answer)) return
  }

  const { settleMs, signal } = settings
  const list = () => grantee.list(directory)
  const attempts = {
    'list a directory': () => until(list, (answer) => !isRefusedByTapis(answer), settleMs, signal),
    'read a file': () => grantee.download(file),
    'change a file': () => grantee.upload(file),
    'make a file': () => grantee.upload(joinPath(directory, 'b.txt')),
  }
  for (const [action, attempt] of Object.entries(attempts)) {
    const answer = await optional(attempt())
    const code = answer && hostRefusalIn(answer)
    if (!answer || !code) continue
    throw new CouldNotRun(
      `Tapis lets ${grantee.name} ${action}, but the system's host does not (${describeRefusal(answer)}). ${cureFor(code, grantee.name, settings)}`,
    )
  }
}

function cureFor(
  code: string,
  grantee: string,
  { system, namedPaths: [dir] }: RunSettings,
): string {
  const cure = code.endsWith('PERM_DENIED')
    ? `Let ${grantee} read and write below ${dir} on the host, such as with a default ACL`
    : `Store a working credential for ${grantee}, with POST /v3/systems/credential/${system}/user/${grantee}`
  return `${cure}. Or use a system with a static effectiveUserId.`
}
