import { isSpent, type Link, linkWeight, pathOfLink } from './link.js'
import { type Pair, Pairs } from './pairs.js'
import { joinPath } from './path.js'

/** A link with its place in the order of making, or without one the mark that a shared link is gone. */
interface PlacedLink {
  readonly link: Link | undefined
  readonly position: number
}

const REMOVAL_WEIGHT = 200

/** A namespace's links, indexed so that a move or a revoke looks only at those that it touches. */
export class Links {
  readonly #base: Links | undefined
  readonly #entries = new Map<string, PlacedLink>()
  /** Each link's id beside its path, and again beside its maker and path. */
  readonly #index: Pairs
  #nextPosition: number
  #entriesWeight = 0

  size: number

  /** @param base Links to start from, which are shared and never changed. */
  constructor(base?: Links) {
    this.#base = base
    this.#index = new Pairs(base ? base.#index : undefined)
    this.#nextPosition = base ? base.#nextPosition : 0
    this.size = base?.size ?? 0
  }

  /** The weight of what differs from the base. */
  get weight(): number {
    return this.#entriesWeight + this.#index.weight
  }

  get(id: string): Link | undefined {
    return this.#entry(id)?.link
  }

  /** Oldest first. */
  all(): Link[] {
    const shared = this.#base ? this.#base.#entries : []
    return [...new Map([...shared, ...this.#entries]).values()]
      .sort((a, b) => a.position - b.position)
      .flatMap(({ link }) => link ?? [])
  }

  /** The unspent links to a path or to anything below it: everyone's, or one maker's. */
  *within(system: string, path: string, maker = ''): Generator<Link> {
    for (const [, id] of this.#index.search({
      key: 'first',
      keyPrefix: keyOf(system, path, maker),
    })) {
      const link = this.get(id)
      if (link) yield link
    }
  }

  /** Adds, replaces or removes a link. Gives a function that takes the change back. */
  set(id: string, link: Link | undefined): () => void {
    const before = this.#entries.get(id)
    const position = this.#entry(id)?.position ?? this.#nextPosition++
    const leavesNoTrace = link === undefined && this.#base?.get(id) === undefined
    this.#setEntry(id, leavesNoTrace ? undefined : { link, position })
    return () => this.#setEntry(id, before)
  }

  #entry(id: string): PlacedLink | undefined {
    const own = this.#entries.get(id)
    if (own) return own
    return this.#base ? this.#base.#entry(id) : undefined
  }

  #setEntry(id: string, entry: PlacedLink | undefined): void {
    const old = this.get(id)
    this.#entriesWeight += weightOf(entry) - weightOf(this.#entries.get(id))
    if (entry) this.#entries.set(id, entry)
    else this.#entries.delete(id)
    const current = this.get(id)
    this.#index.change(pairsOf(old), pairsOf(current))
    if (old) this.size--
    if (current) this.size++
  }
}

/** It ends in a slash, so that only the keys of what is below start with it. */
function keyOf(system: string, path: string, maker: string): string {
  return `${encodeURIComponent(maker)}/${system}${joinPath(path, '')}`
}

function pairsOf(link: Link | undefined): Pair[] {
  if (!link || isSpent(link)) return []
  return ['', link.owner].map((maker) => [keyOf(link.system, pathOfLink(link), maker), link.id])
}

function weightOf(entry: PlacedLink | undefined): number {
  if (!entry) return 0
  return entry.link ? linkWeight(entry.link) : REMOVAL_WEIGHT
}
