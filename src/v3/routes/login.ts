import { LIMITS } from '../../base/limits.js'
import { parseParams, tryUrl, withQuery } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { bodyText } from '../../http/body.js'
import { fillPath } from '../../http/operation.js'
import type { Reply } from '../../http/reply.js'
import { isPasswordOf, type User } from '../../model/world.js'
import { invalid, success } from '../answers.js'
import { baseUrlOf, type Call, type CallOf } from '../call.js'
import { OPERATIONS } from '../generated.js'
import { issueTokens } from '../issue-tokens.js'
import type { SuccessOf } from '../operations.js'

// Signing in through a browser. The mock keeps no session and asks for no consent, so each visit
// shows the login page, and a developer can come back as someone else.

type LoginCall = CallOf<'authorize'>

/** What a client asks for, by OAuth's names. It travels in the query from page to page. */
interface AuthorizationRequest {
  client_id: string
  response_type: string
  redirect_uri: string
  state: string | undefined
}

export function authorize(call: LoginCall): Reply {
  const asked = clientRequestOf(call)
  const query = { ...asked, redirect_uri: wayBack(call, asked) }
  return redirect(withQuery(loginAddress(call), query))
}

/** Relative unless there is a public URL, so that it holds behind a proxy that ends TLS or strips a prefix. */
function loginAddress({ backend, request }: Call): string {
  const toRoot = request.path.endsWith('/') ? '../../..' : '../..'
  return (backend.publicUrl ?? toRoot) + OPERATIONS.showLogin.path
}

export function showLogin(call: LoginCall): Promise<Reply> {
  return pageFor(call, clientRequestOf(call))
}

export async function logIn(call: LoginCall): Promise<Reply> {
  const { backend, request, signer } = call
  const form = parseParams(bodyText(call.body()), 'the form')
  const asked = clientRequestOf(call, form)
  const user = userOf(call, form)
  if (!user) return pageFor(call, asked, form.get('username') ?? '')

  const { client_id: clientId, redirect_uri: callback } = asked
  // The service sends Python's "None" for no state, and tapis-ui needs one after the token.
  const { state = 'None' } = asked
  if (asked.response_type === 'code') {
    const code = backend.tokens.codes.issue({
      user,
      namespace: backend.namespace,
      clientId,
      callback,
    })
    return redirect(withAnswer(callback, { code, state }))
  }
  const issue = {
    user,
    baseUrl: baseUrlOf(backend, request),
    grantType: 'implicit',
    clientId,
    callback,
  }
  const { access_token, expires_in } = (await issueTokens(signer, backend, issue)).access_token
  return redirect(withAnswer(callback, { access_token, state, expires_in, token_type: 'Bearer' }))
}

export async function logOut({ query }: CallOf<'logOut'>): Promise<Reply> {
  const target = query.get('redirect_url')
  if (target) return redirect(webUrl('redirect_url', target).href)
  return (await loadPages()).loggedOutPage()
}

export function discover({ backend, request }: Call): SuccessOf<'discover'> {
  const base = baseUrlOf(backend, request)
  const issuer = `${base}/v3/oauth2`
  const metadata = {
    issuer,
    authorization_endpoint: base + OPERATIONS.authorize.path,
    // The service leaves out the final "s", so a client that trusts this would fail there too.
    token_endpoint: `${issuer}/token`,
    jwks_uri: base + fillPath(OPERATIONS.getTenant, { id: backend.store.tenant() }),
    registration_endpoint: `${issuer}/clients`,
    grant_types_supported: ['password', 'implicit', 'authorization_code', 'refresh_token'],
  }
  return success('OAuth metadata retrieved successfully.', metadata, {})
}

/** @param form The service's own form sends the same values as hidden fields. */
function clientRequestOf({ query }: LoginCall, form?: URLSearchParams): AuthorizationRequest {
  const optional = (name: keyof AuthorizationRequest): string | undefined => {
    const value = query.get(name) ?? form?.get(`client_${name.replace('client_', '')}`) ?? undefined
    if (value === undefined || value.length <= LIMITS.signInTextLength) return value
    throw invalid(`"${name}" is longer than the limit of ${LIMITS.signInTextLength} characters.`)
  }
  const required = (name: keyof AuthorizationRequest): string => {
    const value = optional(name)
    if (value) return value
    throw invalid(`"${name}" is required.`)
  }
  const client_id = required('client_id')
  const response_type = required('response_type')
  if (response_type !== 'code' && response_type !== 'token') {
    throw invalid(
      `The mock lacks the response_type ${quote(response_type)}. It has code and token.`,
    )
  }
  const redirect_uri = required('redirect_uri')
  webUrl('redirect_uri', redirect_uri)
  return { client_id, response_type, redirect_uri, state: optional('state') }
}

/**
 * tapis-ui expects to be served from the API's own origin, and names that in its callback. On the
 * mock that is the console, so the token goes to the page that the browser came from instead.
 */
function wayBack({ backend, request }: Call, asked: AuthorizationRequest): string {
  const callback = new URL(asked.redirect_uri)
  const referrer = tryUrl(request.header('referer') ?? '')
  const isConsole = callback.href.startsWith(`${baseUrlOf(backend, request)}/#/`)
  if (asked.response_type !== 'token' || !isConsole || !referrer) return asked.redirect_uri
  return `${referrer.origin}${referrer.pathname}${callback.hash}`
}

function userOf({ backend }: Call, form: URLSearchParams): User | undefined {
  const picked = form.get('as')
  const user = backend.store.user(picked ?? form.get('username') ?? '')
  const password = picked === null ? form.get('password') : undefined
  return user && isPasswordOf(user, password) ? user : undefined
}

/** A mock in a page has no use for these, so they are loaded on demand. */
const loadPages = () => import('../login-page.js')

async function pageFor(
  { backend, request }: Call,
  asked: AuthorizationRequest,
  refusedName?: string,
): Promise<Reply> {
  const { loginPage } = await loadPages()
  const users = [...backend.store.users()]
  return loginPage({
    tenant: backend.store.tenant(),
    clientId: asked.client_id,
    callback: asked.redirect_uri,
    // Relative, so that it also holds behind a proxy.
    action: withQuery(request.path.endsWith('/') ? '../login' : 'login', asked),
    withoutPassword: users
      .filter((user) => user.password === undefined)
      .map((user) => user.username),
    refusedName,
  })
}

/** As on the service, the answer goes at the very end, even after a "#". */
function withAnswer(callback: string, answer: object): string {
  const { href, hash, search } = new URL(callback)
  const query = withQuery('', answer).slice(1)
  const hasQuery = (hash || search).includes('?')
  if (href.endsWith('?') || (hasQuery && href.endsWith('&'))) return href + query
  return `${href}${hasQuery ? '&' : '?'}${query}`
}

function webUrl(name: string, text: string): URL {
  const url = tryUrl(text)
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url
  throw invalid(`"${name}" must be an http or https URL, but is ${quote(text)}.`)
}

function redirect(location: string): Reply {
  return { status: 302, headers: { Location: location, 'Cache-Control': 'no-store' }, body: null }
}
