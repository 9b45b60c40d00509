import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Socket } from 'node:net'
import type { MockNamespace } from '../../mock/create-mock.js'
import { createListener, type ListenerOptions } from './listener.js'
import { continueOnlyWhenRead, SERVER_OPTIONS } from './request.js'
import type { Certificate } from './tls.js'

/** Where and how `listen` serves. */
export interface ListenOptions extends ListenerOptions {
  /** By default, any free port. */
  port?: number
  /** By default, 127.0.0.1. */
  host?: string
  /** Also speak TLS on the port, directly and through `CONNECT`. */
  tls?: Certificate
}

/** A server that `listen` has started. */
export interface RunningServer {
  url: string
  /** Stops at once, open connections included. */
  close(): Promise<void>
}

/**
 * Serves a mock over HTTP.
 * @example
 * const { url, close } = await listen(createMock())
 */
export async function listen(
  mock: Pick<MockNamespace, 'fetch'>,
  options: ListenOptions = {},
): Promise<RunningServer> {
  const { port = 0, host = '127.0.0.1', tls } = options
  const listener = createListener(mock, options)
  const plain = createServer(SERVER_OPTIONS, listener)
  continueOnlyWhenRead(plain, listener)
  const server = tls ? (await import('./tls.js')).createTlsServer(plain, listener, tls) : plain

  const sockets = new Set<Socket>()
  server.on('connection', (socket: Socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })
  await once(server.listen(port, host), 'listening')

  const address = server.address()
  const boundPort = typeof address === 'object' && address ? address.port : port
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host
  const hostInUrl = reachable.includes(':') ? `[${reachable}]` : reachable
  return {
    url: `${tls ? 'https' : 'http'}://${hostInUrl}:${boundPort}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        for (const socket of sockets) socket.destroy()
      }),
  }
}
