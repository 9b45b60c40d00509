import type { FileState } from '../../model/edits.js'
import { isRedeemable, type Link } from '../../model/link.js'
import { isWithin } from '../../model/path.js'
import type { Scope } from './access.js'
import { mayUse } from './access.js'
import { loginOf } from './host.js'
import { cleanPath } from './paths.js'

export function pathOfLink(link: Link): string {
  return cleanPath(link.path)
}

/** A system's links that are neither spent nor expired. */
export function liveLinksOn({ store, clock }: FileState, system: string): Link[] {
  return store.links().filter((link) => link.system === system && isRedeemable(link, clock.now()))
}

/** The live links that give out the item at a path, alone or in a zip. */
export function linksOpening(files: FileState, system: string, path: string): Link[] {
  return liveLinksOn(files, system).filter((link) => isWithin(path, pathOfLink(link)))
}

/** Whether a link's maker can read its path at the moment. */
export function isAwake(scope: Scope, link: Link): boolean {
  return (
    mayUse(scope, link.owner, pathOfLink(link), 'READ') && loginOf(scope, link.owner) === 'works'
  )
}
