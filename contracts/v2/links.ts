import { tryDecode, tryUrl } from '../../src/base/url.js'
import { isRecord } from '../../src/base/values.js'
import { expectEqual, expectStatus, expectThat, fieldOf } from '../expect.js'
import { entriesOf, expectEntry, give } from './expect.js'
import { type Answer, type ContractCase, SOURCES } from './kit.js'

/**
 * Checks the links of every entry in an answer. The runner does this for all of them. A server may
 * have a public address of its own, so links only have to agree on their start.
 */
export function expectLinks(system: string, { request, result }: Answer): void {
  const starts = new Set<string>()
  for (const entry of [result].flat()) {
    if (!isRecord(entry) || !isRecord(entry._links)) continue
    const isShort = 'parent' in entry._links
    const item = { system, path: request.path.replace(/\/$/, '') }
    const expected: Record<string, Meaning> = {
      self: {
        route: '/files/v2/pems',
        ...item,
        query: `${isShort ? 'username' : 'username.eq'}=${entry.username}`,
      },
      profile: { route: '/profiles/v2', path: `/${entry.username}` },
      ...(isShort
        ? { parent: { route: '/files/v2/pems', ...item } }
        : { file: { route: '/files/v2/media', ...item } }),
    }
    for (const [name, meaning] of Object.entries(expected)) {
      const href = String(fieldOf(entry._links, name, 'href'))
      const start = startOf(href, meaning)
      const { route, path, query } = meaning
      const onSystem = meaning.system ? `/system/${system}` : ''
      const end = route + onSystem + path + (query ? `?${query}` : '')
      expectThat(
        `The ${name} link of ${entry.username}`,
        start !== undefined,
        `a well-encoded URL that ends in ${end}`,
        href,
      )
      starts.add(String(start))
    }
  }
  expectThat('The start of the links', starts.size <= 1, 'one address for all', [...starts])
}

interface Meaning {
  route: string
  system?: string
  path: string
  query?: string
}

/** What comes before the route, if the link has this meaning in any correct encoding. */
function startOf(href: string, { route, system, path, query = '' }: Meaning): string | undefined {
  const url = /[^!-~]|#/.test(href) ? undefined : tryUrl(href)
  const whole = url && tryDecode(url.pathname)?.replace(/\/$/, '')
  if (!url || !whole?.includes(`${route}/`)) return undefined
  // The service does not encode the name in a query, so a plus may be a plus or a space.
  const search = url.search.slice(1)
  if (![search, search.replaceAll('+', ' ')].some((text) => tryDecode(text) === query)) {
    return undefined
  }

  const at = whole.indexOf(`${route}/`)
  const prefix = system ? `/system/${system}` : ''
  const afterRoute = whole.slice(at + route.length)
  const named = afterRoute.slice(0, prefix.length)
  const rest = afterRoute.slice(prefix.length)
  // Its database ignores the case of an id, and a second slash starts a path that includes the home.
  const isItem = rest === path || (!!system && rest.startsWith('//') && rest.endsWith(path))
  return isItem && named.toLowerCase() === prefix.toLowerCase()
    ? url.origin + whole.slice(0, at)
    : undefined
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
          query: Object.fromEntries(
            new URLSearchParams(url.search.replaceAll('+', name.includes('+') ? '%2B' : '+')),
          ),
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
