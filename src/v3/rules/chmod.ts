import { bitsIn, type ItemType, UMASK } from '../../model/acl.js'

// What Linux's `chmod` makes of its argument. The set-id and sticky bits are taken and dropped.

export type ModeChange = (mode: number, type: ItemType) => number

const EVERY_BIT = 0o777
const EACH_CLASS = 0o111
const SHIFTS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 }
const CLAUSE = /^([ugoa]*)((?:[-+=](?:[ugo]|[rwxXst]*))+)$/

/** Reads `640`, or clauses such as `u=rwX,go-w`. Gives nothing for an invalid mode. */
export function parseMode(argument: string): ModeChange | undefined {
  if (/^0*[0-7]{1,4}$/.test(argument)) return () => Number.parseInt(argument, 8) & EVERY_BIT
  const changes: ModeChange[] = []
  for (const clause of argument.split(',')) {
    const [, who = '', actions] = CLAUSE.exec(clause) ?? []
    if (!actions) return undefined
    for (const action of actions.split(/(?=[-+=])/)) changes.push(changeFor(who, action))
  }
  return (mode, type) => changes.reduce((current, change) => change(current, type), mode)
}

function changeFor(who: string, action: string): ModeChange {
  const operator = action[0]
  const named = classesIn(who)
  // With no class named, the umask holds bits back, but "=" still clears them all.
  const affected = named || EVERY_BIT & ~UMASK
  return (mode, type) => {
    const bits = (wantedBits(action.slice(1), mode, type) * EACH_CLASS) & affected
    if (operator === '+') return mode | bits
    if (operator === '-') return mode & ~bits
    return (mode & ~(named || EVERY_BIT)) | bits
  }
}

function classesIn(who: string): number {
  if (who.includes('a')) return EVERY_BIT
  return [...who].reduce((classes, letter) => classes | (7 << (SHIFTS[letter] ?? 0)), 0)
}

function wantedBits(letters: string, mode: number, type: ItemType): number {
  const copiedClass = SHIFTS[letters]
  if (copiedClass !== undefined) return (mode >> copiedClass) & 7
  const isExecutable = type === 'dir' || (mode & EACH_CLASS) !== 0
  return bitsIn(isExecutable ? letters.replace('X', 'x') : letters)
}
