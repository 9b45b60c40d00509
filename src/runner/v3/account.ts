import { CONTENT } from '../../../contracts/case.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v3/kit.js'
import { fillPath } from '../../http/operation.js'
import { OPERATIONS } from '../../v3/generated.js'
import type { Ask, Caller, WireRequest } from '../connection/connection.js'

function toWire(testedSystem: string, request: Answer['request']): WireRequest {
  const {
    template,
    system: systemId = testedSystem,
    path,
    username,
    id,
    permission,
    json,
  } = request
  return {
    ...request,
    target: fillPath({ path: template }, { systemId, path, username, id, permission }),
    ...(json && { contentType: 'application/json', body: JSON.stringify(json) }),
  }
}

/** @param watch Sees every request before it is sent, and every answer first. */
export function createAccount(
  system: string,
  caller: Caller,
  ask: Ask,
  watch: { request?(request: ApiRequest): void; answer?(answer: Answer): void } = {},
): Account {
  const call: Account['call'] = async (operation, input) => {
    const { method, path: template } = OPERATIONS[operation]
    const request = { operation, method, template, ...input }
    watch.request?.(request)
    const answer = { ...(await ask(caller, toWire(system, request))), request }
    watch.answer?.(answer)
    return answer
  }
  return {
    name: caller.name,
    call,
    show: (path, username) => call('getPermission', { path, query: username ? { username } : {} }),
    grant: (path, username, permission) =>
      call('grantPermission', { path, json: { username, permission } }),
    revoke: (path, username) => call('revokePermission', { path, query: { username } }),
    shares: (path) => call('getShares', { path }),
    share: (path, ...users) => call('sharePath', { path, json: { users } }),
    unshare: (path, ...users) => call('unsharePath', { path, json: { users } }),
    list: (path, query) => call('listFiles', { path, query }),
    download: (path) => call('downloadFile', { path }),
    upload: (path, content = CONTENT) =>
      call('uploadFile', { path, body: [{ name: 'file', filename: 'file', content }] }),
    mkdir: (path) => call('makeDirectory', { path, json: { path } }),
    move: (path, newPath) => call('moveOrCopy', { path, json: { operation: 'MOVE', newPath } }),
    copy: (path, newPath) => call('moveOrCopy', { path, json: { operation: 'COPY', newPath } }),
    remove: (path) => call('deleteFile', { path }),
    system: {
      get: (query) => call('getSystem', { query }),
      shares: () => call('getSystemShares'),
      share: (username) => call('shareSystem', { json: { users: [username] } }),
      unshare: (username) => call('unshareSystem', { json: { users: [username] } }),
      permissions: (username) => call('getSystemPermissions', { username }),
      grant: (username, ...permissions) =>
        call('grantSystemPermissions', { username, json: { permissions } }),
      revoke: (username, ...permissions) =>
        call('revokeSystemPermissions', { username, json: { permissions } }),
    },
  }
}
