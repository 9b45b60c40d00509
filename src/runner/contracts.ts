import type { CaseInfo } from '../../contracts/case.js'
import { quote } from '../base/values.js'
import { checkOptions, unknownOptionIn } from './check-options.js'
import {
  type ContractOptions,
  fixtureAccount,
  type RunSettings,
  resolveSettings,
} from './options.js'
import { sequencesInfo } from './session/sequences.js'
import { createSession, type Session } from './session/session.js'
import type { Contract } from './suite/suite.js'
import { v2Contract } from './v2/contract.js'
import { v3Contract } from './v3/contract.js'

const CONTRACTS = { v2: entryOf(v2Contract), v3: entryOf(v3Contract) }

/** A contract, without the types that are its API's own. */
function entryOf<Kit, Move>(contract: Contract<Kit, Move>) {
  const cases: readonly CaseInfo[] = contract.cases
  return {
    cases,
    sequencesId: contract.sequencer.id,
    ownMock: contract.ownMock,
    start: (settings: RunSettings) => createSession(contract, settings),
  }
}

function contractOf({ api = 'v2' }: ContractOptions) {
  return CONTRACTS[api]
}

const USUAL_SEQUENCES = 10

/** Naming the generated sequences in `only` is enough to run some. */
export function withSequences(options: ContractOptions): ContractOptions {
  const { sequencesId } = contractOf(options)
  const isNamed = options.only?.some((word) => matches({ id: sequencesId }, word))
  return isNamed ? { ...options, sequences: options.sequences ?? USUAL_SEQUENCES } : options
}

function checked(given: ContractOptions): ContractOptions {
  checkOptions(given)
  const options = withSequences(given)
  checkSelection(options)
  return options
}

/** With no server named, the target is a mock of the run's own. */
export function settingsOf(given: ContractOptions): RunSettings {
  const options = checked(given)
  const { ownMock } = contractOf(options)
  if (options.url !== undefined || options.fetch) return resolveSettings(options)
  // A misspelt `url` must not get the verdict on the mock.
  const unknown = unknownOptionIn(options)
  if (unknown) throw new TypeError(`Unknown option ${quote(unknown)}, and no url to test.`)
  const { system, dir, existingFile, existingDir, owner, grantee, stranger } = options
  const firstGiven = system ?? dir ?? existingFile ?? existingDir ?? owner ?? grantee ?? stranger
  if (firstGiven) {
    throw new TypeError('A system, a path or an account is given, but no URL to test.')
  }
  const accounts = { owner: fixtureAccount('nryan'), grantee: fixtureAccount('rclemens') }
  return resolveSettings({
    ...options,
    ...accounts,
    allowPublic: options.allowPublic ?? true,
    allowSystem: options.allowSystem ?? true,
    ...ownMock(options),
  })
}

export function sessionFor(settings: RunSettings): Session {
  return contractOf(settings).start(settings)
}

/** The cases that these options select, and last the generated sequences. */
export function casesFor(given: ContractOptions): CaseInfo[] {
  const options = checked(given)
  const { only = [] } = options
  const { cases, sequencesId } = contractOf(options)
  const selected = cases.filter(
    (each) => only.length === 0 || only.some((word) => matches(each, word)),
  )
  return options.sequences ? [...selected, sequencesInfo(sequencesId, options)] : selected
}

function checkSelection(options: ContractOptions): void {
  const { cases, sequencesId } = contractOf(options)
  for (const word of options.only ?? []) {
    if (cases.some((each) => matches(each, word))) continue
    if (!matches({ id: sequencesId }, word)) {
      throw new TypeError(`No case matches ${quote(word)}. See --list, and --api.`)
    }
    if (!options.sequences) throw new TypeError(`${quote(word)} is selected, but with 0 sequences.`)
  }
}

/** Whether a word of `only` is a case's id, its topic, or the code of its surprise or bug. */
function matches(
  { id, difference, bug }: Pick<CaseInfo, 'id' | 'difference' | 'bug'>,
  word: string,
): boolean {
  const topic = word.replace(/\.\*?$/, '')
  const spellings = [id, id.replace(/^v3\./, '')]
  if (spellings.some((name) => name === word || name.startsWith(`${topic}.`))) return true
  return [difference, bug].some((code) => code?.toLowerCase() === word.toLowerCase())
}
