import { expect, onTestFinished, test, vi } from 'vitest'
import { honourProxies } from '../../src/cli/shared/proxy.js'

test.each([
  ['http_proxy', 'http://u:50%off@127.0.0.1'],
  ['HTTP_PROXY', 'u%ff:off@127.0.0.1'],
  ['http_proxy', 'http://127.0.0.1:12/off@127.0.0.1'],
  ['http_proxy', 'socks5://u:off@127.0.0.1'],
])('%s=%s is refused by its name, without its value', async (name, value) => {
  onTestFinished(() => vi.unstubAllEnvs())
  for (const each of ['http_proxy', 'HTTP_PROXY', 'no_proxy', 'NO_PROXY']) vi.stubEnv(each, '')
  vi.stubEnv(name, value)
  await expect(honourProxies('http://127.0.0.1:9')).rejects.toThrow(
    new RegExp(`^${name} (?!.*off)`),
  )
})
