import { sleep } from '../../base/abort.js'

/** The server could not be asked, which says nothing about whether it keeps the contract. */
export class CouldNotRun extends Error {}

/** The server could not be asked, for a cause that may pass, such as one 502. */
export class TransientError extends CouldNotRun {}

/** The API itself failed to make an item that a case needs. */
export class SetupFailed extends TransientError {}

/** The API refused an item that a case needs, or took it and never showed it. */
export class NotStored extends CouldNotRun {}

/** The server could not be asked, for a cause that no later request can get past, such as an expired token. */
export class FatalError extends CouldNotRun {}

/** Nothing came in time. Asking again would only double the wait. */
export class TimedOut extends CouldNotRun {}

export const TRIES = 3

export async function withRetries<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof TransientError) || tries === TRIES) throw error
      await sleep(100 * tries, signal)
    }
  }
}

/** For a question that a server with fewer routes may answer in any way. */
export async function optional<T>(question: Promise<T>): Promise<T | undefined> {
  return question.catch((error: unknown) => {
    const stopsRun = error instanceof FatalError || error instanceof TimedOut
    if (error instanceof CouldNotRun && !stopsRun) return undefined
    throw error
  })
}
