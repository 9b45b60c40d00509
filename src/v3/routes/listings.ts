import { whenReady } from '../../base/eventual.js'
import { like } from '../../base/like.js'
import { LIMITS } from '../../base/limits.js'
import { isOn } from '../../base/url.js'
import { getOrAdd, quote } from '../../base/values.js'
import { typeByExtension } from '../../http/media-type.js'
import { modeLetters } from '../../model/acl.js'
import { nameOf, ROOT } from '../../model/path.js'
import type { Store } from '../../model/store.js'
import { type Item, modifiedAt, sizeOf } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { CallOf } from '../call.js'
import { authorize, checkLogin, checkNotForServices, findItem } from '../checks.js'
import { checkLists, checkReach } from '../host-checks.js'
import { integerIn, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import { GROUP_ID, userIdOf } from '../rules/host.js'
import { type Host, hostOf, looksEmpty, ownerOnHost } from '../rules/host-access.js'
import { inSeconds } from '../times.js'
import { type FileEntry, LONGEST_PAGE } from '../wire.js'

const DEEPEST_RECURSION = 20

export const FOR_SERVICES = {
  impersonationId: 'FILES_UNAUTH_IMPERSONATE',
  sharedCtx: 'FILES_UNAUTH_SHAREDCTX',
}

type Listing = SuccessOf<'listFiles'> | Promise<SuccessOf<'listFiles'>>

export function listRoot(call: CallOf<'listRoot'>): Listing {
  return whenReady(nameFilter(call), (makeFilter) => list(call, ROOT, makeFilter))
}

export function listFiles(call: CallOf<'listFiles'>): Listing {
  const path = pathOf(call)
  return whenReady(nameFilter(call), (makeFilter) => list(call, path, makeFilter))
}

function list(
  call: CallOf<'listRoot'>,
  path: string,
  makeFilter: MakeFilter | undefined,
): SuccessOf<'listFiles'> {
  const { query } = call
  const limit = integerIn(query, 'limit', LONGEST_PAGE, invalid)
  const offset = integerIn(query, 'offset', 0, invalid)
  if (limit < 0 || limit > LONGEST_PAGE) throw invalid(`"limit" must be from 0 to ${LONGEST_PAGE}.`)
  if (offset < 0) throw invalid('"offset" must not be negative.')
  checkNotForServices(query, FOR_SERVICES)
  const scope = authorize(call, { path, permission: 'READ' })
  checkLogin(call, scope, 401)
  checkReach(call, scope, 'denied403', path)
  const { store } = scope
  const host = hostOf(scope, call.caller)
  const top = findItem(scope, path)
  checkLists(call, scope, top)
  const matches = makeFilter?.()
  const pageOf = (items: Item[]): Item[] =>
    (matches ? items.filter((item) => matches(nameOf(item.path))) : items).slice(
      offset,
      offset + limit,
    )

  const contentsOf = (directory: Item, depth: number): Item[] => {
    checkLists(call, scope, directory)
    if (host && looksEmpty(host, directory)) return []
    const items = matches
      ? pageOf(store.children(directory, 0, Infinity).items)
      : store.children(directory, offset, offset + limit).items
    if (!isOn(query, 'recurse') || depth >= DEEPEST_RECURSION) return items
    const directories = items.filter(({ type }) => type === 'dir')
    return items.concat(directories.flatMap((each) => contentsOf(each, depth + 1)))
  }
  const items = top.type === 'dir' ? contentsOf(top, 0) : pageOf([top])
  return success('FAPI_OP_COMPLETE Listed.', describeAll(store, host, items), {})
}

/** A broken pattern is refused last, so its filter is made only after the other checks. */
type MakeFilter = () => (name: string) => boolean

/** Nothing for a blank pattern. */
function nameFilter({ query }: CallOf<'listRoot'>): MakeFilter | undefined | Promise<MakeFilter> {
  const pattern = query.get('pattern') ?? ''
  if (pattern.trim() === '') return undefined
  return /^regex:/i.test(pattern) ? regexFilter(pattern) : () => like(pattern, '*', '?')
}

async function regexFilter(pattern: string): Promise<MakeFilter> {
  // Few listings need it, so a page loads it on demand.
  const { boundedSearch } = await import('../../base/bounded-regex.js')
  const refuse = (cause: string): Error =>
    new V3Refusal(500, `The pattern ${quote(pattern)} cannot be used: ${cause}.`)
  return () => boundedSearch(pattern.slice('regex:'.length), LIMITS.patternSteps, refuse)
}

function describeAll(store: Store, host: Host | undefined, items: readonly Item[]): FileEntry[] {
  const userIds = new Map<string, string>()
  return items.map((item) => ({
    mimeType: item.type === 'file' ? (typeByExtension(item.path) ?? null) : null,
    type: item.type,
    owner: getOrAdd(userIds, item.owner, () =>
      String(userIdOf(store, host ? ownerOnHost(host, item) : item.owner)),
    ),
    group: String(GROUP_ID),
    nativePermissions: modeLetters(item),
    url: `tapis://${item.system}${item.path}`,
    lastModified: inSeconds(modifiedAt(item)),
    name: nameOf(item.path),
    path: item.path.slice(1),
    size: sizeOf(item),
  }))
}
