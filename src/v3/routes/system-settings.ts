import { isOn } from '../../base/url.js'
import { credentialsOf, isDynamic } from '../../model/credentials.js'
import type { SystemSettings } from '../../model/settings.js'
import { v3Of } from '../../model/v3-block.js'
import type { V3Block } from '../../model/world.js'
import { HalfDone, V3Refusal } from '../answers.js'
import { type Call, type CallOf, type SystemCall, warnIf } from '../call.js'
import { checkSees, findSystem, unauthorized } from '../checks.js'
import type { SuccessOf } from '../operations.js'
import { mayShareSystem, type Scope } from '../rules/access.js'
import {
  checked,
  NULLABLE_IN_PATCH,
  NULLABLE_IN_SYSTEM,
  systemBody,
  systemPatchBody,
} from '../schemas.js'
import { NO_PORT, problemWith, systemJsonOf, withoutNulls, withSent } from '../system-input.js'
import { updateSystem } from '../update-system.js'
import { updated } from './system-access.js'

export function patchSystem(call: SystemCall): SuccessOf<'patchSystem'> {
  const scope = findSystem(call, 'SYSLIB_NOT_FOUND')
  checkSees(call, scope)
  const sent = checked(systemPatchBody, withoutNulls(systemJsonOf(call), NULLABLE_IN_PATCH))
  if (!mayShareSystem(scope, call.caller)) throw unauthorized(call, scope, 'change')

  const old = v3Of(scope.system)
  const { effectiveUserId = old.effectiveUserId } = sent
  change(call, scope, { effectiveUserId, settings: withSent(old.settings, sent) })
  return updated(call)
}

export function replaceSystem(call: CallOf<'replaceSystem'>): SuccessOf<'replaceSystem'> {
  const body = checked(systemBody, withoutNulls(systemJsonOf(call), NULLABLE_IN_SYSTEM))
  const scope = findSystem(call, 'SYSLIB_NOT_FOUND')
  if (!mayShareSystem(scope, call.caller)) throw unauthorized(call, scope, 'change')

  const { canExec: _canExec, bucketName: _bucketName, ...sent } = body
  const kept = lastingSettings(v3Of(scope.system).settings)
  const canExec = kept.otherSettings?.canExec === true
  const problem = problemWith({ ...sent, canExec }, { isDynamic: isDynamic(scope.system) })
  if (problem) throw new V3Refusal(400, `SYSAPI_UPDATE_ERROR ${problem}`)
  change(call, scope, { settings: withSent(kept, sent) })
  if (sent.authnCredential && !isOn(call.query, 'skipCredentialCheck')) {
    const cause =
      'The settings have changed, but a PUT stores no credential. Use the credential route.'
    throw new HalfDone(500, `SYSAPI_CRED_CHECK_ERROR ${cause}`, 'check')
  }
  return updated(call)
}

/** What a PUT starts from: the defaults, and the settings that only a new system can be given. */
function lastingSettings({ rootDir, otherSettings = {} }: SystemSettings): SystemSettings {
  const other = Object.entries(otherSettings).filter(([name]) =>
    ['canExec', 'bucketName'].includes(name),
  )
  return {
    port: NO_PORT,
    ...(rootDir !== undefined && { rootDir }),
    ...(other.length > 0 && { otherSettings: Object.fromEntries(other) }),
  }
}

function change(call: Call, { store, system, rows }: Scope, changes: Partial<V3Block>): void {
  const changed = updateSystem(call, system, changes)
  const turnsDynamic = isDynamic(changed) && !isDynamic(system)
  warnIf(call, 'V36', turnsDynamic && rows.startingWith('SYSTEM_SHARE').length > 0)
  const hasNewHost = v3Of(changed).settings.host !== v3Of(system).settings.host
  warnIf(call, 'V41', hasNewHost && credentialsOf(store, changed).some((each) => each.isDynamic))
}
