import { asOneSegment, freePort, PRISM, SPEC } from './prism.js'
import { serveInProcess, start } from './processes.js'

export async function behindPrism(mock, spec = SPEC) {
  const upstream = await serveInProcess(mock)
  const port = await freePort()
  await start(process.execPath, [PRISM, 'proxy', spec, upstream.url, '--port', `${port}`]).waitFor(
    /Prism is listening/,
  )
  const url = `http://127.0.0.1:${port}`
  const violations = []
  async function proxied(input, init?) {
    const request = new Request(typeof input === 'string' ? new URL(input, url) : input, init)
    const { method, headers } = request
    const body = request.body && (await request.arrayBuffer())
    const response = await fetch(asOneSegment(request.url), { method, headers, body })
    for (const found of JSON.parse(response.headers.get('sl-violations') ?? '[]')) {
      violations.push({ ...found, request: `${method} ${request.url}`, status: response.status })
    }
    return response
  }
  return { url, fetch: proxied, violations }
}
