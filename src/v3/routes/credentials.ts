import type { Refusal } from '../../base/refusal.js'
import { isOn } from '../../base/url.js'
import { quote } from '../../base/values.js'
import {
  type CredentialKey,
  credentialsOf,
  findCredential,
  isDynamic,
  isSameKey,
} from '../../model/credentials.js'
import { AUTHN_METHODS, type AuthnMethod } from '../../model/settings.js'
import { authnMethodOf, v3Of } from '../../model/v3-block.js'
import type { Credential, System } from '../../model/world.js'
import { created, success, V3Refusal } from '../answers.js'
import { type Call, type CallOf, warnIf } from '../call.js'
import { findVisibleSystem, unauthorized } from '../checks.js'
import { checkNames, secretJsonOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import { manages, type Scope } from '../rules/access.js'
import { checked, credentialBody } from '../schemas.js'
import { putSystem } from '../update-system.js'
import type { HostCredential } from '../wire.js'

type UserCall = Call<'systemId' | 'username'>

/** The fields that make up the secret of each method. It counts only if it has them all. */
const SECRETS: readonly [AuthnMethod, (keyof HostCredential)[]][] = [
  ['PASSWORD', ['password']],
  ['PKI_KEYS', ['privateKey', 'publicKey']],
  ['ACCESS_KEY', ['accessKey', 'accessSecret']],
  ['TOKEN', ['accessToken', 'refreshToken']],
]

export function getCredential(call: UserCall): never {
  findVisibleSystem(call)
  throw secretsAreForServices()
}

export function secretsAreForServices(): Refusal {
  return new V3Refusal(403, 'SYSLIB_UNAUTH_GETCRED Only a service may read a credential.')
}

export function storeCredential(call: CallOf<'storeCredential'>): SuccessOf<'storeCredential'> {
  const username = call.param('username')
  const scope = visibleSystem(call)
  const { store, system } = scope
  const sent = credentialIn(call)
  checkWho(call, scope)
  const added = [...credentialsFrom(sent, system, username), ...tmsKeysFor(call, system, sent)]
  if (!isOn(call.query, 'skipCredentialCheck')) checkWithHost(added, authnMethodOf(system))

  const kept = credentialsOf(store, system).filter(
    (old) => !added.some((each) => isSameKey(each, old)),
  )
  const loginUsers = new Map(v3Of(system).loginUsers)
  if (isDynamic(system) && sent.loginUser?.trim() && sent.loginUser !== username) {
    loginUsers.set(username, sent.loginUser)
  }
  putSystem(call, system, { credentials: [...kept, ...added], loginUsers })
  return created('SYSAPI_CRED_UPDATED Credential stored.', null)
}

export function checkCredential(call: CallOf<'checkCredential'>): SuccessOf<'checkCredential'> {
  const scope = visibleSystem(call)
  const { store, system } = scope
  const method = authnMethodIn(call) ?? authnMethodOf(system)
  checkWho(call, scope)
  const key = keyOf(system, call.param('username'), method)
  const credential = findCredential(store, system, key)
  if (!credential) {
    throw new V3Refusal(
      401,
      `SYSLIB_CRED_NOT_FOUND ${quote(key.username)} has no ${method} credential.`,
    )
  }
  checkWithHost([credential], method)
  return success('SYSAPI_CRED_OK The host accepts the credential.', null, null)
}

export function removeCredential(call: UserCall): SuccessOf<'removeCredential'> {
  const username = call.param('username')
  const scope = visibleSystem(call)
  const { system } = scope
  checkWho(call, scope)
  const loginUsers = new Map(v3Of(system).loginUsers)
  if (isDynamic(system)) loginUsers.delete(username)
  putSystem(call, system, { credentials: credentialsWithout(scope, username), loginUsers })
  const isSharedAccount = username === v3Of(system).effectiveUserId
  warnIf(call, 'V40', isSharedAccount && !manages(scope, call.caller))
  return created('SYSAPI_CRED_DELETED Credential removed.', null)
}

/** A user's secrets from when the system was the other kind, static or dynamic, stay. */
export function credentialsWithout({ store, system }: Scope, username: string): Credential[] {
  const isDoomed = (each: Credential): boolean =>
    each.username === username && each.isDynamic === isDynamic(system)
  return credentialsOf(store, system).filter((each) => !isDoomed(each))
}

/** All that is kept of the secrets that a request has sent. */
export function credentialsFrom(
  sent: HostCredential,
  system: System,
  username: string,
): Credential[] {
  return SECRETS.flatMap(([method, fields]) => {
    const parts = fields.map((field) => sent[field] ?? '')
    if (parts.some((part) => part.trim() === '')) return []
    const isAccepted = !parts.some((part) => part.includes('wrong'))
    return { ...keyOf(system, username, method), isAccepted }
  })
}

export function checkWithHost(credentials: readonly Credential[], method: AuthnMethod): void {
  const credential = credentials.find((each) => each.method === method)
  if (credential?.isAccepted) return
  const cause = credential
    ? 'The host refuses the secret. That of the mock refuses any that contains "wrong".'
    : `The system logs in by ${method}, and there is no such secret.`
  throw new V3Refusal(401, `SYSAPI_CRED_VALID_FAIL ${cause}`, 'check')
}

export function authnMethodIn({ query }: Call<never, 'authnMethod'>): AuthnMethod | undefined {
  const text = query.get('authnMethod')
  const method = AUTHN_METHODS.find((name) => name === text)
  if (method || !text?.trim()) return method
  const cause = `authnMethod must be one of ${AUTHN_METHODS.join(', ')}.`
  throw new V3Refusal(400, `SYSAPI_ACCMETHOD_ENUM_ERROR ${cause}`, 'check')
}

/** The keys that Tapis has its Trust Manager System make, if the request asks for them. */
function tmsKeysFor(
  call: CallOf<'storeCredential'>,
  system: System,
  { loginUser }: HostCredential,
): Credential[] {
  if (!isOn(call.query, 'createTmsKeys')) {
    if (authnMethodOf(system) !== 'TMS_KEYS') return []
    const cause = 'The system logs in by TMS_KEYS, so send createTmsKeys=true.'
    throw new V3Refusal(400, `SYSLIB_CRED_TMS_KEYS_BAD_ARG ${cause}`)
  }
  // Either would let a user log in to the host as someone else.
  if (!isDynamic(system) || loginUser?.trim()) {
    const cause = isDynamic(system)
      ? 'TMS keys cannot be combined with a loginUser.'
      : 'TMS keys need a dynamic system, and this one has a fixed effectiveUserId.'
    throw new V3Refusal(400, `SYSLIB_CRED_TMS_KEYS_NOT_ALLOWED ${cause}`)
  }
  return [{ ...keyOf(system, call.param('username'), 'TMS_KEYS'), isAccepted: true }]
}

function keyOf(system: System, username: string, method: AuthnMethod): CredentialKey {
  return { username, method, isDynamic: isDynamic(system) }
}

function credentialIn(call: Call): HostCredential {
  const refuse = (cause: string): Refusal => new V3Refusal(500, `SYSAPI_CRED_JSON_INVALID ${cause}`)
  const body = secretJsonOf(call, refuse, (key) => key !== 'loginUser')
  const sent = checked(credentialBody, body, refuse)
  for (const [method, fields] of SECRETS) {
    const missing = fields.filter((field) => !sent[field]?.trim())
    if (missing.length > 0 && missing.length < fields.length) {
      throw new V3Refusal(
        400,
        `SYSAPI_CRED_SECRET_MISSING ${method} also needs "${missing[0]}".`,
        'check',
      )
    }
  }
  if (sent.privateKey?.includes('BEGIN OPENSSH PRIVATE KEY')) {
    const cause =
      "The private key is in OpenSSH's own format. Convert it with ssh-keygen -p -m PEM."
    throw new V3Refusal(500, `SYSAPI_CRED_INVALID_PRIVATE_SSHKEY ${cause}`)
  }
  return sent
}

function visibleSystem(call: UserCall): Scope {
  return findVisibleSystem(call, ({ store, system }) => {
    const own = keyOf(system, call.caller, authnMethodOf(system))
    const isAboutOwn = call.param('username') === call.caller
    warnIf(
      call,
      'V41',
      isAboutOwn && call.request.method === 'DELETE' && findCredential(store, system, own),
    )
  })
}

function checkWho(call: UserCall, scope: Scope): void {
  const username = call.param('username')
  if (username !== call.caller && !manages(scope, call.caller)) {
    throw unauthorized(call, scope, "handle others' credentials on")
  }
  checkNames('SYSAPI_CRED_ERROR', [username])
}
