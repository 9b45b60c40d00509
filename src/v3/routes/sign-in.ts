import { parseJson } from '../../base/json.js'
import { parseParams } from '../../base/url.js'
import { quote, sortedBy } from '../../base/values.js'
import { bodyText, FORM, jsonObject, mediaTypeOf } from '../../http/body.js'
import type { Reply } from '../../http/reply.js'
import { basicCredentials } from '../../http/tokens.js'
import { emailOf, FIXED_TIME, isPasswordOf, type User } from '../../model/world.js'
import { invalid, success } from '../answers.js'
import { baseUrlOf, type Call } from '../call.js'
import { integerIn } from '../input.js'
import { holderOf, issueTokens } from '../tokens.js'
import { type Site, TENANT, type Tenant, type V3Profile } from '../wire.js'

const AUDIT = { create_time: FIXED_TIME, last_update_time: FIXED_TIME }

export async function createToken(call: Call): Promise<Reply> {
  const { backend, request, signer } = call
  const field = credentialsIn(call)
  const client = basicCredentials(request)
  const grantType = field('grant_type')
  const issue = async (user: User): Promise<Reply> => {
    const tokens = await issueTokens(signer, backend, {
      user,
      baseUrl: baseUrlOf(backend, request),
      grantType,
      client,
    })
    return success('Token created successfully.', tokens, {})
  }

  if (grantType === 'password') {
    const user = backend.store.user(field('username'))
    if (user && isPasswordOf(user, field('password'))) return issue(user)
    throw invalid('Invalid username/password combination.')
  }
  if (grantType !== 'refresh_token') {
    throw invalid(
      `The mock lacks the grant type ${quote(grantType)}. It has password and refresh_token.`,
    )
  }
  const holder = await holderOf(backend.store, field('refresh_token'), 'refresh', client)
  if (holder && holder.expiresAt > Date.now()) return issue(holder.user)
  throw invalid(
    'The refresh token is not valid, or the Basic credentials are not those of the client that got it.',
  )
}

/** Not `jsonOf`, which would put the password in the request log. */
function credentialsIn({ request, body }: Call): (name: string) => string {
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

export function getProfile({ backend, caller, params: [username = caller] }: Call): Reply {
  const user = backend.store.user(username)
  if (!user) throw invalid(`There is no user ${quote(username)}.`)
  return success('User profile retrieved successfully.', describeUser(user), {})
}

export function listProfiles({ backend, query }: Call): Reply {
  const limit = integerIn(query, 'limit', 0, invalid)
  const offset = integerIn(query, 'offset', 0, invalid)
  const users = sortedBy(backend.store.users(), ({ username }) => username).slice(
    Math.max(offset, 0),
  )
  return success(
    'Profiles retrieved successfully.',
    (limit > 0 ? users.slice(0, limit) : users).map(describeUser),
    {},
  )
}

function describeUser(user: User): V3Profile {
  const { username, details } = user
  return {
    username,
    email: emailOf(user),
    given_name: details.first_name ?? null,
    last_name: details.last_name ?? null,
    dn: `cn=${username},ou=tenants.${TENANT},dc=tapis`,
    uid: details.uid ?? null,
    phone: details.phone ?? null,
    mobile_phone: details.mobile_phone ?? null,
    create_time: details.create_time ?? null,
  }
}

export async function getTenants({ backend, request, signer, params: [id] }: Call): Promise<Reply> {
  if (id !== undefined && id !== TENANT) {
    throw invalid(`There is no tenant ${quote(id)}. The mock's is ${TENANT}.`)
  }
  const base = baseUrlOf(backend, request)
  const tenant: Tenant = {
    tenant_id: TENANT,
    site_id: TENANT,
    base_url: base,
    status: 'active',
    public_key: await signer.publicPem(),
    token_service: `${base}/v3/tokens`,
    security_kernel: `${base}/v3/security`,
    authenticator: `${base}/v3/oauth2`,
    owner: 'owner@example.com',
    admin_user: [...backend.store.users()].find(({ admin }) => admin)?.username ?? 'admin',
    token_gen_services: [],
    description: 'The tenant of tapis-pems-kit',
    ...AUDIT,
  }
  return success('Tenants retrieved successfully.', id ? tenant : [tenant], {})
}

export function getSites({ backend, request, params: [id] }: Call): Reply {
  if (id !== undefined && id !== TENANT) {
    throw invalid(`There is no site ${quote(id)}. The mock's is ${TENANT}.`)
  }
  const base = baseUrlOf(backend, request)
  const site: Site = {
    site_id: TENANT,
    primary: true,
    base_url: base,
    tenant_base_url_template: base,
    site_admin_tenant_id: TENANT,
    services: ['authenticator', 'files', 'systems', 'tenants'],
    ...AUDIT,
  }
  return success('Sites retrieved successfully.', id ? site : [site], {})
}
