import { Refusal } from '../../base/refusal.js'
import { FIXED_TIME, type System } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { uuidOf } from '../describe.js'
import { rolesLink, systemLink } from '../links.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../profiles/context.js'
import { roleOf } from '../profiles/roles.js'
import { pageOf } from '../query.js'
import type { SystemDetails, SystemSummary } from '../wire.js'

export function getSystem(call: CallOf<'getSystem'>): SuccessOf<'getSystem'> {
  const scope = addressedSystem(call)
  const { id } = scope.system
  if (roleOf(scope, call.caller) === 'NONE') throw lacksRole('view this system.')
  const { _links, ...summary } = summarize(call.origin, scope.system)
  const result: SystemDetails = {
    ...summary,
    uuid: uuidOf(id, '006'),
    owner: scope.system.owner,
    available: true,
    storage: { host: id, protocol: 'SFTP', rootDir: '/', homeDir: '/' },
    _links: { ..._links, roles: rolesLink(call.origin, id) },
  }
  return { status: 200, result }
}

export function listSystems(call: CallOf<'listSystems'>): SuccessOf<'listSystems'> {
  const { caller, query, origin } = call
  const { store } = call.backend
  const result = [...store.systems()]
    .filter((system) => roleOf({ store, system }, caller) !== 'NONE')
    .slice(...pageOf(query))
    .map((system) => summarize(origin, system))
  return { status: 200, result }
}

function summarize(origin: string, system: System): SystemSummary {
  return {
    id: system.id,
    name: system.id,
    type: 'STORAGE',
    description: `The storage system ${system.id}`,
    status: 'UP',
    public: system.public,
    default: system.default,
    lastUpdated: FIXED_TIME,
    _links: { self: systemLink(origin, system.id) },
  }
}

export function addressedSystem({ backend: { store }, caller, param }: Call<'systemId'>): Scope {
  const id = param('systemId')
  const system = store.system(id)
  if (!system) throw new Refusal(404, `No shared system found matching ${id}`)
  return { store, system, caller }
}

export function lacksRole(action: string): Refusal {
  return new Refusal(403, `User does not have the necessary role to ${action}`)
}
