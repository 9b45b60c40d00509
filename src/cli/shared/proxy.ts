import { tryDecode, tryUrl } from '../../base/url.js'

/** Makes `fetch` honour the proxy variables on the way to this URL, which Node's does not by itself. */
export async function honourProxies(url: string): Promise<void> {
  const target = new URL(url)
  const names = target.protocol === 'https:' ? ['https_proxy', 'http_proxy'] : ['http_proxy']
  const name = names.find(variable)
  if (!name || isExempt(target)) return
  const { ProxyAgent, setGlobalDispatcher } = await import('undici')
  // As curl does, plain HTTP is forwarded and only TLS is tunnelled.
  setGlobalDispatcher(new ProxyAgent({ uri: proxyIn(name), proxyTunnel: false }))
}

function variable(name: string): string {
  return process.env[name] || process.env[name.toUpperCase()] || ''
}

/** As in curl, an entry of NO_PROXY stands for a host and all its subdomains, and may name a port. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '')
  const usualPort = protocol === 'https:' ? '443' : '80'
  const spellings = [host, hostname, `${hostname}:${port || usualPort}`]
  return variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .some((entry) => {
      const domain = entry.replace(/^\*?\./, '')
      return (
        entry === '*' || spellings.some((name) => name === domain || name.endsWith(`.${domain}`))
      )
    })
}

function proxyIn(name: string): string {
  const text = variable(name)
  const address = text.includes('://') ? text : `http://${text}`
  const problem = problemWith(tryUrl(address))
  if (!problem) return address
  // The value may hold a password, so the message leaves it out.
  const spelling = process.env[name] ? name : name.toUpperCase()
  throw new Error(`${spelling} ${problem}. Change it, or list the server in NO_PROXY.`)
}

function problemWith(proxy: URL | undefined): string | undefined {
  if (!proxy || !/^https?:$/.test(proxy.protocol)) {
    return 'is not the address of an HTTP proxy, such as http://host:3128'
  }
  const { username, password, pathname, search, hash } = proxy
  // A bare "/", "?" or "#" ends the host early, and the user's name would be taken for it.
  const endsEarly = (pathname + search + hash).includes('@')
  if (!endsEarly && tryDecode(`${username}:${password}`) !== undefined) return undefined
  return 'has a user or a password that is not percent-encoded: write % as %25, / as %2F, ? as %3F and # as %23'
}
