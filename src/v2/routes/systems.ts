import { Refusal } from '../../base/refusal.js'
import { sortedBy } from '../../base/values.js'
import { FIXED_TIME, type System } from '../../model/world.js'
import type { Call } from '../call.js'
import { uuidOf } from '../describe.js'
import { systemLink } from '../links.js'
import type { Scope, Success } from '../profiles/profile.js'
import { roleOf } from '../profiles/roles.js'
import { pageOf } from '../query.js'
import type { SystemDetails, SystemSummary } from '../wire.js'

export function getSystems(call: Call): Success {
  const id = call.rest.replace(/^\/+|\/+$/g, '')
  if (id === '') return listSystems(call)
  const scope = systemNamed(call, id)
  if (roleOf(scope, call.caller) === 'NONE') throw lacksRole('view this system.')
  const { _links, ...summary } = summarize(call.origin, scope.system)
  const result: SystemDetails = {
    ...summary,
    uuid: uuidOf(id, '006'),
    owner: scope.system.owner,
    available: true,
    storage: { host: id, protocol: 'SFTP', rootDir: '/', homeDir: '/' },
    _links: { ..._links, roles: systemLink(call.origin, id, '/roles') },
  }
  return { status: 200, result }
}

function listSystems({ backend: { store }, caller, query, origin }: Call): Success {
  const result = sortedBy(store.systems(), ({ id }) => id)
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

export function systemNamed({ backend: { store }, caller }: Call, id: string): Scope {
  const system = store.system(id)
  if (!system) throw new Refusal(404, `No shared system found matching ${id}`)
  return { store, system, caller }
}

export function lacksRole(deed: string): Refusal {
  return new Refusal(403, `User does not have the necessary role to ${deed}`)
}
