/** An estimate of the memory that texts keep alive: two bytes a character, and what holds them. */
export function textWeight(first: string, second = '', third = ''): number {
  return weightOfLength(first.length + second.length + third.length)
}

export function weightOfLength(characters: number): number {
  return 300 + 2 * characters
}
