import { withQuery } from '../base/url.js'
import { quote, sortedBy } from '../base/values.js'
import { v3Address } from '../client/v3/input.js'
import { type Fixture, FORMAT_VERSION } from '../fixtures/types.js'
import { type Address, apiOf, toAddress } from '../model/address.js'
import { defaultToken, usernameProblem } from '../model/world.js'
import type { Connection } from '../runner/connection/connection.js'
import { connectToMock } from '../runner/connection/mock-connection.js'
import { v2Auth } from '../runner/v2/contract.js'
import { v3Auth } from '../runner/v3/contract.js'
import type { ProfileName } from '../v2/profiles/index.js'
import { isPublicName } from '../v3/rules/access.js'
import { answerOf, type CaptureOptions, Survey } from './survey.js'
import { captureV2 } from './v2/index.js'
import { isPerson } from './v2/walk.js'
import { captureV3 } from './v3/index.js'

const APIS = {
  // A listing, since a GET of permissions could give an item the wrong owner.
  v2: { auth: (top: Address) => v2Auth(top, 'listings'), capture: captureV2, isUser: isPerson },
  v3: {
    auth: v3Auth,
    capture: captureV3,
    isUser: (name: string) => !isPublicName(name) && !usernameProblem(name),
  },
}

export interface Capture {
  fixture: Fixture
  /** The v2 rules that the server follows. */
  profile: ProfileName | undefined
  questions: number
  /** The answers of the server that a mock with this fixture does not give. */
  differences: { request: string; server: string; mock: string }[]
  unseen: string[]
}

/** Reads a tree from a server into a fixture, and checks it. Throws if it is cut short. */
export async function capture(address: string, options: CaptureOptions): Promise<Capture> {
  const api = apiOf(address)
  const top = api === 'v3' ? v3Address(address) : toAddress(address)
  const notUser = options.users.find((name) => !APIS[api].isUser(name))
  if (notUser !== undefined) {
    throw new TypeError(
      `--users names ${quote(notUser)}, which cannot be one user. What everyone may do is always captured.`,
    )
  }
  const auth = APIS[api].auth(top)
  const survey = new Survey(options, auth)
  const { tenant, system, users, caller, profile } = await APIS[api].capture(survey, top)
  const fixture = {
    version: FORMAT_VERSION,
    ...(tenant && { tenant }),
    users: sortedBy(users, ({ username }) => username),
    systems: [system],
  }

  const differences = await compare(survey, connectToMock({ fixture, profile }, auth), caller)
  const questions = survey.questions.length
  return {
    fixture,
    profile,
    questions,
    differences,
    unseen: survey.unseen.sort(),
  }
}

/** Asks the mock each question that the server answered. */
async function compare(
  survey: Survey,
  model: Connection,
  name: string,
): Promise<Capture['differences']> {
  const caller = { name, token: defaultToken(name) }
  const differences: Capture['differences'] = []
  for (const { request, summarize, answer: server } of survey.questions) {
    const mock = answerOf(await model.ask(caller, request, survey.options.signal), summarize)
    if (mock === server) continue
    differences.push({ request: `GET ${withQuery(request.target, request.query)}`, server, mock })
  }
  return sortedBy(differences, ({ request }) => request)
}
