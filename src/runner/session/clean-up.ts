import { sleep } from '../../base/abort.js'
import { seconds } from '../../base/values.js'
import type { DoubtfulWrite } from '../connection/connection.js'
import type { RunSettings } from '../options.js'
import { readBackMs } from '../suite/helpers.js'
import type { Suite } from '../suite/suite.js'

/**
 * Undoes the run, and resolves to what is or may be left. A write with no definite answer can land
 * after that, so then it waits, and undoes the run again.
 */
export async function cleanUp(
  suite: Pick<Suite<unknown>, 'close' | 'reachesOutside'>,
  doubtful: readonly DoubtfulWrite[],
  settings: RunSettings,
): Promise<string[]> {
  const outside = doubtful.filter(({ request }) => suite.reachesOutside(request))
  const warnings = new Set(
    outside.map(
      ({ request }) =>
        `${request.method} ${request.target} got no definite answer, and may still take effect`,
    ),
  )
  const last = doubtful.at(-1)
  const waitMs = last ? last.givenUpAt + readBackMs(settings) - Date.now() : 0
  const leftovers = await suite.close()
  if (waitMs <= 0 || leftovers.length > 0) return [...leftovers, ...warnings]

  settings.onWait?.(
    `A write got no definite answer. Waiting ${seconds(waitMs)} in case it lands, to clean up again.`,
  )
  await sleep(waitMs)
  return [...(await suite.close()), ...warnings]
}
