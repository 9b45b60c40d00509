import { once } from 'node:events'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'

export const PRISM = fileURLToPath(
  new URL('../../node_modules/@stoplight/prism-cli/dist/index.js', import.meta.url),
)
export const SPEC = fileURLToPath(new URL('../../openapi/openapi.yaml', import.meta.url))
export const V3_SPEC = fileURLToPath(new URL('../../openapi/v3.yaml', import.meta.url))

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Prism cannot match "a/b.txt" to one parameter, so a file's path goes as one segment. */
export function asOneSegment(url) {
  return url.replace(
    /(\/v3\/files\/\w+\/[^/?]+\/|\/files\/v2\/(?:download\/[^/]+|\w+)\/(?:system\/[^/]+\/|(?!system\/)))([^?]*)/,
    (_all, start, path) => start + (path.replaceAll('/', '%2F') || '%2F'),
  )
}
