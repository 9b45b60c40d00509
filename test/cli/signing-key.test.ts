import { createPrivateKey, createPublicKey, generateKeyPairSync, verify } from 'node:crypto'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { signingKeysIn } from '../../src/cli/serve/signing-key.js'
import { cli, serve, temporaryDirectory } from '../support/processes.js'
import { CLIENT, v3 } from '../support/v3.js'

const rsa = (modulusLength) => generateKeyPairSync('rsa', { modulusLength }).privateKey
const pem = (key, type = 'pkcs8', more = {}) => key.export({ type, format: 'pem', ...more })
const KEY = rsa(2048)
const withModulus = (bytes) =>
  createPrivateKey({
    format: 'jwk',
    key: { ...KEY.export({ format: 'jwk' }), n: Buffer.alloc(bytes, 255).toString('base64url') },
  })

function fileWith(text) {
  const file = join(temporaryDirectory(), 'key.pem')
  writeFileSync(file, text)
  return file
}

async function expectToSignWith(server, privatePem) {
  const send = v3(server, '', '')
  const publicKey = createPublicKey(privatePem)
  expect((await send('GET', 'tenants/tacc')).result.public_key).toBe(pem(publicKey, 'spki'))
  const form = { grant_type: 'password', username: 'nryan', password: 'any' }
  const { result } = await send('POST', 'oauth2/tokens', form, CLIENT)
  const { access_token } = result.access_token
  const { refresh_token } = result.refresh_token
  for (const token of [access_token, refresh_token]) {
    const [header, claims, signature] = token.split('.')
    const signed = Buffer.from(`${header}.${claims}`)
    expect(verify('sha256', signed, publicKey, Buffer.from(signature, 'base64url'))).toBe(true)
    expect(token.length).toBeLessThan(2048)
  }
  expect((await v3(server, '', access_token)('GET', 'systems')).status).toBe(200)
  const refresh = { grant_type: 'refresh_token', refresh_token }
  expect((await send('POST', 'oauth2/tokens', refresh, CLIENT)).status).toBe(200)
  const shown = JSON.stringify(server.output) + (await (await server.fetch('/__mock/state')).text())
  for (const secret of [privatePem.split('\n')[9], access_token])
    expect(shown).not.toContain(secret)
}

test('two servers that start at once make one key, which only its owner can read', async () => {
  const cwd = temporaryDirectory()
  const servers = await Promise.all([1, 2].map(() => serve(['--signing-key', 'key.pem'], { cwd })))
  const file = join(cwd, 'key.pem')
  expect(readdirSync(cwd)).toEqual(['key.pem'])
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600)
  for (const server of servers) await expectToSignWith(server, readFileSync(file, 'utf8'))
})

test('the longest key that is allowed signs short tokens, here from PKCS#1', async () => {
  const text = pem(rsa(3072), 'pkcs1')
  await expectToSignWith(await serve(['--signing-key', fileWith(text)]), text)
})

const LOCKED = { cipher: 'aes-128-cbc', passphrase: 'secret' }

test.each([
  ['empty', ''],
  ['a public key', pem(createPublicKey(KEY), 'spki')],
  ['encrypted', pem(KEY, 'pkcs8', LOCKED)],
  ['encrypted', pem(KEY, 'pkcs1', LOCKED)],
  ['type is EC', pem(generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey)],
  ['1024 bits', pem(rsa(1024))],
  ['4096 bits', pem(withModulus(512))],
  ['damaged', pem(withModulus(256))],
  ['no whole private key', pem(KEY).slice(0, 900)],
])('a key is refused, and its file is kept: %s', async (cause, text) => {
  const file = fileWith(text)
  const { message } = await signingKeysIn(file).catch((error) => error)
  expect(message).toContain(cause)
  expect(message.replace(file, '')).not.toMatch(/[\w+/]{20}/)
  expect(readFileSync(file, 'utf8')).toBe(text)
})

test('a name that cannot be the key file is refused, and nothing is made', async () => {
  const directory = temporaryDirectory()
  const file = join(directory, 'key.pem')
  await expect(signingKeysIn(join(file, 'below.pem'))).rejects.toThrow('no such file or directory')
  await expect(signingKeysIn(file, file)).rejects.toThrow('a file each')
  await expect(signingKeysIn('')).rejects.toThrow('is empty')
  await expect(signingKeysIn(pem(KEY))).rejects.toThrow(/^--signing-key takes .*, not a key\.$/)
  const { code, stderr } = await cli(['serve', '--port', '0', '--signing-key', directory])
  expect([code, stderr]).toEqual([2, expect.stringMatching(/signing key: .*a directory/)])
  expect(readdirSync(directory)).toEqual([])
})
