/** Why a user can or cannot use an item. */
export interface Explanation<Warning extends string = string> {
  read: boolean
  write: boolean
  /** Sentences: what decided, any surprise in it, and what is missing or would end the access. */
  reasons: string[]
  surprises: Warning[]
  /** The requests that end all of the access, in order. `null` if none can. */
  remedy: Remedy[] | null
}

/** One request among those that end a user's access. */
export interface Remedy {
  /** What the request does, as a sentence. */
  advice: string
  /** Who must send it. */
  as: string
  method: string
  /** The path and query. */
  target: string
  json?: object
  /** Everyone else whose access the request changes, if there is anyone. */
  affects?: string[]
}

const NAMES_SHOWN = 20

/** A step that also says whose access it changes besides. */
export function affecting(step: Remedy, others: string[]): Remedy {
  if (others.length === 0) return step
  const more = others.length > NAMES_SHOWN ? ` and ${others.length - NAMES_SHOWN} more` : ''
  const advice = `${step.advice} This also changes the access of ${others.slice(0, NAMES_SHOWN).join(', ')}${more}.`
  return { ...step, advice, affects: others }
}

/** Puts the parts of an explanation into words. */
export function explanation<Warning extends string>(
  verdict: Omit<Explanation<Warning>, 'remedy'>,
  sentences: Readonly<Record<Warning, string>>,
  ending: Remedy[] | { obstacle: string },
): Explanation<Warning> {
  const surprises = [...new Set(verdict.surprises)]
  const surpriseLines = surprises.map((id) => `${id}: ${sentences[id]}`)
  const reasons = [...new Set([...verdict.reasons, ...surpriseLines])]
  if ('obstacle' in ending) {
    reasons.push(`No revoke ends this access: ${ending.obstacle}`)
    return { ...verdict, reasons, surprises, remedy: null }
  }
  for (const [index, step] of ending.entries()) {
    const lead = index === 0 ? 'To end this access' : 'Then'
    reasons.push(`${lead}, as ${step.as}: ${step.advice}`)
  }
  return { ...verdict, reasons, surprises, remedy: ending }
}
