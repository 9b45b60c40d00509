import { CONTENT } from '../../../contracts/case.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v3/kit.js'
import { encodePath, encodeSegment } from '../../base/url.js'
import type { Ask, Caller, WireRequest } from '../connection/connection.js'

const PERMS = '/v3/systems/perms/{systemId}/user/{username}'

export function toWire(tested: string, request: ApiRequest): WireRequest {
  const { template, system = tested, path = '', username = '', json } = request
  const values: Record<string, string> = {
    systemId: encodeSegment(system),
    path: encodePath(path.slice(1)),
    username: encodeSegment(username),
  }
  const target = template.replace(/{(\w+)}/g, (_match, name: string) => values[name] ?? '')
  return {
    ...request,
    target,
    ...(json && { contentType: 'application/json', body: JSON.stringify(json) }),
  }
}

/** @param watch Sees every request before it is sent, and every answer first. */
export function createAccount(
  system: string,
  caller: Caller,
  ask: Ask,
  watch: {
    request?(request: ApiRequest, caller: Caller): void
    answer?(answer: Answer): void
  } = {},
): Account {
  async function send(request: ApiRequest): Promise<Answer> {
    watch.request?.(request, caller)
    const answer = { ...(await ask(caller, toWire(system, request))), request }
    watch.answer?.(answer)
    return answer
  }
  const on: Account['on'] = (method, route, path, more) =>
    send({ method, template: `/v3/files/${route}/{systemId}/{path}`, path, ...more })
  const post = (template: string, json: ApiRequest['json'], username?: string): Promise<Answer> =>
    send({ method: 'POST', template, json, username })
  return {
    name: caller.name,
    send,
    on,
    show: (path, username) =>
      on('GET', 'permissions', path, { query: username ? { username } : {} }),
    grant: (path, username, permission) =>
      on('POST', 'permissions', path, { json: { username, permission } }),
    revoke: (path, username) => on('DELETE', 'permissions', path, { query: { username } }),
    shares: (path) => on('GET', 'share', path),
    share: (path, ...users) => on('POST', 'share', path, { json: { users } }),
    unshare: (path, ...users) => on('POST', 'unshare', path, { json: { users } }),
    list: (path, query) => on('GET', 'ops', path, { query }),
    download: (path) => on('GET', 'content', path),
    upload: (path, content = CONTENT) =>
      on('POST', 'ops', path, { body: [{ name: 'file', filename: 'file', content }] }),
    mkdir: (path) =>
      send({ method: 'POST', template: '/v3/files/ops/{systemId}', path, json: { path } }),
    move: (path, newPath) => on('PUT', 'ops', path, { json: { operation: 'MOVE', newPath } }),
    copy: (path, newPath) => on('PUT', 'ops', path, { json: { operation: 'COPY', newPath } }),
    remove: (path) => on('DELETE', 'ops', path),
    system: {
      get: (query) => send({ method: 'GET', template: '/v3/systems/{systemId}', query }),
      shares: () => send({ method: 'GET', template: '/v3/systems/share/{systemId}' }),
      share: (username) => post('/v3/systems/share/{systemId}', { users: [username] }),
      unshare: (username) => post('/v3/systems/unshare/{systemId}', { users: [username] }),
      permissions: (username) => send({ method: 'GET', template: PERMS, username }),
      grant: (username, ...permissions) => post(PERMS, { permissions }, username),
      revoke: (username, ...permissions) => post(`${PERMS}/revoke`, { permissions }, username),
    },
  }
}
