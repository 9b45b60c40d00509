import type { Server as HttpServer, RequestListener } from 'node:http'
import { createServer as createHttpsServer } from 'node:https'
import { createServer as createTcpServer, type Server, type Socket } from 'node:net'
import { continueOnlyWhenRead, SERVER_OPTIONS } from './request.js'

/** A TLS certificate with its private key. */
export interface Certificate {
  /** In PEM form, as is `key`. */
  cert: string
  key: string
}

const TLS_HANDSHAKE = 0x16
const IDLE_MS = 15 * 60_000

// X.509's numbers for the kinds of alternative name.
const DNS_NAME = 2
const IP_ADDRESS = 7

/**
 * One port that speaks TLS, plain HTTP, and TLS inside a `CONNECT` tunnel. The tunnel ends here,
 * whatever host it names: nothing is ever forwarded.
 */
export function createTlsServer(
  plain: HttpServer,
  listener: RequestListener,
  certificate: Certificate,
): Server {
  const secure = createHttpsServer({ ...certificate, ...SERVER_OPTIONS }, listener)
  continueOnlyWhenRead(secure, listener)
  for (const server of [plain, secure]) server.setTimeout(IDLE_MS)

  plain.on('connect', (_request, socket, head) => {
    socket.write('HTTP/1.1 200 Connection Established\r\n\r\n')
    if (head.length > 0) socket.unshift(head)
    secure.emit('connection', socket)
  })

  return createTcpServer({ noDelay: true }, (socket: Socket) => {
    const hangUp = (): void => {
      socket.destroy()
    }
    socket.on('error', hangUp).setTimeout(IDLE_MS, hangUp)
    socket.once('readable', () => {
      const first: Buffer | null = socket.read()
      if (!first) return hangUp()
      socket.unshift(first)
      const server = first[0] === TLS_HANDSHAKE ? secure : plain
      server.emit('connection', socket)
    })
  })
}

/**
 * A new self-signed certificate for localhost.
 * @example
 * const server = await listen(createMock(), { tls: await generateCertificate() })
 */
export async function generateCertificate(): Promise<Certificate> {
  const { generate } = await import('selfsigned')
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - 3_600_000),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'extKeyUsage', serverAuth: true },
      {
        name: 'subjectAltName',
        altNames: [
          { type: DNS_NAME, value: 'localhost' },
          { type: DNS_NAME, value: 'tacc.localhost' },
          { type: IP_ADDRESS, ip: '127.0.0.1' },
          { type: IP_ADDRESS, ip: '::1' },
        ],
      },
    ],
  })
  return { cert, key }
}
