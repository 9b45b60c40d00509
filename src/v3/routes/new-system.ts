import type * as z from 'zod/mini'
import { isOn } from '../../base/url.js'
import { isRecord, quote, withoutUndefined } from '../../base/values.js'
import { pathPrefix } from '../../http/operation.js'
import { isDynamic } from '../../model/credentials.js'
import { normalizePath, ROOT } from '../../model/path.js'
import { DYNAMIC_USER } from '../../model/rows.js'
import { plainBlock, v3Of } from '../../model/v3-block.js'
import { type Credential, NO_CONTENT, type System } from '../../model/world.js'
import { created, V3Refusal } from '../answers.js'
import { baseUrlOf, type Call, type CallOf } from '../call.js'
import { unauthorized } from '../checks.js'
import { OPERATIONS } from '../generated.js'
import type { SuccessOf } from '../operations.js'
import { manages, scopeOf } from '../rules/access.js'
import { variablesOf } from '../rules/host.js'
import { checked, NULLABLE_IN_SYSTEM, newSystemBody, schemaViolation } from '../schemas.js'
import { NO_PORT, problemWith, systemJsonOf, withoutNulls, withSent } from '../system-input.js'
import { putSystem } from '../update-system.js'
import { checkWithHost, credentialsFrom } from './credentials.js'

type CheckedSystem = z.output<typeof newSystemBody> & { id: string }

const RESERVED_ID = /^(healthcheck|readycheck|search|schedulerProfile|(un)?share(_public)?)$/i
const HOST_EVAL = 'HOST_EVAL('
/** Gives the variable's name, the value to use if it is not set, and the rest of the path. */
const EVALUATED_PATH = /^\/?HOST_EVAL\(\s*\$?([a-z_]\w*)\s*(?:,\s*(\S+)\s*)?\)([^)]*)$/i

