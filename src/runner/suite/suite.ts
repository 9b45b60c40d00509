import type { Case } from '../../../contracts/case.js'
import type { Ask, AuthScheme, WireRequest } from '../connection/connection.js'
import type { ContractOptions, RunSettings } from '../options.js'
import type { CaseChannel, Step } from '../session/attempt.js'
import type { Sequencer } from '../session/sequences.js'

/** What the runner needs from an API, for one run. */
export interface Suite<Kit> {
  /** Known once `open` has told it, where the API has profiles. */
  readonly profile: Case<Kit>['profile']
  /** What may be left on the server if `close` never ends. */
  readonly atRisk: string
  /** Requests that must come before a case's own, for them to work after the clean-up. */
  readonly preamble: Pick<Step, 'caller' | 'request'>[]
  /** The preflight. `close` must be called even if this fails. */
  open(): Promise<void>
  /** Why a case with this need cannot run here, if that is so. */
  lacks(need: string): string | undefined
  kit(line: CaseChannel): Kit
  /** Whether a case with these needs uses what others use too. Such cases take turns. */
  isShared(needs: readonly string[]): boolean
  /** Undoes such a case. */
  tidy(): Promise<void>
  /** Whether a write with this encoded path can give access to what was there before the run. */
  reachesOutside(request: WireRequest): boolean
  /** Goes on past errors, and resolves to whatever it could not undo. It can be called again. */
  close(): Promise<string[]>
}

export interface RunContext {
  settings: RunSettings
  /** Eight characters that are this run's own. */
  id: string
  /** For the preflight. */
  ask: Ask
  /** For the clean-up, which goes on after the run has been told to stop. */
  askForCleanUp: Ask
}

/** An API's contract. */
export interface Contract<Kit, Move> {
  cases: readonly Case<Kit>[]
  sequencer: Sequencer<Kit, Move>
  /** A mock that the suite can run on, and the options that name its parts. */
  ownMock(options: ContractOptions): ContractOptions
  auth(settings: RunSettings): AuthScheme
  suite(surroundings: RunContext): Suite<Kit>
}
