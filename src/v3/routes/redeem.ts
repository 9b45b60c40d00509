import { isOn } from '../../base/url.js'
import { isRedeemable, type Link, pathOfLink } from '../../model/link.js'
import { nameOf } from '../../model/path.js'
import type { Item } from '../../model/world.js'
import { V3Refusal } from '../answers.js'
import { type Call, type CallOf, warnIf } from '../call.js'
import { authorizeOn, checkLogin, checkSees, findItem, findSystemById } from '../checks.js'
import { checkReach, checkReads } from '../host-checks.js'
import { linkTypeOf } from '../link-type.js'
import type { SuccessOf } from '../operations.js'
import { access, type Scope, sees } from '../rules/access.js'
import { type Delivery, fileReply, OCTET_STREAM, zipReply } from '../sending.js'
import { findLink } from './links.js'

export function redeemLink(
  call: CallOf<'redeemLink'>,
): SuccessOf<'redeemLink'> | Promise<SuccessOf<'redeemLink'>> {
  const { store, clock } = call.backend
  const link = findLink(call)
  const asMaker = { ...call, caller: link.owner }
  const [scope, item] = openAsMaker(asMaker, link)
  const isZip = call.query.get('zip') ? isOn(call.query, 'zip') : item.type === 'dir'
  if (item.type === 'dir' && !isZip) {
    throw new V3Refusal(400, `POSTITS_REDEEM_DIR_NOZIP ${item.path} is a directory.`)
  }
  if (!isRedeemable(link, clock.now())) {
    throw new V3Refusal(400, 'POSTIT_NOT_REDEEMABLE The link has expired, or has no use left.')
  }

  // A HEAD gets no bytes, so it costs no use.
  if (call.request.method !== 'HEAD') store.putLink({ ...link, timesUsed: link.timesUsed + 1 })
  const ownType = isZip ? 'application/zip' : linkTypeOf(nameOf(item.path))
  const delivery: Delivery = isOn(call.query, 'download')
    ? { disposition: 'attachment', type: OCTET_STREAM }
    : { disposition: 'inline', type: ownType ?? OCTET_STREAM }
  if (isZip) return zipReply(asMaker, scope, item, link.path, delivery)
  checkReads(asMaker, scope, [item])
  return fileReply(item, delivery)
}

function openAsMaker(call: Call, link: Link): [Scope, Item] {
  const path = pathOfLink(link)
  const scope = findSystemById(call, link.system)
  warnIf(call, 'V30', !sees(scope, link.owner) || !access(scope, link.owner, path, 'READ'))
  checkSees(call, scope)
  authorizeOn(call, scope, [{ path, permission: 'READ' }])
  checkLogin(call, scope, 500)
  checkReach(call, scope, 'operation500', path)
  warnIf(call, 'V31', !scope.store.item(link.system, path))
  return [scope, findItem(scope, path, 'FILES_CONT_NO_FILEINFO')]
}
