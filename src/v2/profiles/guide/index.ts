import { parseJson } from '../../../base/json.js'
import { Refusal } from '../../../base/refusal.js'
import { BITS } from '../../../model/permission.js'
import type { Profile } from '../profile.js'
import { access, accessAt, list } from './access.js'
import { drop, grant } from './changes.js'

/** Does what the guide says, and answers as its samples show. */
export const guide: Profile = {
  seesSystem: () => true,
  access,
  accessToNewPath: accessAt,
  accessToDestination: (scope, _source, path) => accessAt(scope, path),
  newItemAccess: (owner) => (parent) => ({
    owner,
    grants: parent.grants.filter(({ username, recursive }) => recursive && username !== owner),
  }),
  list: (_scope, item) => list(item),
  grant,
  drop,

  permissionNames: new Map(Object.entries(BITS)),
  summarizesOneUser: true,
  parseJson,
  checkForm(text) {
    if (!/^\s*[{[]/.test(text)) return
    const cause = 'The body looks like JSON, but its Content-Type header says that it is a form.'
    throw new Refusal(400, `${cause} Send "Content-Type: application/json".`)
  },
  present: ({ status, result }) => ({ status: result === undefined ? 204 : status, body: result }),
  explainsNakedErrors: true,

  status: {
    forbiddenUpload: 403,
    uploadAsJson: 400,
    mkdirBelowFile: 400,
    copyFailure: 400,
    longUsername: 400,
  },
  checksOnlyTop: false,
  checksLengthLate: false,
  failsOnEmptyRolePage: false,
  movesGrantsBelow: true,
  makesAddressedDirectory: true,
  guardsIndexDirectory: true,
  copiesIntoRoot: false,
  refusesNegativeOffset: false,
  listsItselfAtLimitZero: false,
  takesUntypedForm: false,
}
