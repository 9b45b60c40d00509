import { encodePath } from '../../src/base/url.js'
import { Violation } from '../case.js'
import { expectStatus } from '../expect.js'
import { expectDone, expectEntry, expectGrants, expectReads, give } from './expect.js'
import { type ContractCase, type Kit, SOURCES } from './kit.js'

/** Each name comes with the one that a wrong decoding would turn it into. */
const ODD_NAMES: Record<string, [name: string, lookalike: string]> = {
  space: ['field notes.txt', 'field+notes.txt'],
  plus: ['a+b.txt', 'a b.txt'],
  percent: ['100%25 %.txt', '100% %.txt'],
  punctuation: ['a#b?c&d(e).txt', 'a_b_c_d(e).txt'],
  accents: ['Résumé 研究.txt', 'résumé 研究.txt'],
  'object-key': ['__proto__', 'constructor'],
}

const NO_ENCODED_SLASH = 'the web server refuses %2F in a path'

async function expectApart(t: Kit, name: string, other: string): Promise<void> {
  const directory = await t.tree(name, other)
  await give(t, `${directory}/${name}`, { [t.grantee.name]: 'READ' })
  await expectGrants(t, `${directory}/${name}`, { [t.grantee.name]: 'READ' })
  await expectGrants(t, `${directory}/${other}`, {})
  await expectReads(t.grantee, `${directory}/${other}`, false)
}

/** Accents must work anywhere. A server may refuse other scripts, but must not mix up their names. */
async function checkScripts(t: Kit): Promise<void> {
  await expectApart(t, 'é.txt', 'z.txt')
  try {
    await t.skipUnless(
      'the server cannot keep names beyond latin1, as a latin1 database cannot',
      () => t.tree('研.txt'),
    )
    await expectApart(t, '研.txt', '究.txt')
  } catch (error) {
    if (!(error instanceof Violation)) throw error
    const cause = 'the likely cause is a latin1 database, which turns both 研 and 究 into "?"'
    throw new Violation(`${error.message} (${cause})`, error.expected, error.actual)
  }
}

export const paths: ContractCase[] = [
  ...Object.entries(ODD_NAMES).map(
    ([id, [name, lookalike]]): ContractCase => ({
      id: `path.${id}`,
      title: `A file named "${name}" works, and is not taken for "${lookalike}"`,
      level: 'MUST',
      source: SOURCES.service,
      needs: ['files'],
      async run(t) {
        const isBeyondLatin1 = /[^ -ÿ]/.test(name)
        if (isBeyondLatin1) await checkScripts(t)
        const directory = await t.tree(name, lookalike)
        const path = `${directory}/${name}`
        expectEntry(await t.owner.grant(path, t.grantee.name, 'READ'), 201, t.grantee.name, 'READ')
        await expectGrants(t, path, { [t.grantee.name]: 'READ' })
        await expectGrants(t, `${directory}/${lookalike}`, {})
        const spelling = encodePath(path).replaceAll('%2B', '+')
        expectStatus(await t.grantee.send({ method: 'GET', route: 'pems', path, spelling }), 200)
        expectDone(t, await t.owner.drop(path))
        await expectReads(t.grantee, path, false)
      },
    }),
  ),
  {
    id: 'path.slashes',
    title: 'Doubled, trailing and encoded slashes address the same item',
    level: 'MUST',
    source: SOURCES.recursion,
    async run(t) {
      const path = await t.directory()
      const username = t.grantee.name
      const plain = encodePath(path)
      for (const [spelling, permission] of [
        [`${plain}/`, 'READ'],
        // Not the first slash: one there means the system's home, and two its root.
        [plain.replace(/(?<=.)\//g, '//'), 'WRITE'],
        [plain.replace(/(?<=.)\//g, '%2F'), 'EXECUTE'],
      ] as const) {
        const trait = spelling.includes('%2F') ? NO_ENCODED_SLASH : undefined
        const request = { route: 'pems', path, spelling, trait } as const
        const body = JSON.stringify({ username, permission })
        expectStatus(
          await t.owner.send({ ...request, method: 'POST', contentType: 'application/json', body }),
          201,
        )
        await expectGrants(t, path, { [username]: permission })
        const answer = await t.owner.send({
          ...request,
          method: 'GET',
          query: { 'username.eq': username },
        })
        expectEntry(answer, 200, username, permission)
      }
    },
  },
  {
    id: 'path.broken-escape',
    title: 'A broken percent-escape gets 400 or 404',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const path = await t.file()
      const spelling = `${encodePath(path)}%E0%A4`
      const trait = 'the web server refuses a broken escape itself'
      expectStatus(
        await t.owner.send({ method: 'GET', route: 'pems', path, spelling, trait }),
        400,
        404,
      )
    },
  },
  {
    id: 'path.above-the-root',
    title: 'A path that climbs above the root gets 404',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const path = await t.file()
      const spelling = `/..${'%2F..'.repeat(8)}${encodeURIComponent(path)}`
      expectStatus(
        await t.owner.send({
          method: 'GET',
          route: 'pems',
          path,
          spelling,
          trait: NO_ENCODED_SLASH,
        }),
        404,
      )
    },
  },
  {
    id: 'path.odd-username',
    title: 'A username with a plus and an at sign works in a body, a query and a link',
    level: 'SHOULD',
    source: SOURCES.service,
    async run(t) {
      const file = await t.file()
      const name = t.nobody('a+b@c.d')
      await give(t, file, { [name]: 'READ' })
      expectEntry(await t.owner.list(file, { 'username.eq': name }), 200, name, 'READ')
    },
  },
]
