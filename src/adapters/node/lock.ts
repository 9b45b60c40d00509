import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { followLinks } from './write.js'

/**
 * Makes this process the only one to use a file by this path. The lock is a local socket and not a
 * file, so that it ends with the process however that dies. It does not reach into a container with
 * a network of its own.
 */
export async function lockForLife(file: string): Promise<void> {
  const address = addressFor(followLinks(file))
  if (await listensOn(address)) return
  if (await isAnswered(address)) {
    throw new Error(
      `${file} is in use by another tapis-pems server. Stop that one, or give this one another --state file.`,
    )
  }
  // Where the socket has a file, that outlives a killed process.
  await rm(address, { force: true }).catch(() => undefined)
  await listensOn(address)
}

function addressFor(path: string): string {
  const name = `tapis-pems-${createHash('sha256').update(path).digest('hex').slice(0, 24)}`
  if (process.platform === 'linux') return `\0${name}`
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), name)
}

function listensOn(address: string): Promise<boolean> {
  const server = createServer((socket) => socket.destroy()).unref()
  return once(server.listen(address), 'listening').then(
    () => true,
    () => false,
  )
}

function isAnswered(address: string): Promise<boolean> {
  const socket = connect(address)
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}
