import { credentialsOf, credentialsToStore } from '../model/credentials.js'
import { v3Of } from '../model/v3-block.js'
import type { System, V3Block } from '../model/world.js'
import type { Call } from './call.js'

/** Stores a system with changes to its v3 block, and gives it back. */
export function putSystem(
  { backend }: Call,
  system: System,
  changes: Partial<V3Block>,
  owner = system.owner,
): System {
  const { store } = backend
  // Which credentials are the usual ones depends on the settings, so they are fixed beforehand.
  const credentials = changes.credentials ?? credentialsOf(store, system)
  const draft = { ...system, owner, v3: { ...v3Of(system), ...changes } }
  const v3 = { ...draft.v3, credentials: credentialsToStore(store, draft, credentials) }
  const changed = { ...draft, v3 }
  store.putSystem(changed)
  return changed
}

/** As `putSystem`, for a change that the system's `updated` shows. */
export function updateSystem(
  call: Call,
  system: System,
  changes: Partial<V3Block>,
  owner?: string,
): System {
  return putSystem(call, system, { ...changes, updatedAt: call.backend.clock.now() }, owner)
}
