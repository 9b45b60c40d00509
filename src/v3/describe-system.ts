import { hashOf } from '../base/bytes.js'
import { v3Of } from '../model/v3-block.js'
import { FIXED_TIME } from '../model/world.js'
import { V3Refusal } from './answers.js'
import { type Call, warnIf } from './call.js'
import { sharesOfSystem } from './routes/system-access.js'
import { isDynamic, type Scope } from './rules/access.js'
import type { SelectedSystem } from './wire.js'
import { type TapisSystem, TENANT } from './wire.js'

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
  const { effectiveUserId, enabled } = v3Of(system)
  const { publicShare, users } = sharesOfSystem(scope)
  return {
    isPublic: publicShare,
    isDynamicEffectiveUser: isDynamic(system),
    sharedWithUsers: users,
    tenant: TENANT,
    id: system.id,
    description: null,
    systemType: 'LINUX',
    owner: system.owner,
    host: 'storage.example',
    enabled,
    effectiveUserId: isDynamic(system) ? caller : effectiveUserId,
    defaultAuthnMethod: 'PKI_KEYS',
    authnCredential: null,
    bucketName: null,
    rootDir: '/',
    port: 22,
    useProxy: false,
    proxyHost: null,
    proxyPort: -1,
    dtnSystemId: null,
    canExec: false,
    canRunBatch: false,
    enableCmdPrefix: false,
    mpiCmd: null,
    jobRuntimes: null,
    jobWorkingDir: null,
    jobEnvVariables: [],
    jobMaxJobs: 2 ** 31 - 1,
    jobMaxJobsPerUser: 2 ** 31 - 1,
    batchScheduler: null,
    batchLogicalQueues: [],
    batchDefaultLogicalQueue: null,
    batchSchedulerProfile: null,
    jobCapabilities: [],
    tags: [],
    notes: {},
    importRefId: null,
    uuid: `00000000-0000-4000-8000-${hashOf(system.id).toString(16).padStart(16, '0').slice(-12)}`,
    allowChildren: false,
    parentId: null,
    deleted: false,
    created: FIXED_TIME,
    updated: FIXED_TIME,
  }
}

/** Cuts a system down to the fields that `select` names. The service then sends booleans as text. */
export function selectFields(
  call: Call<never, 'select'>,
  system: TapisSystem,
  { byDefault, errorCode = '' }: { byDefault: string; errorCode?: string },
): SelectedSystem {
  const asked = (call.query.get('select') || byDefault).split(',').map((name) => name.trim())
  if (asked.includes('allAttributes')) return system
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
  return { ...selected, id: system.id }
}
