export const account = (username) => ({ username, token: `${username}-token` })

export const DEFAULT_TARGET = {
  system: 'api.tacc.cloud',
  dir: '/nryan',
  owner: account('nryan'),
  grantee: account('rclemens'),
}

export const TOKENS = { TAPIS_OWNER_TOKEN: 'nryan-token', TAPIS_GRANTEE_TOKEN: 'rclemens-token' }

export function contractArgs(url, ...more) {
  const target = [
    '--system',
    'api.tacc.cloud',
    '--dir',
    '/nryan',
    '--owner',
    'nryan',
    '--grantee',
    'rclemens',
  ]
  return ['contract', '--url', url, ...target, ...more]
}

export function idsWith(report, status) {
  return report.results.filter((result) => result.status === status).map(({ id }) => id)
}
