import type * as z from 'zod/mini'
import { isRecord, withoutUndefined } from '../base/values.js'
import { OTHER_SETTINGS, type SystemSettings } from '../model/settings.js'
import type { Call } from './call.js'
import { secretJsonOf } from './input.js'
import { schemaViolation, systemBody } from './schemas.js'

// What a POST, a PUT and a PATCH of a system have in common.

export type SentSystem = z.output<typeof systemBody>

/** The port of a system that was given none. */
export const NO_PORT = -1

export function systemJsonOf(call: Call): unknown {
  // A field that the service does not know may be a credential under a misspelt name.
  const isSecret = (key: string): boolean =>
    key === 'authnCredential' || !Object.hasOwn(systemBody.shape, key)
  return secretJsonOf(call, schemaViolation, isSecret)
}

export function withoutNulls(body: unknown, nullable: readonly string[]): unknown {
  if (!isRecord(body)) return body
  const kept = Object.entries(body).filter(
    ([key, value]) => value !== null || !nullable.includes(key),
  )
  return Object.fromEntries(kept)
}

/** Lays the settings that were sent over the old ones. */
export function withSent(old: SystemSettings, sent: SentSystem): SystemSettings {
  const { description, notes, tags, host, port, defaultAuthnMethod } = sent
  const settings = {
    ...old,
    ...withoutUndefined({ description, notes, tags, host, port, defaultAuthnMethod }),
  }
  const other = Object.entries(sent).filter(([name]) => Object.hasOwn(OTHER_SETTINGS, name))
  if (other.length === 0) return settings
  return { ...settings, otherSettings: { ...old.otherSettings, ...Object.fromEntries(other) } }
}

/** What the service finds wrong with a whole system, be it new or a replacement. */
export function problemWith(
  sent: SentSystem,
  { isDynamic }: { isDynamic: boolean },
): string | undefined {
  if (!sent.host?.trim() || !sent.defaultAuthnMethod) {
    return '"host" and "defaultAuthnMethod" are required.'
  }
  if (sent.canExec && !(sent.jobWorkingDir && sent.jobRuntimes)) {
    return '"canExec" needs "jobWorkingDir" and "jobRuntimes".'
  }
  if (isDynamic && sent.authnCredential) {
    return 'A dynamic system takes no "authnCredential". Give it a static "effectiveUserId".'
  }
  return undefined
}
