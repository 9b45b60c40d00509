import { rmSync } from 'node:fs'
import { mkdtemp, readFile, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createSecureContext } from 'node:tls'
import { type Certificate, generateCertificate } from '../../adapters/node/tls.js'
import { messageOf, systemReason } from '../../base/values.js'

export interface TlsFlags {
  tls?: boolean
  tlsCert?: string
  tlsKey?: string
}

/** The certificate to serve with, and the file that clients can verify it by. */
export async function certificateFor({
  tlsCert,
  tlsKey,
}: TlsFlags): Promise<Certificate & { file: string }> {
  if (!tlsCert && !tlsKey) return temporaryCertificate()
  if (!tlsCert || !tlsKey) throw new Error('Give --tls-cert and --tls-key together.')
  const read = (file: string): Promise<string> =>
    readFile(file, 'utf8').catch((error: unknown) => {
      throw new Error(`Cannot read ${file}: ${systemReason(error)}`)
    })
  const certificate = { cert: await read(tlsCert), key: await read(tlsKey) }
  try {
    createSecureContext(certificate)
  } catch (error) {
    throw new Error(
      `${tlsCert} and ${tlsKey} are not a matching PEM certificate and key: ${messageOf(error)}`,
    )
  }
  return { ...certificate, file: resolve(tlsCert) }
}

/** The key stays in memory, and the certificate's file goes when the server does. */
async function temporaryCertificate(): Promise<Certificate & { file: string }> {
  const certificate = await generateCertificate()
  const directory = await mkdtemp(join(tmpdir(), 'tapis-pems-'))
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }))
  const file = join(directory, 'localhost.pem')
  await writeFile(file, certificate.cert)
  return { ...certificate, file }
}
