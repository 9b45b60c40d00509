import type { FileState } from '../../model/edits.js'
import { isRedeemable, type Link, pathOfLink } from '../../model/link.js'
import { isWithin } from '../../model/path.js'
import type { Scope } from './access.js'
import { loginOf } from './host.js'
import { getsThrough } from './outcome.js'

/** The links that give out the item at a path, alone or in a zip, unless they are spent or expired. */
export function linksOpening({ store, clock }: FileState, system: string, path: string): Link[] {
  const opens = (link: Link): boolean => link.system === system && isWithin(path, pathOfLink(link))
  return store
    .links()
    .all()
    .filter((link) => opens(link) && isRedeemable(link, clock.now()))
}

/** Whether a link's maker can read its path at the moment. */
export function isAwake(scope: Scope, link: Link): boolean {
  return (
    getsThrough(scope, link.owner, pathOfLink(link), 'READ') &&
    loginOf(scope, link.owner) === 'works'
  )
}
