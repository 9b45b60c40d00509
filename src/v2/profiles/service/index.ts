import type { Profile } from '../profile.js'
import { roleOf } from '../roles.js'
import { accessToNewPath, effective } from './access.js'
import { drop, grant } from './changes.js'
import { dialect } from './dialect.js'
import { destinationWarnings, refusalWarnings, roleWarnings } from './file-warnings.js'
import { list } from './list.js'
import { accessWarnings, listWarnings } from './warnings.js'

/** Does what the real service's code does, surprises included. */
export const service: Profile = {
  seesSystem: (context, username) => roleOf(context, username) !== 'NONE',
  access: effective,
  accessToNewPath,
  accessToDestination: (scope, source, path) => effective(scope, scope.caller, source, path).bits,
  // A copy's contents keep their owners, and nothing inherits a grant.
  newItemAccess: (caller) => (_parent, original) => ({
    owner: original?.owner ?? caller,
    grants: [],
  }),
  list,
  grant,
  drop,
  dropOfMissing: (mayWrite) => ({ status: mayWrite ? 500 : 403, warnings: ['D11'] }),
  accessWarnings,
  refusalWarnings,
  destinationWarnings,
  roleWarnings,
  listWarnings,
  ...dialect,

  status: {
    forbiddenUpload: 400,
    uploadAsJson: 500,
    mkdirBelowFile: 404,
    copyFailure: 500,
    longUsername: 500,
  },
  checksOnlyTop: true,
  checksLengthLate: true,
  failsOnEmptyRolePage: true,
  movesGrantsBelow: false,
  makesAddressedDirectory: false,
  guardsIndexDirectory: false,
  copiesIntoRoot: true,
  refusesNegativeOffset: true,
  listsItselfAtLimitZero: true,
  takesUntypedForm: true,
}
