import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { type CopyPlan, copy, planCopy } from '../model/edits.js'
import { joinPath, nameOf, parentOf, rebase } from '../model/path.js'
import type { TransferEnd, TransferItem, TransferPart } from '../model/transfer.js'
import { type Item, sizeOf } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { checkLogin, findItem, findSystemById } from './checks.js'
import { checkHost, checkReach, checkReads, listedBelow } from './host-checks.js'
import { ensureDirectory, ownedBy } from './routes/writing.js'
import { firstDenial } from './rules/host-access.js'
import { DryRun } from './rules/host-changes.js'

// What the service's workers do with a transfer, after the request has been accepted.

export type Element = Pick<TransferPart, 'source' | 'destination' | 'isOptional'>

/** A source as it was before anything was copied. */
interface SourceItems {
  top: Item
  /** The file, or all that is below the directory. */
  originals: Item[]
}

/**
 * The workers list every source before they copy from any. What they would refuse fails its part,
 * but a limit of the mock refuses the request.
 */
export function runTransfer(call: Call, elements: readonly Element[]): TransferPart[] {
  let itemCount = 0
  const listed = elements.map((element) => {
    const { result: listing, failure } = attempt(() => list(call, element.source))
    itemCount += listing?.originals.length ?? 0
    if (itemCount > LIMITS.items) {
      throw new Refusal(413, `One transfer copies at most ${LIMITS.items} items. Split it up.`)
    }
    return { element, listing, failure }
  })
  return listed.map(({ element, listing, failure }) =>
    listing ? send(call, element, listing) : { ...element, items: [], failure },
  )
}

function list(call: Call, { system, path }: TransferEnd): SourceItems {
  const scope = findSystemById(call, system)
  checkLogin(call, scope, 401)
  checkReach(call, scope, 'denied403', path)
  const top = findItem(scope, path)
  return { top, originals: top.type === 'dir' ? listedBelow(call, scope, top) : [top] }
}

function send(call: Call, element: Element, listing: SourceItems): TransferPart {
  const { destination } = element
  const { top, originals } = listing
  const goesInside = top.type === 'file' && destination.endsInSlash
  const target = goesInside ? joinPath(destination.path, nameOf(top.path)) : destination.path
  const withOutcomes = (outcomeOf: (original: Item) => TransferItem['outcome']): TransferItem[] =>
    originals.map((original) => ({
      from: original.path,
      to: rebase(original.path, top.path, target),
      type: original.type,
      size: sizeOf(original),
      outcome: outcomeOf(original),
    }))

  const isOntoItself = destination.system === top.system && target === top.path
  if (isOntoItself || originals.length === 0) {
    return { ...element, items: withOutcomes(() => 'left'), failure: undefined }
  }
  const { result: plan, failure } = attempt(() => copyTo(call, element, listing, target))
  const copied = new Set(plan?.steps.map(({ original }) => original))
  const items = withOutcomes((original) => (copied.has(original) ? 'copied' : 'failed'))
  return { ...element, items, failure: failure ?? clashIn(plan)?.message }
}

/** Past a clash the service goes on with an optional element. With any other, it depends on timing. */
function copyTo(
  call: Call,
  element: Element,
  { top, originals }: SourceItems,
  target: string,
): CopyPlan {
  const scope = findSystemById(call, element.destination.system)
  checkLogin(call, scope, 401)
  const below = top.type === 'dir' ? originals : []
  const plan = planCopy(scope.store, top, target, { system: scope.system.id, below })
  checkReads(call, findSystemById(call, top.system), originals)
  checkReach(call, scope, 'denied403', target)
  checkHost(call, scope, 'denied403', (host) => {
    const dryRun = new DryRun(host)
    return firstDenial(plan.steps, ({ path, original }) => dryRun.denialToPut(path, original.type))
  })
  const clash = clashIn(plan)
  if (clash && !element.isOptional) throw clash
  ensureDirectory(call, scope, parentOf(target), (file) => workerError(`${file.path} is a file.`))
  copy(call.backend, plan, ownedBy(call, scope), { modelFor: () => undefined })
  return plan
}

function clashIn(plan: CopyPlan | undefined): V3Refusal | undefined {
  const [path] = plan?.clashes ?? []
  if (path === undefined) return undefined
  const rule = 'A file goes into a directory only if the destination ends in a slash.'
  return workerError(`A file and a directory meet at ${path}. ${rule}`)
}

function workerError(cause: string): V3Refusal {
  return new V3Refusal(500, `FILES_TXFR_SVC_ERR ${cause}`)
}

function attempt<T>(work: () => T): { result?: T; failure?: string } {
  try {
    return { result: work() }
  } catch (error) {
    if (!(error instanceof V3Refusal)) throw error
    return { failure: error.message }
  }
}
