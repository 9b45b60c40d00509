import { messageOf } from '../../base/values.js'
import { TapisError } from '../../client/errors.js'
import { PATHS_START_AT_HOME } from '../../v2/wire.js'

/** What to try next, for the refusals whose own message misleads. */
export function adviceFor(error: unknown): string | undefined {
  const isTokenRefused = /TAPIS_SECURITY_JWT|Invalid Credentials/.test(messageOf(error))
  if (isTokenRefused && !process.env.TAPIS_TOKEN) {
    return 'With no token given, the command acts as nryan. Name another user with --as USER, or set TAPIS_TOKEN.'
  }
  if (!(error instanceof TapisError)) return undefined
  const namesHome = process.argv.some((word) =>
    /^agave:\/\/[^/]+\/+(home|work|scratch)\d*\//i.test(word),
  )
  if (error.status === 404 && namesHome) return PATHS_START_AT_HOME
  return undefined
}
