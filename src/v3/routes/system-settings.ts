import type * as z from 'zod/mini'
import { isOn } from '../../base/url.js'
import { isRecord, quote, withoutUndefined } from '../../base/values.js'
import { pathPrefix } from '../../http/operation.js'
import { credentialsOf, isDynamic } from '../../model/credentials.js'
import { normalizePath, ROOT } from '../../model/path.js'
import { DYNAMIC_USER } from '../../model/rows.js'
import type { SystemSettings } from '../../model/settings.js'
import { plainBlock, v3Of } from '../../model/v3-block.js'
import { NO_CONTENT, type System } from '../../model/world.js'
import { created, V3Refusal } from '../answers.js'
import { baseUrlOf, type Call, type CallOf, type SystemCall, warnIf } from '../call.js'
import { checkSees, findSystem, unauthorized } from '../checks.js'
import { OPERATIONS } from '../generated.js'
import { secretJsonOf } from '../input.js'
import type { Answer } from '../operations.js'
import { manages, mayShareSystem, scopeOf } from '../rules/access.js'
import {
  checked,
  IGNORED_IN_NEW_SYSTEM,
  newSystemBody,
  schemaViolation,
  systemPatchBody,
} from '../schemas.js'
import { putSystem, updateSystem } from '../update-system.js'
import { checkWithHost, credentialsFrom } from './credentials.js'
import { updated } from './system-access.js'

type NewSystem = z.output<typeof newSystemBody>
type Patch = Omit<z.output<typeof systemPatchBody>, 'effectiveUserId'>

const RESERVED_ID = /^(healthcheck|readycheck|search|schedulerProfile|(un)?share(_public)?)$/i

export function createSystem(call: CallOf<'createSystem'>): Answer<'createSystem'> {
  const { backend, caller, request } = call
  const { store, clock } = backend
  const sent = checked(newSystemBody, withoutIgnored(bodyOf(call)))
  const { id, authnCredential } = sent
  if (store.system(id))
    throw new V3Refusal(409, `SYSAPI_SYS_EXISTS The id ${id} is taken.`, 'check')
  const system = systemFrom(call, sent)
  const problem = settingsProblem(sent, system)
  if (problem) throw new V3Refusal(400, `SYSAPI_CREATE_ERROR ${problem}`)
  const scope = scopeOf(store, system)
  if (!manages(scope, caller)) throw unauthorized(call, scope, 'make another user the owner of')
  if (RESERVED_ID.test(id))
    throw new V3Refusal(409, `SYSAPI_CREATE_RESERVED ${id} is reserved.`, 'check')
  if (authnCredential?.loginUser) {
    throw new V3Refusal(
      400,
      'SYSAPI_CREATE_ERROR The credential of a new system takes no loginUser.',
    )
  }
  const credentials = credentialsFrom(authnCredential ?? {}, system, v3Of(system).effectiveUserId)
  if (authnCredential && !isOn(call.query, 'skipCredentialCheck')) {
    checkWithHost(credentials, sent.defaultAuthnMethod)
  }

  const now = clock.now()
  putSystem(call, system, { credentials, createdAt: now, updatedAt: now })
  store.put({
    system: id,
    path: ROOT,
    type: 'dir',
    // An admin may name an owner who is no user, but an item needs one who is.
    owner: store.user(system.owner) ? system.owner : caller,
    content: NO_CONTENT,
    grants: [],
    stat: undefined,
    writtenAt: now,
    acl: undefined,
  })
  // An id needs no escapes, and the service leaves its "~" as it is.
  const url = baseUrlOf(backend, request) + pathPrefix(OPERATIONS.getSystem) + id
  return created('SYSAPI_CREATED System made.', { url })
}

export function patchSystem(call: SystemCall): Answer<'patchSystem'> {
  const scope = findSystem(call, 'SYSLIB_NOT_FOUND')
  const { store, system, rows } = scope
  checkSees(call, scope)
  const old = v3Of(system)
  const { effectiveUserId = old.effectiveUserId, ...patch } = checked(systemPatchBody, bodyOf(call))
  if (!mayShareSystem(scope, call.caller)) throw unauthorized(call, scope, 'change')

  const settings = patched(old.settings, patch)
  const changed = updateSystem(call, system, { effectiveUserId, settings })
  const turnsDynamic = isDynamic(changed) && !isDynamic(system)
  warnIf(call, 'V36', turnsDynamic && rows.startingWith('SYSTEM_SHARE').length > 0)
  const hasNewHost = settings.host !== old.settings.host
  warnIf(call, 'V41', hasNewHost && credentialsOf(store, changed).some((each) => each.isDynamic))
  return updated(call)
}

function bodyOf(call: Call): unknown {
  // A field that the service does not know may be a credential under a misspelt name.
  const isSecret = (key: string): boolean =>
    key === 'authnCredential' || !Object.hasOwn(newSystemBody.shape, key)
  return secretJsonOf(call, schemaViolation, isSecret)
}

function withoutIgnored(body: unknown): unknown {
  if (!isRecord(body)) return body
  const kept = Object.entries(body).filter(([key]) => !IGNORED_IN_NEW_SYSTEM.includes(key))
  return Object.fromEntries(kept)
}

/** In v2 it is a private system on which nobody has a role. */
function systemFrom({ backend, caller }: Call, sent: NewSystem): System {
  const { id, systemType, authnCredential: _, enabled = true, rootDir, ...rest } = sent
  const { owner: named, effectiveUserId = DYNAMIC_USER, canExec, ...patch } = rest
  if (systemType !== 'LINUX')
    throw new V3Refusal(501, `The mock lacks ${systemType} systems. Use LINUX.`)
  const owner = named?.trim() && named !== DYNAMIC_USER ? named : caller
  const variables = new Map([
    ['owner', owner],
    ['apiUserId', caller],
    ['tenant', backend.store.tenant()],
  ])
  const filled = (text: string): string =>
    text.replace(/\$\{(\w+)\}/g, (whole, name: string) => variables.get(name) ?? whole)

  const start = { port: -1, rootDir: normalizePath(filled(rootDir ?? '')) ?? ROOT }
  const settings = patched(canExec ? { ...start, otherSettings: { canExec } } : start, patch)
  const account = /^\$\{owner\}$/.test(effectiveUserId) ? owner : effectiveUserId
  const v3 = { ...plainBlock(account), enabled, settings }
  return { id, owner, public: false, default: false, roles: new Map(), v3 }
}

function patched(old: SystemSettings, patch: Patch): SystemSettings {
  const { description, notes, tags, host, port, defaultAuthnMethod, ...other } = patch
  const settings = {
    ...old,
    ...withoutUndefined({ description, notes, tags, host, port, defaultAuthnMethod }),
  }
  if (Object.keys(other).length === 0) return settings
  return { ...settings, otherSettings: { ...old.otherSettings, ...other } }
}

function settingsProblem(sent: NewSystem, system: System): string | undefined {
  if (!/^[a-z\d][\w.~-]*$/i.test(sent.id)) {
    return `The id ${quote(sent.id)} must have only letters, digits and -._~, and start with a letter or digit.`
  }
  if (!sent.rootDir?.startsWith('/')) return '"rootDir" must start with "/".'
  if (sent.canExec && !(sent.jobWorkingDir && sent.jobRuntimes)) {
    return '"canExec" needs "jobWorkingDir" and "jobRuntimes".'
  }
  if (isDynamic(system) && sent.authnCredential) {
    return 'A dynamic system takes no "authnCredential". Give it a static "effectiveUserId".'
  }
  if (system.owner.includes('\0')) return '"owner" holds a NUL.'
  return undefined
}
