import { Option } from 'commander'
import { parseBaseUrl } from '../../base/url.js'
import { DEFAULT_PORT } from './options.js'
import { honourProxies } from './proxy.js'

const LOCAL_MOCK = `http://127.0.0.1:${DEFAULT_PORT}`

export function urlOption(): Option {
  return new Option('--url <url>', 'the server').env('TAPIS_BASE_URL').default(LOCAL_MOCK)
}

export function namespaceOption(): Option {
  return new Option(
    '--namespace <name>',
    "one of the mock's namespaces; by default, the default one",
  )
}

/** Checks a server's address, and sets up the way there. */
export async function reach(url: string): Promise<string> {
  const baseUrl = parseBaseUrl(url, 'The URL')
  // No proxy could reach the mock that runs beside this command.
  if (baseUrl !== LOCAL_MOCK) await honourProxies(baseUrl)
  return baseUrl
}
