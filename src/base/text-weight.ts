/** An estimate of the memory that texts keep alive: two bytes a character, and what holds them. */
export function textWeight(first: string, second = '', third = ''): number {
  return 300 + 2 * (first.length + second.length + third.length)
}
