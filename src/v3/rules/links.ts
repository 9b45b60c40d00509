import type { FileState } from '../../model/edits.js'
import { isRedeemable, type Link, pathOfLink } from '../../model/link.js'
import { isWithin } from '../../model/path.js'
import { READ } from '../../model/permission.js'
import type { Scope } from './access.js'
import { mayUse } from './access.js'
import { loginOf } from './host.js'
import { denialAt, denialOn, firstDenial, hostOf, visibleBelow } from './host-access.js'

/** The links that give out the item at a path, alone or in a zip, unless they are spent or expired. */
export function linksOpening({ store, clock }: FileState, system: string, path: string): Link[] {
  const opens = (link: Link): boolean => link.system === system && isWithin(path, pathOfLink(link))
  return store
    .links()
    .all()
    .filter((link) => opens(link) && isRedeemable(link, clock.now()))
}

/**
 * Whether a link would be redeemed at the moment, as its maker.
 * @param path Something in a link's zip, which must be in sight too.
 */
export function isAwake(scope: Scope, link: Link, path = pathOfLink(link)): boolean {
  const top = pathOfLink(link)
  if (!mayUse(scope, link.owner, top, 'READ') || loginOf(scope, link.owner) !== 'works')
    return false
  const host = hostOf(scope, link.owner)
  if (!host) return true
  const item = scope.store.item(link.system, top)
  const sent = item ? [item, ...visibleBelow(host, item)] : []
  return !denialAt(host, path) && !firstDenial(sent, (each) => denialOn(host, each, READ))
}
