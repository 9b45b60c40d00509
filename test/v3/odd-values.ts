import fc from 'fast-check'

export const RUNS = { seed: 17, numRuns: 400 }
export const piece = fc.oneof(
  fc.constantFrom(
    'drafts',
    'report.txt',
    '..',
    '.',
    '',
    ' ',
    '%',
    '_',
    '\\',
    '__proto__',
    'openapi.json',
    '\0',
    '~public',
  ),
  fc.string({ unit: 'binary', maxLength: 6 }),
)
export const path = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('/'))
export const value = fc.oneof(
  path,
  fc.constantFrom('READ', 'MODIFY', 'MOVE', 'COPY', 'jdoe', '\ud800'),
  fc.array(piece),
  fc.jsonValue({ maxDepth: 2 }),
)
