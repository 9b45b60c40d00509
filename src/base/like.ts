import { escapeRegExp } from './values.js'

/**
 * A test for SQL's LIKE. The pieces between wildcards are found one after another, each at its
 * first place, so that nothing is ever tried twice.
 */
export function like(
  pattern: string,
  anyText = '%',
  anyCharacter = '_',
): (text: string) => boolean {
  const pieces = pattern.split(anyText)
  const searches: RegExp[] = []
  for (const [index, piece] of pieces.entries()) {
    if (piece === '' && pieces.length > 1) continue
    const source = piece.split(anyCharacter).map(escapeRegExp).join('.')
    const start = index === 0 ? '^' : ''
    const end = index === pieces.length - 1 ? '$' : ''
    searches.push(new RegExp(start + source + end, 'gsu'))
  }
  return (text) => {
    let from = 0
    return searches.every((search) => {
      search.lastIndex = from
      const isFound = search.test(text)
      from = search.lastIndex
      return isFound
    })
  }
}

/** What every text that matches a pattern starts with. */
export function literalStart(pattern: string): string {
  return pattern.split(/[%_]/, 1)[0] ?? ''
}
