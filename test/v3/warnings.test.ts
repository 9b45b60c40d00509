import { expect, test } from 'vitest'
import { createMock, DIFFERENCES } from '../../src/index.js'
import { exchanges, replay, world } from '../support/v3.js'

/** By scenario and step. Every other step, the portals' own flows included, must have none. */
const WARNINGS = {
  'grant, show, revoke': { '9': 'V5' },
  'corners of move and copy': { '1': 'V10', '5': 'V13' },
  'V1 the system must be visible': { '3': 'V1', '4': 'V1' },
  'V2 V3 system shares and path shares': { '0': 'V2', '8': 'V3' },
  'V4 V5 revoking and lowering': { '1': 'V4', '4': 'V5', '6': 'V5' },
  'V6 V7 unshare_all': { '3': 'V6', '5': 'V7', '7': 'V7' },
  'V8 V9 grants after a delete': { '2': 'V8', '7': 'V9' },
  'V10 V11 a move widens or strands access': { '1': 'V10', '4': 'V10', '7': 'V11' },
  'V12 V13 a move and other grants': { '1': 'V12', '6': 'V13' },
  'V14 V15 V16 who may look and who may grant': {
    '2': 'V14',
    '3': 'V14',
    '6': 'V15',
    '7': 'V16',
    '8': 'V16',
  },
  'V17 V18 V19 V20 V21 odd names and routes': {
    '1': 'V17',
    '3': 'V17',
    '5': 'V17',
    '6': 'V18',
    '8': 'V18',
    '10': 'V19',
    '11': 'V20',
    '13': 'V21',
  },
  'V22 system MODIFY opens no file, but can share': { '5': 'V22', '7': 'V22' },
  'V23 only the grantor can unshare': { '1': 'V22', '3': 'V23', '4': 'V23', '8': 'V23' },
  'V24 each kind of row outlives the others': { '4': 'V1', '5': 'V24', '8': 'V24' },
  'V25 V26 refusals, bad input, public names': {
    '0': 'V25',
    '1': 'V25',
    '4': 'V25',
    '13': 'V26',
    '14': 'V26',
  },
  'V27 get and select': { '1': 'V27', '2': 'V27' },
  'V28 lists': { '0': 'V28', '1': 'V28', '5': 'V28', '7': 'V28' },
}

test.each(exchanges)('warns exactly where "$name" surprises', async ({ name, steps }) => {
  const mock = createMock({ fixture: world })
  const found = {}
  for (const [index, step] of steps.entries()) {
    const { warnings } = await replay(mock, step)
    if (warnings) found[index] = warnings
  }
  expect(found).toEqual(WARNINGS[name] ?? {})
  expect(Object.values(found)).toEqual(expect.arrayContaining(name.match(/V\d+/g) ?? []))
  for (const id of mock.requests.list().flatMap(({ warnings }) => warnings))
    expect(DIFFERENCES[id]).toMatch(/; /)
})
