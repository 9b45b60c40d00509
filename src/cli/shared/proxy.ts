import { tryUrl } from '../../base/url.js'

/** Makes `fetch` honour the proxy variables, which Node's does not by itself. */
export async function honourProxies(url: string): Promise<void> {
  const [httpProxy, httpsProxy] = ['http_proxy', 'https_proxy'].map(proxyIn)
  const isHttps = url.toLowerCase().startsWith('https:')
  const proxy = isHttps ? (httpsProxy ?? httpProxy) : httpProxy
  if (!proxy) return
  const { EnvHttpProxyAgent, setGlobalDispatcher } = await import('undici')
  // As curl does, plain HTTP is forwarded and only TLS is tunnelled.
  setGlobalDispatcher(new EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false }))
}

function proxyIn(name: string): string | undefined {
  const text = process.env[name] || process.env[name.toUpperCase()]
  if (!text) return undefined
  const address = text.includes('://') ? text : `http://${text}`
  if (/^https?:$/.test(tryUrl(address)?.protocol ?? '')) return address
  // The value may hold a password, so the message leaves it out.
  throw new Error(
    `${name.toUpperCase()} is not the address of an HTTP proxy, such as http://host:3128.`,
  )
}
