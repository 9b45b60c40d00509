import { sleep } from '../../base/abort.js'

/** Asks until the test passes. When time is up, gives the last answer as it is. */
export async function until<T>(
  ask: () => Promise<T>,
  test: (answer: T) => boolean,
  patienceMs: number,
  signal?: AbortSignal,
): Promise<T> {
  const deadline = Date.now() + patienceMs
  for (let pause = 20; ; pause = Math.min(pause * 2, 1000)) {
    const isLast = Date.now() >= deadline
    const answer = await ask()
    if (isLast || test(answer)) return answer
    await sleep(pause, signal)
  }
}
