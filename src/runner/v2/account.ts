import type { Account, Answer, ApiRequest } from '../../../contracts/v2/kit.js'
import { serverMessage } from '../../client/errors.js'
import { joinPath } from '../../model/path.js'
import { type Server, until } from '../connection.js'
import { CouldNotRun } from '../report.js'

const UPLOAD_CONTENT = 'Made by the tapis-pems contract suite.'

export function createAccount(
  server: Server,
  name: string,
  send: (request: ApiRequest) => Promise<Answer>,
): Account {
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
    name,
    send,
    list: (path, query) => send({ method: 'GET', route: 'pems', path, query }),
    post: (path, body, contentType) => sendText('POST', 'pems', path, body, contentType),
    grant: (path, username, permission, recursive) =>
      account.post(path, { username, permission, recursive }),
    drop: (path, query) => send({ method: 'DELETE', route: 'pems', path, query }),
    browse: (path, query) => send({ method: 'GET', route: 'listings', path, query }),
    download: (path) => send({ method: 'GET', route: 'media', path }),
    mkdir: (directory, path) => sendText('PUT', 'media', directory, { action: 'mkdir', path }),
    remove: (path) => send({ method: 'DELETE', route: 'media', path }),
    async upload(directory, fileName, content = UPLOAD_CONTENT) {
      const body = [{ name: 'fileToUpload', filename: fileName, content }]
      const answer = await send({ method: 'POST', route: 'media', path: directory, body })
      if (!succeeded(answer)) return answer
      const path = joinPath(directory, fileName)
      const listed = await until(
        server,
        () => account.browse(path),
        ({ status }) => status !== 404,
      )
      if (listed.status !== 404) return answer
      throw new CouldNotRun(
        `The upload of ${path} was accepted, but had not appeared after ${server.timeoutMs} ms.`,
      )
    },
  }
  return account
}

export function succeeded({ status }: Answer): boolean {
  return status >= 200 && status < 300
}

export function describeRefusal({ status, body }: Answer): string {
  const message = serverMessage(body)
  return message ? `${status}, ${message}` : `${status}`
}
