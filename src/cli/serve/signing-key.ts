import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  randomUUID,
  sign,
  verify,
} from 'node:crypto'
import { linkSync, rmSync, writeFileSync } from 'node:fs'
import { isMissing, readLimited } from '../../adapters/node/files.js'
import { followLinks } from '../../adapters/node/write.js'
import { isRecord, systemReason } from '../../base/values.js'
import { RS256 } from '../../v3/signer.js'

/** RS256 allows no fewer. */
const FEWEST_BITS = 2048
/** A token holds a signature and the public key, and both grow with the key. */
const MOST_BITS = 3072

/** The key in a PEM file, which is made if it is missing. No error quotes what the file holds. */
export async function signingKeysIn(file: string, stateFile?: string): Promise<CryptoKeyPair> {
  if (file === '') throw new Error('--signing-key is empty. Name a file, such as key.pem.')
  if (/-----BEGIN|\n/.test(file)) throw new Error("--signing-key takes a file's name, not a key.")
  if (stateFile && followLinks(stateFile) === followLinks(file)) {
    throw new Error('Give --signing-key and --state a file each.')
  }
  try {
    if (await isMissing(file)) makeKeyFile(followLinks(file))
    const key = parseKey(await readLimited(file))
    checkCanSign(key)
    return await pairOf(key)
  } catch (error) {
    throw new Error(`Cannot use ${file} as the signing key: ${systemReason(error)}`)
  }
}

/** A link, unlike a rename, never replaces a file: of servers that start at once, the first wins. */
function makeKeyFile(file: string): void {
  const { privateKey } = generateKeyPairSync('rsa', {
    modulusLength: FEWEST_BITS,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
  const temporary = `${file}.${randomUUID()}.tmp`
  try {
    writeFileSync(temporary, privateKey, { flag: 'wx', mode: 0o600, flush: true })
    linkSync(temporary, file)
  } catch (error) {
    if (!isRecord(error) || error.code !== 'EEXIST') throw error
  } finally {
    rmSync(temporary, { force: true })
  }
}

function parseKey(pem: Buffer): KeyObject {
  try {
    return createPrivateKey(pem)
  } catch {
    throw new Error(whyNoKey(pem.toString()))
  }
}

function whyNoKey(text: string): string {
  if (text.trim() === '') return 'it is empty. Remove it to have a key made.'
  if (text.includes('ENCRYPTED')) return 'it is encrypted. Decrypt it with openssl pkey.'
  if (text.includes('BEGIN OPENSSH')) {
    return "it is in OpenSSH's own format. Convert it with ssh-keygen -p -m PEM."
  }
  if (text.includes('PUBLIC KEY')) return 'it is a public key, and signing needs the private one.'
  return 'it holds no whole private key in PEM form.'
}

function checkCanSign(key: KeyObject): void {
  if (key.asymmetricKeyType !== 'rsa') {
    throw new Error(`its type is ${key.asymmetricKeyType?.toUpperCase()}, and RS256 needs RSA.`)
  }
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0
  if (bits < FEWEST_BITS) throw new Error(`it has ${bits} bits, and RS256 needs ${FEWEST_BITS}.`)
  if (bits > MOST_BITS) {
    throw new Error(
      `it has ${bits} bits, and tokens must stay under 2,048 characters. Use ${FEWEST_BITS} to ${MOST_BITS} bits.`,
    )
  }
  const sample = Buffer.from('sample')
  if (!verify('sha256', sample, key, sign('sha256', sample, key))) {
    throw new Error('it is damaged, and its signatures do not verify.')
  }
}

async function pairOf(key: KeyObject): Promise<CryptoKeyPair> {
  const pkcs8 = key.export({ type: 'pkcs8', format: 'der' })
  const spki = createPublicKey(key).export({ type: 'spki', format: 'der' })
  return {
    privateKey: await crypto.subtle.importKey('pkcs8', pkcs8, RS256, false, ['sign']),
    publicKey: await crypto.subtle.importKey('spki', spki, RS256, true, ['verify']),
  }
}
