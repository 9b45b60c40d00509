import { type Received, succeeded } from '../../../contracts/case.js'
import { quote } from '../../base/values.js'
import { describeRefusal } from '../connection/answers.js'
import type { Caller } from '../connection/connection.js'
import {
  CouldNotRun,
  NotStored,
  SetupFailed,
  TransientError,
  withRetries,
} from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { Credentials, RunSettings } from '../options.js'

// What the suites of both APIs do alike.

export function callerOf(
  { username, token }: Credentials,
  role: 'OWNER' | 'GRANTEE' | 'STRANGER',
): Caller {
  return { name: username, token, variable: `TAPIS_${role}_TOKEN` }
}

export const ANONYMOUS: Caller = { name: 'nobody' }
export const IMPOSTOR: Caller = { name: 'an impostor', token: 'made-up-credentials' }

/** Why a need that both APIs have is not met, if it is not. */
export function unmetNeed(
  { stranger, allowPublic }: RunSettings,
  need: string,
): string | undefined {
  if (need === 'stranger' && !stranger) {
    return 'needs a third account: --stranger and TAPIS_STRANGER_TOKEN'
  }
  return need === 'public' && !allowPublic
    ? 'gives access to everyone, so it needs --allow-public'
    : undefined
}

const FLAG_FOR_NEED = new Map([
  ['stranger', '--stranger'],
  ['outsider', '--stranger'],
  ['public', '--allow-public'],
  ['system', '--allow-system'],
  ['files', '--dir'],
  ['wipe', '--dir'],
])

/** The flag that would meet an unmet need. There is none if it has been given already. */
export function flagFor({ stranger }: RunSettings, need: string): string | undefined {
  const flag = FLAG_FOR_NEED.get(need)
  return flag === '--stranger' && stranger ? undefined : flag
}

export function strangerOf({ stranger }: RunSettings): Caller {
  if (!stranger) throw new Error("The case must list 'stranger' among its needs.")
  return callerOf(stranger, 'STRANGER')
}

/** The name of a case's directory. None starts with another, which both real services trip over. */
export function treeName(number: number): string {
  return `${number}-tree`
}

/** The directories that these paths lie in or name with a final slash, each after its parent. */
export function directoriesIn(paths: readonly string[]): string[] {
  const above = (path: string): string[] =>
    [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))
  return [...new Set(paths.flatMap(above))]
}

/** A step that only prepares a case breaks no contract when it fails: the case could not run. */
export function checkSetupStep(answer: Received): void {
  if (succeeded(answer)) return
  const message = `The case's items could not be made (${describeRefusal(answer)}).`
  throw answer.status >= 500 ? new SetupFailed(message) : new NotStored(message)
}

/** How long a clean-up may take to show. It is waited for even where cases allow no time. */
export function readBackMs({ settleMs }: RunSettings): number {
  return Math.max(settleMs, 10_000)
}

/** @param holder Whom the server takes the token of `name` for, if it says. */
export function checkTokenOwner(
  name: string,
  holder: unknown,
  accounts: readonly { name: string }[],
): void {
  if (typeof holder !== 'string' || holder === name) return
  const hint = accounts.some((account) => account.name === holder)
    ? ' The tokens seem to be swapped.'
    : ''
  throw new CouldNotRun(`The token given for ${name} belongs to ${quote(holder)}.${hint}`)
}

/** Throws why a directory is still there, if it is. */
export function removeAndReadBack(
  settings: RunSettings,
  remove: () => Promise<Received>,
  list: () => Promise<Received>,
): Promise<void> {
  return withRetries(async () => {
    const answer = await remove()
    const listed = await until(
      list,
      ({ status }) => status === 404,
      succeeded(answer) ? readBackMs(settings) : 0,
    )
    if (listed.status === 404) return
    throw succeeded(answer)
      ? new CouldNotRun('it is still listed after its deletion')
      : new TransientError(describeRefusal(answer))
  })
}
