import { complain, EXIT } from './output.js'

/** Under npx one Ctrl-C arrives twice, this close together at most. */
const ECHO_MS = 100

/** The first Ctrl-C aborts the signal, and a second ends the process with `lastWords`. */
export function stopSignal(firstWords: string, lastWords: () => string): AbortSignal {
  const controller = new AbortController()
  let firstAt = 0
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      if (!controller.signal.aborted) {
        firstAt = performance.now()
        complain(firstWords)
        controller.abort()
      } else if (performance.now() - firstAt > ECHO_MS) {
        complain(lastWords())
        process.exit(EXIT.couldNotRun)
      }
    })
  }
  return controller.signal
}
