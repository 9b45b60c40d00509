import { CONTENT, succeeded } from '../../../contracts/case.js'
import { expectEqual, fieldOf } from '../../../contracts/expect.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v2/kit.js'
import { encodePath } from '../../base/url.js'
import { fillPath } from '../../http/operation.js'
import { PUBLIC } from '../../model/grants.js'
import { joinPath } from '../../model/path.js'
import { OPERATIONS } from '../../v2/generated.js'
import type { Ask, Caller, WireRequest } from '../connection/connection.js'
import { NotStored } from '../connection/errors.js'
import { until } from '../connection/until.js'
import type { RunSettings } from '../options.js'

const SLOW_AFTER_TRIES = 8

export type AccountOptions = Pick<RunSettings, 'system' | 'timeoutMs' | 'signal' | 'onWait'>

/** The operation whose path stands for each route, with a system and on the default one. */
const ROUTE_OPERATIONS = {
  pems: { named: 'listPermissions', onDefault: 'listPermissionsOnDefaultSystem' },
  listings: { named: 'listFiles', onDefault: 'listFilesOnDefaultSystem' },
  media: { named: 'downloadFile', onDefault: 'downloadFileOnDefaultSystem' },
  download: { named: 'downloadPublicFile', onDefault: 'downloadPublicFileOnDefaultSystem' },
  history: { named: 'listHistory', onDefault: 'listHistoryOnDefaultSystem' },
} as const

/** The path of the spec that a request is for. */
export function templateOf({ route, system, path }: ApiRequest): string {
  if (route === 'profiles') return OPERATIONS.getProfile.path
  if (route === 'systems') return (path ? OPERATIONS.getSystem : OPERATIONS.listSystems).path
  const { named, onDefault } = ROUTE_OPERATIONS[route]
  return OPERATIONS[system === null ? onDefault : named].path
}

export function toWire(testedSystem: string, request: ApiRequest): WireRequest {
  const { route, path, spelling = encodePath(path) } = request
  const template = templateOf(request)
  if (route === 'profiles' || route === 'systems') {
    return { ...request, target: fillPath({ path: template }, { username: path, systemId: path }) }
  }
  const parameters = { username: PUBLIC, systemId: request.system ?? testedSystem }
  const start = fillPath({ path: template.replace('/{path}', '') }, parameters)
  return { ...request, target: start + spelling }
}

/** @param check Sees every answer first. */
export function createAccount(
  options: AccountOptions,
  caller: Caller,
  ask: Ask,
  check?: (answer: Answer) => void,
): Account {
  async function send(request: ApiRequest): Promise<Answer> {
    const answer = { ...(await ask(caller, toWire(options.system, request))), request }
    check?.(answer)
    return answer
  }
  const sendText = (
    method: string,
    route: 'pems' | 'media',
    path: string,
    body: object | string,
    contentType = 'application/json',
  ) =>
    send({
      method,
      route,
      path,
      contentType,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    })

  const account: Account = {
    name: caller.name,
    send,
    list: (path, query) => send({ method: 'GET', route: 'pems', path, query }),
    post: (path, body, contentType) => sendText('POST', 'pems', path, body, contentType),
    grant: (path, username, permission, recursive) =>
      account.post(path, { username, permission, recursive }),
    drop: (path, query) => send({ method: 'DELETE', route: 'pems', path, query }),
    browse: (path, query) => send({ method: 'GET', route: 'listings', path, query }),
    download: (path) => send({ method: 'GET', route: 'media', path }),
    mkdir: (directory, path) => sendText('PUT', 'media', directory, { action: 'mkdir', path }),
    // With no leading slash, the path starts at the system's home, as the one in the URL does.
    put: (path, action, to) =>
      sendText('PUT', 'media', path, { action, path: to.replace(/^\//, '') }),
    remove: (path) => send({ method: 'DELETE', route: 'media', path }),
    async upload(directory, fileName, content = CONTENT) {
      const body = [{ name: 'fileToUpload', filename: fileName, content }]
      const answer = await send({ method: 'POST', route: 'media', path: directory, body })
      if (!succeeded(answer)) return answer
      expectEqual('The name of the upload', fieldOf(answer.result, 'name'), fileName)
      const path = joinPath(directory, fileName)
      let tries = 0
      const browse = (): Promise<Answer> => {
        tries++
        if (tries === SLOW_AFTER_TRIES) options.onWait?.('Waiting for an upload to be stored.')
        return account.browse(path)
      }
      const listed = await until(
        browse,
        ({ status }) => status !== 404,
        options.timeoutMs,
        options.signal,
      )
      if (listed.status !== 404) return answer
      throw new NotStored(
        `The upload of ${path} was accepted, but had not appeared after ${options.timeoutMs} ms.`,
      )
    },
  }
  return account
}
