import { parseJson } from '../../../base/json.js'
import { Refusal } from '../../../base/refusal.js'
import { BITS } from '../../../model/permission.js'
import type { Profile } from '../profile.js'
import { access, list } from './access.js'
import { drop, grant } from './changes.js'

/** Does what the guide says, and answers as its samples show. */
export const guide: Profile = {
  seesSystem: () => true,
  access,
  accessToNewPath: (scope, _path, nearest) => access(scope, scope.caller, nearest).bits,
  grantsOfNewItem: (directory) => directory.grants.filter(({ recursive }) => recursive),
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
}
