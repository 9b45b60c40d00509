import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { type CopyPlan, copy, planCopy } from '../model/edits.js'
import { joinPath, nameOf, parentOf, rebase } from '../model/path.js'
import type { TransferEnd, TransferItem, TransferPart } from '../model/transfer.js'
import { type Item, sizeOf } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { checkLogin, findItem, findSystemById } from './checks.js'
import { ensureDirectory, ownedBy } from './routes/writing.js'

// What the service's workers do with one element of a transfer, after the request has been accepted.

export type Element = Pick<TransferPart, 'source' | 'destination' | 'isOptional'>

/**
 * What the service would refuse by now fails the part. A limit of the mock refuses the request.
 * @param mostItems What the earlier elements have left of the limit.
 */
export function runElement(call: Call, element: Element, mostItems: number): TransferPart {
  const { source, destination } = element
  const { result: top, failure: unlisted } = attempt(() => findSource(call, source))
  if (!top) return { ...element, items: [], failure: unlisted }

  const originals = top.type === 'dir' ? call.backend.store.descendants(top) : [top]
  if (originals.length > mostItems) {
    throw new Refusal(413, `One transfer copies at most ${LIMITS.items} items. Split it up.`)
  }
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
  const { result: plan, failure } = attempt(() => copyTo(call, element, top, target))
  const copied = new Set(plan?.steps.map(({ original }) => original))
  const items = withOutcomes((original) => (copied.has(original) ? 'copied' : 'failed'))
  return { ...element, items, failure: failure ?? clashIn(plan)?.message }
}

function findSource(call: Call, { system, path }: TransferEnd): Item {
  const scope = findSystemById(call, system)
  checkLogin(call, scope, 401)
  return findItem(scope, path)
}

/** Past a clash the service goes on with an optional element. With any other, it depends on timing. */
function copyTo(call: Call, element: Element, top: Item, target: string): CopyPlan {
  const scope = findSystemById(call, element.destination.system)
  checkLogin(call, scope, 401)
  const plan = planCopy(scope.store, top, target, scope.system.id)
  const clash = clashIn(plan)
  if (clash && !element.isOptional) throw clash
  ensureDirectory(call, scope, parentOf(target), (file) => workerError(`${file.path} is a file.`))
  copy(call.backend, plan, ownedBy(call), { keepsModes: false })
  return plan
}

function clashIn(plan: CopyPlan | undefined): V3Refusal | undefined {
  const [path] = plan?.clashes ?? []
  if (path === undefined) return undefined
  const advice = 'To put a file into a directory, end the destination with a slash.'
  return workerError(`A file and a directory meet at ${path}. ${advice}`)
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
