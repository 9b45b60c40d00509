import { type CaseInfo, Violation } from '../../../contracts/case.js'
import { expectEqual } from '../../../contracts/expect.js'
import { type Random, seededRandom } from '../../base/random.js'
import { type FixtureSystem, FORMAT_VERSION } from '../../fixtures/types.js'
import type { ProfileName } from '../../v2/profiles/index.js'
import type { Ask, AuthScheme } from '../connection/connection.js'
import { connectToMock } from '../connection/mock-connection.js'
import type { ContractOptions, RunSettings } from '../options.js'

/** Random requests, whose answers are compared with the mock's. */
export interface Sequencer<Kit, Move> {
  readonly id: string
  generate(random: Random): Move[]
  /** Makes the items on the server and in a mock. The result plays a move on both, and sums up each answer. */
  start(kit: Kit): Promise<(move: Move) => Promise<{ expected: string; actual: string }>>
}

interface Mismatch<Move> {
  /** Up to and including the move whose answers differ. */
  moves: Move[]
  violation: Violation
}

export function sequencesInfo(id: string, { sequences, seed = 1 }: ContractOptions): CaseInfo {
  const title = `${sequences} random sequences from seed ${seed} get the same answers as from the mock`
  return { id, title, level: 'MUST', source: 'The mock, as a model' }
}

export async function runSequences<Kit, Move>(
  sequencer: Sequencer<Kit, Move>,
  { sequences = 0, seed = 1, settleMs }: RunSettings,
  attempt: (body: (kit: Kit) => Promise<void>) => Promise<void>,
): Promise<void> {
  async function compare(moves: Move[]): Promise<Mismatch<Move> | undefined> {
    let reached = 0
    try {
      await attempt(async (kit) => {
        const play = await sequencer.start(kit)
        for (const [index, move] of moves.entries()) {
          reached = index + 1
          const { expected, actual } = await play(move)
          expectEqual(`The answer to step ${reached} is not the mock's`, actual, expected)
        }
      })
      return undefined
    } catch (error) {
      if (error instanceof Violation) return { moves: moves.slice(0, reached), violation: error }
      throw error
    }
  }

  const random = seededRandom(seed)
  for (let number = 0; number < sequences; number++) {
    const mismatch = await compare(sequencer.generate(random))
    if (!mismatch) continue
    // Each try at shrinking would wait out the whole time to settle.
    if (settleMs > 0) throw mismatch.violation
    const shortest = await shrink(mismatch, compare)
    // Once more, so that the transcript holds the shortest form and nothing else.
    const replayed = await compare(shortest.moves)
    if (replayed) throw replayed.violation
    const { message, expected, actual } = shortest.violation
    throw new Violation(`${message}, though not on every try`, expected, actual)
  }
}

/** Takes out one move at a time, until none can go without the mismatch going too. */
async function shrink<Move>(
  found: Mismatch<Move>,
  attempt: (moves: Move[]) => Promise<Mismatch<Move> | undefined>,
): Promise<Mismatch<Move>> {
  let best = found
  let lengthBefore: number
  do {
    lengthBefore = best.moves.length
    // The last move is the one whose answers differ, so it stays.
    let index = lengthBefore - 2
    while (index >= 0) {
      best = (await attempt(best.moves.toSpliced(index, 1))) ?? best
      index = Math.min(index, best.moves.length - 1) - 1
    }
  } while (best.moves.length < lengthBefore)
  return best
}

/** A way to a fresh mock with one system. The tokens of its two users are `owner` and `grantee`. */
export function askModel(
  kit: {
    system: string
    owner: { name: string }
    grantee: { name: string }
    profile?: ProfileName
  },
  system: Omit<FixtureSystem, 'id' | 'owner'>,
  headerFor: AuthScheme['headerFor'],
): Ask {
  const users = (['owner', 'grantee'] as const).map((token) => ({
    username: kit[token].name,
    token,
  }))
  const systems = [{ id: kit.system, owner: kit.owner.name, ...system }]
  const fixture = { version: FORMAT_VERSION, users, systems }
  const connection = connectToMock({ profile: kit.profile, fixture }, { headerFor, probe: '' })
  return (caller, request) => connection.ask(caller, request)
}
