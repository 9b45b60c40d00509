import fc from 'fast-check'
import { DYNAMIC_USER } from '../../src/model/rows.js'

// Every name has a Q in it, which no word of the fixture format has.
export const USERS = ['annQ', 'benQ', 'cyQ', 'deeQ', 'adminQ']
export const LAB = 'labQ'
const DIRECTORIES = ['/annQ', '/annQ/runQ1', '/annQ/runQ1/inQ', '/annQ/runQ10', '/dataQ']
const FILES = [
  '/annQ/runQ1/inQ/keysQ.benQ',
  '/annQ/runQ1/aQ.txt',
  '/annQ/runQ10/patientQ.1984Q',
  '/dataQ/bQ.tar.gz',
]
export const PATHS = [...DIRECTORIES, ...FILES]

const user = fc.constantFrom(...USERS.slice(1))
const anyPath = fc.constantFrom('/', ...PATHS)
const rarely = fc.constantFrom(false, false, false, true)
const few = (each, maxLength) => fc.uniqueArray(each, { maxLength, selector: JSON.stringify })
const userOr = (...names) => fc.oneof({ arbitrary: user, weight: 5 }, fc.constantFrom(...names))

const v3Block = fc.record({
  effectiveUserId: fc.constantFrom('loginQ', 'loginQ', DYNAMIC_USER),
  description: fc.constant('About Q'),
  notes: fc.constant({ title: 'Title Q', keyQ: { innerQ: ['valueQ'] } }),
  tags: fc.constant(['tagQ']),
  host: fc.constant('hostQ.example'),
  rootDir: fc.constant('/workQ/annQ'),
  systemPermissions: fc.dictionary(user, fc.constantFrom(['READ'], ['READ', 'MODIFY']), {
    noNullPrototype: true,
  }),
  systemShares: few(
    fc.record({ username: userOr('~public'), grantor: fc.constantFrom('annQ', 'annQ', 'adminQ') }),
    2,
  ),
  permissions: few(
    fc.record({ path: anyPath, username: user, permission: fc.constantFrom('READ', 'MODIFY') }),
    6,
  ),
  shares: fc.uniqueArray(
    fc.record({
      path: anyPath,
      username: userOr('~public'),
      grantor: fc.constantFrom('annQ', 'annQ', 'deeQ'),
    }),
    { maxLength: 3, selector: ({ path, username }) => `${path} ${username}` },
  ),
})

const v2Grants = fc.uniqueArray(
  fc.record({
    username: userOr('public', 'world'),
    permission: fc.constantFrom('READ', 'WRITE', 'READ_WRITE', 'ALL'),
    recursive: fc.boolean(),
  }),
  { maxLength: 2, selector: ({ username }) => username },
)

const items = fc.tuple(
  ...PATHS.map((path) =>
    fc.record({
      path: fc.constant(path),
      type: fc.constant(FILES.includes(path) ? 'file' : 'dir'),
      owner: fc.constantFrom('annQ', 'annQ', 'annQ', 'annQ', 'benQ'),
      grants: v2Grants,
    }),
  ),
)

const system = fc.record({
  id: fc.constant(LAB),
  owner: fc.constant('annQ'),
  public: fc.boolean(),
  roles: fc.dictionary(user, fc.constantFrom('GUEST', 'USER', 'USER', 'ADMIN'), {
    noNullPrototype: true,
  }),
  v3: v3Block,
  items,
})

/** A fixture with one system, which annQ owns, and with any access on both APIs. */
export const worlds = fc.noBias(
  system.map((only) => ({
    version: 1,
    tenant: 'tenantQ',
    users: USERS.map((username) => ({ username, admin: username === 'adminQ' })),
    systems: [JSON.parse(JSON.stringify(only))],
  })),
)

/** Now and then, one of the paths. */
export const oddPaths = fc.noBias(
  fc
    .tuple(rarely, fc.constantFrom(...PATHS.slice(1)))
    .map(([isOdd, path]) => (isOdd ? [path] : [])),
)
export const someone = fc.noBias(user)

/** Directories that are reached through a link. */
export const someLinks = fc.noBias(fc.subarray(DIRECTORIES.slice(1), { maxLength: 2 }))
