import type { CaseInfo } from '../../contracts/case.js'
import { cases } from '../../contracts/v2/index.js'
import { quote } from '../base/values.js'
import type { ContractOptions, Target } from './options.js'
import { sequencesInfo } from './sequences.js'
import { createSession, type Session } from './session.js'
import { v2Contract } from './v2/contract.js'

export function sessionFor(target: Target): Session {
  return createSession(v2Contract, target)
}

/** The cases that these options select, and last the generated sequences. */
export function casesFor(options: ContractOptions): CaseInfo[] {
  const { only = [] } = options
  const matches = ({ id, difference, bug }: CaseInfo, word: string): boolean =>
    id === word ||
    id.startsWith(`${word.replace(/\.\*?$/, '')}.`) ||
    [difference, bug].some((code) => code?.toLowerCase() === word.toLowerCase())
  const unknown = only.find((word) => !cases.some((each) => matches(each, word)))
  if (unknown !== undefined) throw new TypeError(`No case matches ${quote(unknown)}. See --list.`)
  const selected = cases.filter(
    (each) => only.length === 0 || only.some((word) => matches(each, word)),
  )
  return options.sequences
    ? [...selected, sequencesInfo(v2Contract.sequencer.id, options)]
    : selected
}
