import { parseJson } from '../../base/json.js'
import { parseParams } from '../../base/url.js'
import { isRecord, quote } from '../../base/values.js'
import { bodyText, FORM, jsonObject, mediaTypeOf } from '../../http/body.js'
import { basicCredentials, clientKeyOf } from '../../http/tokens.js'
import { isPasswordOf } from '../../model/world.js'
import { invalid, success } from '../answers.js'
import { baseUrlOf, type Call } from '../call.js'
import { CLIENT_CLAIM, type Issue, issueTokens, markOf } from '../issue-tokens.js'
import type { SuccessOf } from '../operations.js'
import { claimsOf, namespaceIn } from '../signer.js'
import { claimedHolder, holderOf, identityOf } from '../tokens.js'

type Field = (name: string) => string
type Grantee = Omit<Issue, 'baseUrl' | 'grantType'>
type GrantType = (call: Call, field: Field, client?: string) => Grantee | Promise<Grantee>

const GRANT_TYPES = new Map<string, GrantType>([
  ['password', byPassword],
  ['authorization_code', byCode],
  ['refresh_token', byRefreshToken],
])

export async function createToken(call: Call): Promise<SuccessOf<'createToken'>> {
  const { backend, request, signer } = call
  const field = secretFieldsOf(call)
  const client = basicCredentials(request)
  const grantType = field('grant_type')
  const granteeOf = GRANT_TYPES.get(grantType)
  if (!granteeOf) {
    const known = [...GRANT_TYPES.keys()].join(', ')
    throw invalid(`The mock lacks the grant type ${quote(grantType)}. It has ${known}.`)
  }
  const grantee = await granteeOf(call, field, client)
  const baseUrl = baseUrlOf(backend, request)
  const forClient = client && {
    clientId: clientKeyOf(client),
    clientMark: markOf(grantee.user, client),
  }
  const issue = { ...grantee, ...forClient, baseUrl, grantType }
  return success('Token created successfully.', await issueTokens(signer, backend, issue), {})
}

/** The Tokens service asks for no client, and gives new tokens that are like the old ones. */
export async function refreshToken(call: Call): Promise<SuccessOf<'refreshToken'>> {
  const { backend, request, signer } = call
  const grantee = await holderOfRefreshToken(call, secretFieldsOf(call)('refresh_token'))
  if (!grantee) throw invalid('The refresh token is not valid.')
  const issue = { ...grantee, baseUrl: baseUrlOf(backend, request), grantType: 'refresh_token' }
  return success('Token generation successful.', await issueTokens(signer, backend, issue), {})
}

function byPassword({ backend }: Call, field: Field): Grantee {
  const user = backend.store.user(field('username'))
  if (user && isPasswordOf(user, field('password'))) return { user }
  throw invalid('Invalid username/password combination.')
}

function byCode({ backend }: Call, field: Field, client?: string): Grantee {
  if (!client) throw invalid("A code needs the client's id and key, as Basic credentials.")
  const callback = field('redirect_uri')
  const found = backend.tokens.codes.redeem(field('code'), clientKeyOf(client), callback)
  if ('problem' in found) throw invalid(found.problem)
  return { user: found.user, namespace: found.namespace || backend.namespace, callback }
}

async function byRefreshToken(call: Call, field: Field, client?: string): Promise<Grantee> {
  const token = field('refresh_token')
  const grantee = await holderOfRefreshToken(call, token)
  if (grantee && client && grantee.clientMark === markOf(grantee.user, client)) return grantee
  const ofEarlierRelease = client && (await holderOfRefreshToken(call, token, client))
  if (ofEarlierRelease) return ofEarlierRelease
  throw invalid(
    'The refresh token is not valid, or the Basic credentials are not those of the client that got it.',
  )
}

async function holderOfRefreshToken(
  { backend }: Call,
  token: string,
  client?: string,
): Promise<Grantee | undefined> {
  const holder = await holderOf(backend.store, token, 'refresh', client)
  if (!holder || identityOf(holder, backend).username === undefined) return undefined
  const claims = claimsOf(token) ?? {}
  const access = claims['tapis/access_token']
  const clientId = isRecord(access) && access['tapis/client_id']
  return {
    user: holder.user,
    namespace: backend.namespace || namespaceIn(token),
    refreshCount: Number(claims['tapis/refresh_count'] ?? 0) + 1,
    clientId: typeof clientId === 'string' ? clientId : undefined,
    clientMark: String(claims[CLIENT_CLAIM]),
  }
}

export async function revokeToken(call: Call): Promise<SuccessOf<'revokeToken'>> {
  const { store, tokens, namespace } = call.backend
  const token = secretFieldsOf(call)('token')
  // An earlier release sealed a refresh token with its client's key, which this request lacks.
  const holder = claimedHolder(store, token, 'refresh') ?? (await holderOf(store, token, 'access'))
  if (!holder)
    throw invalid("The token is not a JWT of this mock. A fixture's token cannot be revoked.")
  const { jti, expiresAt } = holder
  tokens.revokeJwt({ jti, expiresAt, namespace: namespaceIn(token) ?? namespace })
  return success(`Token ${jti} has been revoked.`, null, {})
}

/** Not `jsonOf`, which would put a password, a code or a token in the request log. */
function secretFieldsOf({ request, body }: Call): Field {
  const text = bodyText(body())
  const isForm = mediaTypeOf(request) === FORM || !text.trimStart().startsWith('{')
  const fields = isForm
    ? Object.fromEntries(parseParams(text, 'the form'))
    : jsonObject(text, parseJson)
  return (name) => {
    const value = fields[name]
    if (typeof value === 'string' && value !== '') return value
    throw invalid(`"${name}" is required.`)
  }
}
