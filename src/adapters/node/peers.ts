import { createRequire } from 'node:module'

const PEERS = {
  msw: { name: 'msw', least: [2, 0] },
  data: { name: '@mswjs/data', least: [0, 16] },
  vitest: { name: 'vitest', least: [3, 0] },
} as const

/**
 * Explains a peer that an entry point cannot use. The manifest takes any version of each, so that
 * no project is kept from installing the kit by a peer that it may never use.
 */
export function checkPeer(entryPoint: keyof typeof PEERS): void {
  const { name, least } = PEERS[entryPoint]
  const version = installedVersion(name)
  const [major = -1, minor = 0] = version?.split('.').map(Number) ?? []
  if (major > least[0] || (major === least[0] && minor >= least[1])) return
  const needs = version ? `${name} ${least.join('.')} or later, but finds ${version}` : name
  throw new Error(
    `tapis-pems-kit/${entryPoint} needs ${needs}. Run: npm install --save-dev ${name}`,
  )
}

function installedVersion(name: string): string | undefined {
  try {
    return createRequire(import.meta.url)(`${name}/package.json`).version
  } catch {
    return undefined
  }
}
