import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Reply, withFraming } from '../../http/reply.js'
import type { RawRequest } from '../../http/request.js'

/** Reads a file that ships with the package, from wherever in it this code was built to. */
export function readAsset(path: string): Promise<string> {
  const manifest = createRequire(import.meta.url).resolve('tapis-pems-kit/package.json')
  return readFile(join(dirname(manifest), path), 'utf8')
}

const PAGES = new Map([
  ['/', { file: 'dist/console/index.html', type: 'text/html' }],
  ['/console.js', { file: 'dist/console/console.js', type: 'text/javascript' }],
  ['/console.css', { file: 'dist/console/console.css', type: 'text/css' }],
  ['/openapi.yaml', { file: 'openapi/openapi.yaml', type: 'application/yaml' }],
  ['/openapi-v3.yaml', { file: 'openapi/v3.yaml', type: 'application/yaml' }],
])

/** The console or the spec, if the path is one of theirs. */
export function servePage({ method, path }: RawRequest): Promise<Reply> | undefined {
  const page = PAGES.get(path)
  if (!page || (method !== 'GET' && method !== 'HEAD')) return undefined
  const headers = {
    'Content-Type': `${page.type}; charset=utf-8`,
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
  }
  return readAsset(page.file).then((text) =>
    withFraming({ status: 200, headers, body: text }, method),
  )
}
