import { parseJson } from '../../base/json.js'
import { parseParams } from '../../base/url.js'
import { quote, sortedBy } from '../../base/values.js'
import { bodyText, FORM, jsonObject, mediaTypeOf } from '../../http/body.js'
import { basicCredentials } from '../../http/tokens.js'
import { emailOf, isPasswordOf, type User } from '../../model/world.js'
import { invalid, success } from '../answers.js'
import type { CallOf } from '../call.js'
import { baseUrlOf, type Call } from '../call.js'
import { integerIn } from '../input.js'
import type { Answer } from '../operations.js'
import { holderOf, issueTokens } from '../tokens.js'
import { TENANT, type V3Profile } from '../wire.js'

export async function createToken(call: Call): Promise<Answer<'createToken'>> {
  const { backend, request, signer } = call
  const field = credentialsIn(call)
  const client = basicCredentials(request)
  const grantType = field('grant_type')
  const issue = async (user: User): Promise<Answer<'createToken'>> => {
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
  if (holder && holder.expiresAt > backend.clock.now()) return issue(holder.user)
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

export function getUserInfo(call: Call): Answer<'getUserInfo'> {
  return profileOf(call, call.caller)
}

export function getProfile(call: CallOf<'getProfile'>): Answer<'getProfile'> {
  return profileOf(call, call.param('username'))
}

function profileOf({ backend }: Call, username: string): Answer<'getProfile'> {
  const user = backend.store.user(username)
  if (!user) throw invalid(`There is no user ${quote(username)}.`)
  return success('User profile retrieved successfully.', describeUser(user), {})
}

export function listProfiles({ backend, query }: CallOf<'listProfiles'>): Answer<'listProfiles'> {
  const limit = integerIn(query, 'limit', 0, invalid)
  const offset = Math.max(integerIn(query, 'offset', 0, invalid), 0)
  const users = sortedBy(backend.store.users(), ({ username }) => username)
  const page = users.slice(offset, limit > 0 ? offset + limit : undefined)
  return success('Profiles retrieved successfully.', page.map(describeUser), {})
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
