import pLimit from 'p-limit'
import { type Query, type Received, succeeded } from '../../contracts/case.js'
import { fieldOf } from '../../contracts/expect.js'
import { clip } from '../base/values.js'
import { serverMessage, TapisError } from '../client/errors.js'
import { listOf } from '../client/shapes.js'
import type { ListedEntry, Lister, WalkedItem } from '../client/walk.js'
import { walkTree } from '../client/walk.js'
import { dateTime } from '../fixtures/fields.js'
import type { FixtureItem, FixtureSystem, FixtureUser } from '../fixtures/types.js'
import { chainOf } from '../model/path.js'
import { describeRefusal } from '../runner/connection/answers.js'
import {
  type AuthScheme,
  Connection,
  type Server,
  type WireRequest,
} from '../runner/connection/connection.js'
import {
  CouldNotRun,
  FatalError,
  TRIES,
  TransientError,
  withRetries,
} from '../runner/connection/errors.js'
import type { ProfileName } from '../v2/profiles/index.js'

export interface CaptureOptions extends Server {
  token: string
  users: readonly string[]
  /** How many levels below the address to go. */
  depth: number
  maxItems: number
  concurrency: number
  signal?: AbortSignal
  onProgress?: (progress: { items: number; requests: number }) => void
}

/** Picks the part of an answer that a fixture can stand for. Two answers agree if that part does. */
export type Summarize = (result: unknown) => unknown

export interface Question {
  request: WireRequest
  summarize: Summarize
  answer: string
}

interface AskOptions {
  query?: Query
  /** With this, a success is kept, and later compared with the mock's answer. */
  summarize?: Summarize
  /** Whether an answer that is no success is one to go on after. */
  isRefusal?(answer: Received): boolean
}

function isClientError({ status }: Received): boolean {
  return status < 500
}

/** What an API's capture comes to. */
export interface Captured {
  tenant?: string
  system: FixtureSystem
  users: FixtureUser[]
  caller: string
  profile?: ProfileName
}

export function answerOf(received: Received, summarize: Summarize): string {
  return succeeded(received)
    ? JSON.stringify(summarize(received.result))
    : `status ${received.status}`
}

/** Asks a server questions, only ever with GET, and keeps them to be asked of the mock. */
export class Survey {
  questions: Question[] = []
  /** What the caller was not allowed to see, in sentences. */
  readonly unseen: string[] = []
  readonly #connection: Connection
  readonly #limit: ReturnType<typeof pLimit>
  readonly #progress = { items: 0, requests: 0 }
  #failure: unknown

  constructor(
    readonly options: CaptureOptions,
    auth: AuthScheme,
  ) {
    this.#connection = new Connection(options, auth)
    this.#limit = pLimit(options.concurrency)
  }

  /** Gives a success or a refusal. A 500 that stays counts as one, and any other answer ends the capture. */
  ask(
    target: string,
    { query = {}, summarize, isRefusal = isClientError }: AskOptions = {},
  ): Promise<Received> {
    const { token, signal, onProgress } = this.options
    const caller = { name: 'TAPIS_TOKEN', token, variable: 'TAPIS_TOKEN' }
    const request = { method: 'GET', target, query }
    let serverErrors = 0
    const askOnce = async (): Promise<Received> => {
      const received = await this.#connection.ask(caller, request, signal)
      if (succeeded(received) || isRefusal(received)) return received
      const failure = `GET ${target} failed (${describeRefusal(received)}).`
      if (received.status === 500) serverErrors++
      if (serverErrors < TRIES) throw new TransientError(failure)
      this.unseen.push(failure)
      return received
    }
    return this.#limit(async () => {
      try {
        if (this.#failure) throw this.#failure
        const answer = await withRetries(askOnce, signal)
        if (summarize && succeeded(answer)) {
          this.questions.push({ request, summarize, answer: answerOf(answer, summarize) })
        }
        this.#progress.requests++
        onProgress?.(this.#progress)
        return answer
      } catch (error) {
        this.#failure ??= error
        throw error
      }
    })
  }

  /** One page of a list. A refusal throws `TapisError`. */
  async askPage<T>(
    target: string,
    { limit, offset = 0 }: { limit: number; offset?: number },
    isElement: (value: unknown) => value is T,
    summarizeElement: (element: T) => unknown,
  ): Promise<T[]> {
    if (offset > this.options.maxItems + limit) throw this.#tooMany()
    const isPage = listOf(isElement)
    const summarize: Summarize = (result) =>
      isPage(result) ? result.map(summarizeElement) : result
    return resultOf(await this.ask(target, { query: { limit, offset }, summarize }), isPage)
  }

  /** @param listingOf The target of the request that lists a path. */
  async walk<Entry extends ListedEntry>(
    lister: Lister<Entry>,
    top: string,
    listingOf: (path: string) => string,
  ): Promise<WalkedItem<Entry>[]> {
    const onFound = (count: number): void => {
      this.#progress.items += count
      if (this.#progress.items > this.options.maxItems) throw this.#tooMany()
    }
    const { depth } = this.options
    const items = await walkTree(lister, top, { depth, inParallel: true, onFound })
    for (const { path, gap, refusal } of items) {
      if (gap && !refusal) this.unseen.push(`${path} ${gap}`)
    }
    // A file is compared as its parent lists it. If it is a link, its own listing is of the target.
    const files = items.filter(({ path, type }) => type === 'file' && path !== top)
    const ownListings = new Set(files.map(({ path }) => listingOf(path)))
    this.questions = this.questions.filter(({ request }) => !ownListings.has(request.target))

    const lastLevel = chainOf(top).length + depth
    if (items.some(({ path, type }) => type === 'dir' && chainOf(path).length === lastLevel)) {
      this.unseen.push(`Whatever is more than ${depth} levels down, because of --depth`)
    }
    return items
  }

  #tooMany(): unknown {
    this.#failure ??= new FatalError(
      `There are more than ${this.options.maxItems} items. Raise --max-items, or lower --depth.`,
    )
    return this.#failure
  }
}

export function resultOf<T>(answer: Received, isExpected: (result: unknown) => result is T): T {
  if (!succeeded(answer)) {
    throw new TapisError(answer.status, serverMessage(answer.body) ?? `HTTP ${answer.status}`)
  }
  if (isExpected(answer.result)) return answer.result
  throw new CouldNotRun(`An answer is not one that the Tapis API gives: ${clip(answer.text, 100)}`)
}

export function pickFields(...names: string[]): Summarize {
  return (result) => names.map((name) => fieldOf(result, name))
}

/** A listed item as a fixture has it. A date in a form that a fixture lacks is left out. */
export function listedItem(
  path: string,
  type: string,
  size: number,
  lastModified: string | null,
): FixtureItem {
  const date = dateTime.safeParse(lastModified)
  return {
    path,
    type: type === 'dir' ? 'dir' : 'file',
    size,
    ...(date.success && { lastModified: date.data }),
  }
}

/** Items grouped by their depth, from the top down. */
export function levelsOf<T>(items: readonly T[], pathOf: (item: T) => string): T[][] {
  const levels: T[][] = []
  for (const item of items) {
    const depth = chainOf(pathOf(item)).length
    levels[depth] ??= []
    levels[depth].push(item)
  }
  return levels.filter(Boolean)
}
