import { TapisError } from '../../client/errors.js'
import { PATHS_START_AT_HOME } from '../../v2/wire.js'

/** What to try next, for the refusals whose own message misleads. */
export function adviceFor(error: unknown): string | undefined {
  if (!(error instanceof TapisError)) return undefined
  const namesHome = process.argv.some((word) =>
    /^agave:\/\/[^/]+\/+(home|work|scratch)\d*\//i.test(word),
  )
  if (error.status === 404 && namesHome) return PATHS_START_AT_HOME
  return undefined
}
