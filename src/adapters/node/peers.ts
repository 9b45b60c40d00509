import { createRequire } from 'node:module'

const PEERS = {
  msw: { name: 'msw', major: 2, minor: 0 },
  data: { name: '@mswjs/data', major: 0, minor: 16 },
  vitest: { name: 'vitest', major: 3, minor: 0 },
} as const

/**
 * Explains a peer that an entry point cannot use. The manifest takes any version of each, so that
 * no project is kept from installing the kit by a peer that it may never use.
 */
export function checkPeer(entryPoint: keyof typeof PEERS): void {
  const { name, ...least } = PEERS[entryPoint]
  const version = installedVersion(name)
  const [major = -1, minor = 0] = version?.split('.').map(Number) ?? []
  if (major > least.major || (major === least.major && minor >= least.minor)) return
  const needs = version
    ? `${name} ${least.major}.${least.minor} or later, but finds ${version}`
    : name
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
