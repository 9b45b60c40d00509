import { hashOf } from '../base/bytes.js'
import { isDynamic } from '../model/credentials.js'
import { DEFAULT_SETTINGS, OTHER_SETTINGS } from '../model/settings.js'
import { v3Of } from '../model/v3-block.js'
import { V3Refusal } from './answers.js'
import { type Call, warnIf } from './call.js'
import { sharesOfSystem } from './routes/system-access.js'
import type { Scope } from './rules/access.js'
import { scopeOf } from './rules/access.js'
import { accountOf, hasCredential } from './rules/host.js'
import { inMicroseconds } from './times.js'
import type { SelectedSystem, TapisSystem } from './wire.js'

const SUMMARY = [
  'systemType',
  'owner',
  'host',
  'effectiveUserId',
  'defaultAuthnMethod',
  'canExec',
  'parentId',
]
/** The service fails to turn these into JSON on their own. */
const UNSELECTABLE = ['batchScheduler', 'authnCredential']

export function describeSystem(scope: Scope, caller: string): TapisSystem {
  const { system } = scope
  const { enabled, deleted, createdAt, updatedAt } = v3Of(system)
  const settings = { ...DEFAULT_SETTINGS, ...v3Of(system).settings }
  const { publicShare, users } = sharesOfSystem(scope)
  return {
    isPublic: publicShare,
    isDynamicEffectiveUser: isDynamic(system),
    sharedWithUsers: users,
    tenant: scope.store.tenant(),
    id: system.id,
    description: settings.description,
    systemType: 'LINUX',
    owner: system.owner,
    host: settings.host,
    enabled,
    effectiveUserId: accountOf(system, caller),
    defaultAuthnMethod: settings.defaultAuthnMethod,
    authnCredential: null,
    rootDir: settings.rootDir,
    port: settings.port,
    ...OTHER_SETTINGS,
    ...settings.otherSettings,
    tags: settings.tags,
    notes: settings.notes,
    uuid: `00000000-0000-4000-8000-${hashOf(system.id).toString(16).padStart(16, '0').slice(-12)}`,
    parentId: null,
    deleted,
    created: inMicroseconds(createdAt),
    updated: inMicroseconds(updatedAt ?? createdAt),
  }
}

/** Cuts a system down to the fields that `select` names. The service then sends booleans as text. */
export function selectFields(
  call: Call<never, 'select'>,
  system: TapisSystem,
  { byDefault, errorCode = '' }: { byDefault: string; errorCode?: string },
): SelectedSystem {
  const asked = (call.query.get('select') || byDefault).split(',').map((name) => name.trim())
  const newer = asked.includes('hasCredentials') && {
    hasCredentials: hasCredentials(call, system.id),
  }
  if (asked.includes('allAttributes')) return { ...system, ...newer }
  const names = new Set(['id', ...asked, ...(asked.includes('summaryAttributes') ? SUMMARY : [])])
  names.delete('importRefId')
  const broken = UNSELECTABLE.find((name) => names.has(name))
  if (broken) throw new V3Refusal(500, `${errorCode} The service cannot select ${broken}.`.trim())

  const selected: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(system)) {
    if (!names.has(name)) continue
    const isBoolean = typeof value === 'boolean'
    warnIf(call, 'V27', isBoolean && asked.includes(name))
    selected[name] = isBoolean ? String(value) : value
  }
  return { ...selected, ...newer, id: system.id }
}

/** Releases after 1.7.0 have this attribute. The mock gives it only where `select` names it. */
function hasCredentials({ backend, caller }: Call, id: string): boolean {
  const system = backend.store.system(id)
  return system !== undefined && hasCredential(scopeOf(backend.store, system), caller)
}
