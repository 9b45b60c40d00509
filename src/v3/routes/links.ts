import { randomUuid } from '../../base/bytes.js'
import { END_OF_TIME } from '../../base/clock.js'
import { LIMITS } from '../../base/limits.js'
import { quote } from '../../base/values.js'
import { fillPath } from '../../http/operation.js'
import { isRedeemable, type Link } from '../../model/link.js'
import { success, V3Refusal } from '../answers.js'
import { baseUrlOf, type Call, type CallOf, warnIf } from '../call.js'
import { authorize, checkLogin } from '../checks.js'
import { OPERATIONS } from '../generated.js'
import { checkReach } from '../host-checks.js'
import { jsonOf, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import { pageOf, pagingIn } from '../paging.js'
import { checked, linkBody, schemaViolation } from '../schemas.js'
import { inMicroseconds } from '../times.js'
import type { SelectedLink, V3Link } from '../wire.js'

const DEFAULT_SECONDS = 30 * 24 * 3600
const NOT_IN_SUMMARY = ['jwtTenantId', 'updated']

type LinkCall = Call<'id'>

export function createLink(call: CallOf<'createLink'>): SuccessOf<'createLink'> {
  const { store, clock } = call.backend
  const body = jsonOf(call, schemaViolation)
  const { allowedUses = 1, validSeconds = DEFAULT_SECONDS } = checked(
    linkBody,
    body === undefined ? {} : body,
  )
  const path = pathOf(call)
  const scope = authorize(call, { path, permission: 'READ' })
  checkLogin(call, scope, 500)
  checkReach(call, scope, 'operation500', path)
  if (!store.item(scope.system.id, path)) {
    throw new V3Refusal(500, `FAPI_POSTITS_OP_ERROR There is nothing at ${path}.`)
  }

  const now = clock.now()
  if (store.size().links >= LIMITS.links) {
    // The service does this once a day.
    const all = store.links().all()
    for (const dead of all.filter((link) => !isRedeemable(link, now))) store.removeLink(dead)
  }
  const link: Link = {
    id: `${randomUuid()}-010`,
    system: scope.system.id,
    path: call.param('path'),
    owner: call.caller,
    allowedUses,
    timesUsed: 0,
    expiresAt: expiryIn(validSeconds, now),
    createdAt: now,
    updatedAt: now,
  }
  store.putLink(link)
  warnIf(call, 'V29', call.caller !== scope.system.owner)
  return success('FAPI_POSTITS_OP_COMPLETE Link made.', describeLink(call, link), {})
}

export function getLink(call: LinkCall): SuccessOf<'getLink'> {
  return success('FAPI_POSTITS_OP_COMPLETE Link found.', describeLink(call, ownLink(call)), {})
}

export function updateLink(call: LinkCall): SuccessOf<'updateLink'> {
  const { allowedUses, validSeconds } = checked(linkBody, jsonOf(call, schemaViolation))
  const old = ownLink(call)
  const now = call.backend.clock.now()
  const link = {
    ...old,
    allowedUses: allowedUses ?? old.allowedUses,
    expiresAt: validSeconds === undefined ? old.expiresAt : expiryIn(validSeconds, now),
    updatedAt: now,
  }
  call.backend.store.putLink(link)
  warnIf(call, 'V32', !isRedeemable(old, now) && isRedeemable(link, now))
  return success('FAPI_POSTITS_OP_COMPLETE Link changed.', describeLink(call, link), {})
}

export function deleteLink(call: LinkCall): SuccessOf<'deleteLink'> {
  call.backend.store.removeLink(ownLink(call))
  return success('FAPI_POSTITS_DELETE_COMPLETE Link deleted.', { changes: 1 }, {})
}

export function listLinks(call: CallOf<'listLinks'>): SuccessOf<'listLinks'> {
  const { query, caller } = call
  const { store } = call.backend
  const paging = pagingIn(query)
  const listType = query.get('listType') || 'OWNED'
  if (listType !== 'OWNED' && listType !== 'ALL') {
    throw new V3Refusal(
      400,
      `FAPI_LISTTYPE_ERROR listType must be OWNED or ALL, but is ${quote(listType)}.`,
    )
  }
  // Unlike the list of systems, this one hands its bounds to the database as they are.
  if (paging.limit < 0 || paging.skip < 0) {
    throw new V3Refusal(500, 'POSTITS_LIST_ERR Neither "limit" nor "skip" may be negative.')
  }
  const seesAll = listType === 'ALL' && store.user(caller)?.admin
  const isListed = ({ owner }: Link): boolean => seesAll || owner === caller
  const all = store.links().all()
  const isHiddenFromOwner = (link: Link): boolean => !isListed(link) && ownsSystemOf(call, link)
  warnIf(call, 'V29', listType === 'ALL' && all.some(isHiddenFromOwner))

  const links = all.filter(isListed).map((link) => describeLink(call, link))
  const page = pageOf(links, paging, 'FAPI_POSTITS_OP_ERROR')
  const result = page.map((link) => selectFields(link, query.get('select') || 'summaryAttributes'))
  return success('FAPI_POSTITS_LIST_COMPLETE Links found.', result, null)
}

export function findLink({ backend, param }: LinkCall): Link {
  const link = backend.store.links().get(param('id'))
  if (link) return link
  throw new V3Refusal(404, `POSTIT_NOT_FOUND There is no link ${quote(param('id'))}.`)
}

function ownLink(call: LinkCall): Link {
  const link = findLink(call)
  if (link.owner === call.caller || call.backend.store.user(call.caller)?.admin) return link
  warnIf(call, 'V29', ownsSystemOf(call, link))
  throw new V3Refusal(
    403,
    "POSTIT_NOT_AUTHORIZED Only a link's maker and tenant admins may do this.",
  )
}

function ownsSystemOf({ backend, caller }: Call, link: Link): boolean {
  return backend.store.system(link.system)?.owner === caller
}

function expiryIn(seconds: number, now: number): number {
  return Math.min(now + seconds * 1000, END_OF_TIME)
}

function describeLink({ backend, request }: Call, link: Link): V3Link {
  const { id, path, allowedUses, timesUsed, owner } = link
  return {
    id,
    systemId: link.system,
    path,
    allowedUses,
    timesUsed,
    jwtUser: owner,
    jwtTenantId: backend.store.tenant(),
    owner,
    tenantId: backend.store.tenant(),
    redeemUrl: baseUrlOf(backend, request) + fillPath(OPERATIONS.redeemLink, { id }),
    expiration: inMicroseconds(link.expiresAt),
    created: inMicroseconds(link.createdAt),
    updated: inMicroseconds(link.updatedAt),
  }
}

function selectFields(link: V3Link, select: string): SelectedLink {
  const asked = select.split(',').map((name) => name.trim())
  if (asked.includes('allAttributes')) return link
  const unknown = asked.find((name) => name !== 'summaryAttributes' && !Object.hasOwn(link, name))
  if (unknown !== undefined) {
    throw new V3Refusal(500, `POSTITS_ERROR_UNKNOWN_FIELD A link has no field ${quote(unknown)}.`)
  }
  const isSelected = (name: string): boolean =>
    asked.includes(name) || (asked.includes('summaryAttributes') && !NOT_IN_SUMMARY.includes(name))
  return Object.fromEntries(Object.entries(link).filter(([name]) => isSelected(name)))
}
