export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** Runs the contenders in turn, round after round, so that a noisy moment hits them all alike. */
export async function inTurns(rounds, contenders) {
  const samples = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) samples[index].push(await run())
  }
  return samples.map(median)
}

export async function millisecondsFor(times, action) {
  const started = performance.now()
  for (let count = 0; count < times; count++) await action(count)
  return performance.now() - started
}

export function report(measure, value, [direction, target], detail = '') {
  const isMet = direction === '>=' ? value >= target : value <= target
  const figure = value >= 100 ? value.toFixed(0) : value.toFixed(2)
  const columns = [
    isMet ? 'met   ' : 'MISSED',
    measure.padEnd(50),
    figure.padStart(7),
    `${direction} ${target}`.padEnd(8),
    detail,
  ]
  console.log(columns.join('  '))
}
