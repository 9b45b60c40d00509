export interface Random {
  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number
  pick<T>(choices: readonly [T, ...T[]]): T
}

/**
 * Mulberry32. It is spelt out here so that a seed gives the same fixture and the same sequences in
 * every release, which a library's generator would not promise.
 */
export function seededRandom(seed: number): Random {
  let state = seed | 0
  const below = (bound: number): number => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * bound)
  }
  return { below, pick: (choices) => choices[below(choices.length)] ?? choices[0] }
}
