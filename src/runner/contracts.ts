import type { CaseInfo } from '../../contracts/case.js'
import { quote } from '../base/values.js'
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
  if (!Object.hasOwn(CONTRACTS, api)) {
    throw new TypeError(`Unknown api ${quote(api)}. Use v2 or v3.`)
  }
  return CONTRACTS[api]
}

const USUAL_SEQUENCES = 10

/** Naming the generated sequences in `only` is enough to run some. */
function withSequences(options: ContractOptions): ContractOptions {
  const { sequencesId } = contractOf(options)
  const isNamed = options.only?.some((word) => matches({ id: sequencesId }, word))
  return isNamed ? { ...options, sequences: options.sequences ?? USUAL_SEQUENCES } : options
}

/** With no server named, the target is a mock of the run's own. */
export function settingsOf(given: ContractOptions): RunSettings {
  const options = withSequences(given)
  const { ownMock } = contractOf(options)
  if (options.url !== undefined || options.fetch) return resolveSettings(options)
  const { system, dir, existingFile, existingDir, owner, grantee, stranger } = options
  if (system ?? dir ?? existingFile ?? existingDir ?? owner ?? grantee ?? stranger) {
    throw new TypeError('A system, a path or an account is given, but no URL to test.')
  }
  const accounts = { owner: fixtureAccount('nryan'), grantee: fixtureAccount('rclemens') }
  return resolveSettings({
    ...options,
    ...accounts,
    allowPublic: true,
    allowSystem: true,
    ...ownMock(options),
  })
}

export function sessionFor(settings: RunSettings): Session {
  return contractOf(settings).start(settings)
}

/** The cases that these options select, and last the generated sequences. */
export function casesFor(given: ContractOptions): CaseInfo[] {
  const options = withSequences(given)
  const { only = [] } = options
  const { cases, sequencesId } = contractOf(options)

  const known = [...cases, { id: sequencesId }]
  const unknown = only.find((word) => !known.some((each) => matches(each, word)))
  if (unknown !== undefined) {
    throw new TypeError(`No case matches ${quote(unknown)}. See --list, and --api.`)
  }
  const selected = cases.filter(
    (each) => only.length === 0 || only.some((word) => matches(each, word)),
  )
  return options.sequences ? [...selected, sequencesInfo(sequencesId, options)] : selected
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
