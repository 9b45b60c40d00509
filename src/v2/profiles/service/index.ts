import type { Profile } from '../profile.js'
import { accessToNewPath, effective, roleOf } from './access.js'
import { drop, grant } from './changes.js'
import { dialect } from './dialect.js'
import { list } from './list.js'
import { accessWarnings, listWarnings } from './warnings.js'

/** Does what the real service's code does, surprises included. */
export const service: Profile = {
  seesSystem: (scope) => roleOf(scope, scope.caller) !== 'NONE',
  access: effective,
  accessToNewPath,
  grantsOfNewItem: () => [],
  list,
  grant,
  drop,
  dropOfMissing: (mayWrite) => ({ status: mayWrite ? 500 : 403, warnings: ['D11'] }),
  accessWarnings,
  listWarnings,
  ...dialect,
}
