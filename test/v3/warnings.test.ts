import { expect, test } from 'vitest'
import { createMock, DIFFERENCES } from '../../src/index.js'
import { exchanges, lifeExchanges, replayAll, stoppedClock, world } from '../support/v3.js'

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
  'PostIts: make, read, redeem, change, delete': { '6': 'V32', '11': 'V32' },
  'PostIts: input and order of checks': { '9': 'V16' },
  'PostIts: lists': { '2': 'V29', '4': 'V29' },
  'V29 any reader can publish, and the owner cannot see or end the link': {
    '0': 'V29',
    '2': 'V29',
    '3': 'V29',
    '4': 'V29',
    '6': 'V29',
    '7': 'V29',
    '8': 'V29',
  },
  'V30 a link sleeps while its maker has no access, and wakes': {
    '1': 'V29',
    '3': 'V30',
    '4': 'V30',
    '8': 'V30',
    '9': 'V30',
    '10': 'V24',
    '15': 'V33, V30',
  },
  'V31 a link names a path, not a file': { '2': 'V31', '3': 'V31', '7': 'V31', '8': 'V31' },
  'V32 a spent or expired link stays, and can be revived': { '3': 'V32', '8': 'V31' },
  'Systems: create': { '4': 'V25', '9': 'V27', '12': 'V28', '13': 'V28' },
  'V33 delete and undelete bring shares and file grants back': {
    '1': 'V33',
    '7': 'V27',
    '8': 'V27',
    '9': 'V27',
    '10': 'V27',
    '12': 'V33',
    '18': 'V33',
    '23': 'V1',
    '24': 'V24',
  },
  'V34 undelete leaves a static system without its credential': {
    '0': 'V33',
    '1': 'V33, V34',
    '2': 'V39',
    '3': 'V39',
    '5': 'V39',
  },
  'Systems: changeOwner': { '4': 'V43', '12': 'V42' },
  "V35 a new owner cannot undo the old owner's shares": {
    '2': 'V35',
    '3': 'V23',
    '8': 'V23',
    '10': 'V35',
    '11': 'V35',
  },
  'V36 making a system dynamic turns its readers into writers': { '2': 'V36', '3': 'V39' },
  'Host: stat, chmod, chown': { '10': 'V37', '18': 'V37', '19': 'V37' },
  'Host: ACLs': { '30': 'V16', '33': 'V16' },
  'V37 a failed host command is a 200': {
    '0': 'V37',
    '1': 'V37',
    '2': 'V37',
    '3': 'V37',
    '4': 'V37',
  },
  'V38 a writer can set ACLs, and they outlive the grant': { '0': 'V38' },
  'Credentials: create, check, remove': { '13': 'V27' },
  'V39 without a credential, file requests fail, and not alike': {
    '0': 'V29',
    '2': 'V39',
    '3': 'V39',
    '4': 'V39',
    '5': 'V39',
    '6': 'V39',
    '7': 'V39',
    '8': 'V39',
    '9': 'V39',
    '10': 'V39',
    '11': 'V39',
    '12': 'V39',
    '13': 'V39',
    '14': 'V39',
    '15': 'V2',
  },
  'V40 a user named like the static account can remove its credential': {
    '0': 'V43',
    '4': 'V40',
    '5': 'V39',
  },
  "V41 a credential outlives its user's access": { '1': 'V41', '3': 'V33', '4': 'V33', '5': 'V41' },
  'V42 changeOwner takes any name, and cannot be taken back': { '0': 'V42, V43' },
  "V43 the old owner's credential goes with the system": { '0': 'V43', '3': 'V41' },
  'A portal project, from creation to a change of owner': {
    '6': 'V29',
    '9': 'V35',
    '12': 'V23',
    '13': 'V24',
  },
}

test.each([...exchanges, ...lifeExchanges])(
  'warns exactly where "$name" surprises',
  async ({ name, steps }) => {
    const clock = stoppedClock()
    const mock = createMock({ fixture: world, now: clock.now })
    const found = {}
    for await (const { index, answer } of replayAll(mock, steps, clock.wait)) {
      if (answer.warnings) found[index] = answer.warnings
    }
    expect(found).toEqual(WARNINGS[name] ?? {})
    expect(Object.values(found).join(', ').split(', ')).toEqual(
      expect.arrayContaining(name.match(/V\d+/g) ?? []),
    )
    for (const id of mock.requests.list().flatMap(({ warnings }) => warnings))
      expect(DIFFERENCES[id]).toMatch(/; /)
  },
)