export function createSystem(call: CallOf<'createSystem'>): SuccessOf<'createSystem'> {
  const { backend, caller, request } = call
  const { store, clock } = backend
  const sent = newSystemIn(call)
  const { id } = sent
  if (store.system(id)) {
    throw new V3Refusal(409, `SYSAPI_SYS_EXISTS The id ${id} is taken.`, 'check')
  }
  const system = systemFrom(call, sent)
  const problem = problemWithNew(sent, system)
  if (problem) throw cannotCreate(problem)
  const scope = scopeOf(store, system)
  if (!manages(scope, caller)) throw unauthorized(call, scope, 'make another user the owner of')
  if (RESERVED_ID.test(id)) {
    throw new V3Refusal(409, `SYSAPI_CREATE_RESERVED ${id} is reserved.`, 'check')
  }
  const credentials = checkedCredentials(call, sent, system)
  const rootDir = normalizePath(evaluatedRoot(system, credentials)) ?? ROOT

  const now = clock.now()
  const settings = { ...v3Of(system).settings, rootDir }
  putSystem(call, system, { settings, credentials, createdAt: now, updatedAt: now })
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

function newSystemIn(call: Call): CheckedSystem {
  const body = systemJsonOf(call)
  const { id, ...sent } = checked(newSystemBody, withoutNulls(body, NULLABLE_IN_SYSTEM))
  if (id !== undefined) return { ...sent, id }
  if (isRecord(body) && body.id === null) throw cannotCreate('"id" may not be null.')
  throw schemaViolation('"id" is required.')
}

/** In v2 it is a private system on which nobody has a role. */
function systemFrom({ backend, caller }: Call, sent: CheckedSystem): System {
  const { id, systemType, owner: named, enabled = true, effectiveUserId = DYNAMIC_USER } = sent
  if (systemType !== 'LINUX') {
    throw new V3Refusal(501, `The mock lacks ${systemType} systems. Use LINUX.`)
  }
  const owner = named?.trim() && named !== DYNAMIC_USER ? named : caller
  const variables = new Map([
    ['owner', owner],
    ['apiUserId', caller],
    ['tenant', backend.store.tenant()],
  ])
  const filled = (text: string): string =>
    text.replace(/\$\{(\w+)\}/g, (whole, name: string) => variables.get(name) ?? whole)

  // A snapshot leaves out `canExec` unless it is true.
  const { canExec, bucketName, jobWorkingDir, ...rest } = sent
  const changed = withoutUndefined({
    canExec: canExec || undefined,
    bucketName: bucketName && filled(bucketName),
    jobWorkingDir: jobWorkingDir && filled(jobWorkingDir),
  })
  const start = { port: NO_PORT, rootDir: filled(sent.rootDir ?? '') }
  const settings = withSent(start, { ...changed, ...rest })
  const account = /^\$\{owner\}$/.test(effectiveUserId) ? owner : effectiveUserId
  const v3 = { ...plainBlock(account), enabled, settings }
  return { id, owner, public: false, default: false, roles: new Map(), v3 }
}

function problemWithNew(sent: CheckedSystem, system: System): string | undefined {
  if (!/^[a-z\d][\w.~-]*$/i.test(sent.id)) {
    return `The id ${quote(sent.id)} must have only letters, digits and -._~, and start with a letter or digit.`
  }
  if (system.owner.includes('\0')) return '"owner" holds a NUL.'
  return problemWithRoot(sent) ?? problemWith(sent, { isDynamic: isDynamic(system) })
}

function problemWithRoot({ rootDir = '', authnCredential }: CheckedSystem): string | undefined {
  const [before = '', ...evaluations] = rootDir.split(HOST_EVAL)
  if (evaluations.length === 0) {
    return rootDir.startsWith('/') ? undefined : '"rootDir" must start with "/".'
  }
  if (evaluations.length > 1 || (before !== '' && before !== '/')) {
    return 'HOST_EVAL may stand only once in "rootDir", at its start.'
  }
  if (authnCredential) return undefined
  return 'HOST_EVAL in "rootDir" needs a static "effectiveUserId", and its "authnCredential".'
}

function checkedCredentials(
  call: CallOf<'createSystem'>,
  sent: CheckedSystem,
  system: System,
): Credential[] {
  const { authnCredential, defaultAuthnMethod } = sent
  if (!authnCredential) return []
  if (authnCredential.loginUser) {
    throw cannotCreate('The credential of a new system takes no loginUser.')
  }
  const credentials = credentialsFrom(authnCredential, system, v3Of(system).effectiveUserId)
  if (!isOn(call.query, 'skipCredentialCheck')) checkWithHost(credentials, defaultAuthnMethod)
  return credentials
}

/** The service logs in to the host to read the variable, even if it has skipped the credential's check. */
function evaluatedRoot(system: System, credentials: readonly Credential[]): string {
  const { effectiveUserId, settings } = v3Of(system)
  const { rootDir = ROOT, defaultAuthnMethod } = settings
  if (!rootDir.includes(HOST_EVAL)) return rootDir
  const [, name, fallback, rest] = EVALUATED_PATH.exec(rootDir.trim()) ?? []
  if (!name) throw cannotCreate('Write HOST_EVAL($NAME), or HOST_EVAL($NAME, DEFAULT).')
  if (!credentials.some(({ method, isAccepted }) => method === defaultAuthnMethod && isAccepted)) {
    throw cannotCreate('The host refuses the credential, so HOST_EVAL cannot run.', 500)
  }
  const variables = variablesOf(effectiveUserId)
  const value = variables.get(name) ?? fallback
  if (value !== undefined) return `${value}${rest}`
  const known = [...variables.keys()].join(', ')
  throw cannotCreate(`The mock's host has no variable ${quote(name)}, only ${known}.`, 500)
}

function cannotCreate(cause: string, status = 400): V3Refusal {
  return new V3Refusal(status, `SYSAPI_CREATE_ERROR ${cause}`)
}
