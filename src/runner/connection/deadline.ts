import { TimedOut } from './errors.js'

/** A request under way when the run stops may still create something, so it gets time to end. */
const GRACE_MS = 2000

export interface Deadline {
  /** Aborts when the time is up, or shortly after the run has been stopped. */
  readonly signal: AbortSignal
  abort(): void
  clear(): void
}

export function startDeadline(timeoutMs: number, stop: AbortSignal | undefined): Deadline {
  const controller = new AbortController()
  const timeOut = (): void =>
    controller.abort(new TimedOut(`No answer came within ${timeoutMs} ms.`))
  let timer = setTimeout(timeOut, timeoutMs)
  const hurry = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => controller.abort(stop?.reason), GRACE_MS)
  }
  stop?.addEventListener('abort', hurry)
  return {
    signal: controller.signal,
    abort: () => controller.abort(),
    clear() {
      clearTimeout(timer)
      stop?.removeEventListener('abort', hurry)
    },
  }
}
