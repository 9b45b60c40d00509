// The requests of the "File permissions" guide, and the answers that it shows for them.

export const HOST = 'https://api.tacc.utexas.edu'
export const ITEM = 'system/api.tacc.cloud/nryan/picksumipsum.txt'

export function entry(username, [read, write, execute], recursive, item = ITEM) {
  return {
    username,
    internalUsername: null,
    permission: { read, write, execute },
    recursive,
    _links: {
      self: { href: `${HOST}/files/v2/pems/${item}?username.eq=${username}` },
      file: { href: `${HOST}/files/v2/media/${item}` },
      profile: { href: `${HOST}/profiles/v2/${username}` },
    },
  }
}

export const SUMMARY = {
  username: 'rclemens',
  permission: { read: true, write: true },
  _links: {
    self: { href: `${HOST}/files/v2/pems/${ITEM}?username=rclemens` },
    parent: { href: `${HOST}/files/v2/pems/${ITEM}` },
    profile: { href: `${HOST}/profiles/v2/rclemens` },
  },
}

const DIRECTORY = 'system/api.tacc.cloud/nryan/directory'
const grant = (username, permission, recursive?) =>
  JSON.stringify({ username, permission, recursive })

export const EXAMPLES = [
  ['GET', `${ITEM}?pretty=true`, undefined, 200, [entry('nryan', [true, true, true], true)]],
  ['POST', ITEM, grant('rclemens', 'READ'), 201, [entry('rclemens', [true, false, false], false)]],
  [
    'POST',
    ITEM,
    grant('rclemens', 'READ_WRITE'),
    201,
    [entry('rclemens', [true, true, false], false)],
  ],
  ['GET', `${ITEM}?username=rclemens`, undefined, 200, SUMMARY],
  ['POST', ITEM, grant('rclemens', 'NONE'), 200, [entry('rclemens', [false, false, false], false)]],
  ['POST', ITEM, grant('*', 'NONE'), 204, undefined],
  ['DELETE', ITEM, undefined, 204, undefined],
  [
    'POST',
    `${DIRECTORY}/`,
    grant('*', 'READ_WRITE', true),
    200,
    [entry('nryan', [true, true, true], true, DIRECTORY)],
  ],
  ['DELETE', `${ITEM}?recursive=true`, undefined, 204, undefined],
]
