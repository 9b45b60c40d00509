import { isRecord } from '../../src/base/values.js'
import {
  entriesOf,
  expectEntry,
  expectEqual,
  expectStatus,
  expectThat,
  fieldOf,
  give,
} from './expect.js'
import { type Answer, type ContractCase, SOURCES } from './kit.js'

/**
 * Checks the links of every entry in an answer. The runner does this for all of them. A server may
 * have a public address of its own, so links only have to agree on their start.
 */
export function expectLinks(system: string, { request, result }: Answer): void {
  const item = `system/${system}${request.path}`.replace(/\/$/, '')
  const starts = new Set<string>()
  for (const entry of [result].flat()) {
    if (!isRecord(entry) || !isRecord(entry._links)) continue
    const isShort = 'parent' in entry._links
    const ends = {
      self: `/files/v2/pems/${item} ${JSON.stringify([[isShort ? 'username' : 'username.eq', entry.username]])}`,
      profile: `/profiles/v2/${entry.username} []`,
      ...(isShort
        ? { parent: `/files/v2/pems/${item} []` }
        : { file: `/files/v2/media/${item} []` }),
    }
    for (const [name, end] of Object.entries(ends)) {
      const href = String(fieldOf(entry._links, name, 'href'))
      const meaning = meaningOf(href)
      const expected = `a well-encoded URL that ends in ${end.replace(/ \[\]$/, '')}`
      expectThat(`The ${name} link of ${entry.username}`, meaning.endsWith(end), expected, href)
      starts.add(meaning.slice(0, -end.length))
    }
  }
  expectThat('The start of the links', starts.size <= 1, 'one address for all', [...starts])
}

/** A link as its decoded path and query, so that any correct encoding passes. */
function meaningOf(href: string): string {
  try {
    const url = new URL(href)
    const path = decodeURIComponent(url.pathname).replace(/\/$/, '')
    return /[^!-~]|#/.test(href)
      ? ''
      : `${url.origin}${path} ${JSON.stringify([...url.searchParams])}`
  } catch {
    return ''
  }
}

export const links: ContractCase[] = [
  {
    id: 'link.followed',
    title: 'The links of an entry lead to that entry, the file and the user',
    level: 'MUST',
    source: SOURCES.listing,
    needs: ['files'],
    async run(t) {
      const path = `${await t.tree('a b+c.txt')}/a b+c.txt`
      const { name } = t.grantee
      await give(t, path, { [name]: 'READ' })
      const [entry] = entriesOf(await t.owner.list(path, { 'username.eq': name }))
      expectEqual('internalUsername', entry?.internalUsername, null)
      // A link is asked of the server under test, whatever host it names.
      const follow = (route: 'pems' | 'media', href = ''): Promise<Answer> => {
        const url = new URL(href)
        const spelling = url.pathname.replace(/^.*?\/files\/v2\/\w+\/system\/[^/]+/, '')
        return t.grantee.send({
          method: 'GET',
          route,
          path,
          spelling,
          query: Object.fromEntries(url.searchParams),
        })
      }
      expectEntry(await follow('pems', entry?._links.self.href), 200, name, 'READ')
      expectStatus(await follow('media', entry?._links.file.href), 200)
      const profile = expectStatus(
        await t.owner.send({ method: 'GET', route: 'profiles', path: name }),
        200,
      )
      expectEqual("The profile's username", fieldOf(profile.result, 'username'), name)
    },
  },
]
