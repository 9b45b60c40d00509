import { linksIn, OPERATIONS, send } from './spec-requests.js'

/** A request for these is a change, or is about what the manual says that no saved world holds. */
const NOT_READS = ['v3 redeemLink', 'v3 authorize', 'v3 logOut']
const UNSAVED = /History|Transfer/

const READS = OPERATIONS.filter(
  ({ name, method }) => method === 'GET' && !NOT_READS.includes(name) && !UNSAVED.test(name),
)
const QUERY = {
  listType: 'ALL',
  select: 'allAttributes',
  showDeleted: 'true',
  client_id: 'app',
  response_type: 'code',
  redirect_uri: 'http://localhost/back',
}

/** Every way to fill in an operation's path. */
function parametersFor({ path: template }, world) {
  const has = (name) => template.includes(`{${name}}`)
  const links = linksIn(world)
  const ids = template.includes('postits') ? links.map(({ id }) => id) : [world.tenant ?? 'tacc']
  const usernames = world.users.map(({ username }) => username)
  const systems = world.systems.filter((each) => has('systemId') || (has('path') && each.default))
  const places = systems.flatMap(({ id, items }) =>
    (has('path') ? items : [{}]).map(({ path }) => ({ systemId: id, path, name: 'HOME' })),
  )
  return (has('systemId') || has('path') ? places : [{}]).flatMap((place) =>
    (has('id') ? ids : ['']).flatMap((id) =>
      (has('username') && !has('path') ? usernames : usernames.slice(0, 1)).map((username) => ({
        ...place,
        id,
        username,
      })),
    ),
  )
}

/**
 * What a mock answers to every read that the specs have, and to the console's: a line for each.
 * @param world A snapshot, which says what there is to ask about.
 * @param asker Asks besides the owner of each system.
 */
export async function everyAnswer(mock, world, asker) {
  const lines = []
  const note = (question, status, text) => {
    // Each start makes a new key, and a server has another port.
    const lasting = text.replace(/"public_key":".*?"|"revision":\d+|127\.0\.0\.1:\d+/g, '')
    lines.push(`${question}: ${status} ${lasting}`)
  }
  for (const operation of READS) {
    const query = Object.fromEntries(
      operation.query.filter(({ name }) => QUERY[name]).map(({ name }) => [name, QUERY[name]]),
    )
    for (const parameters of parametersFor(operation, world)) {
      const owner = world.systems.find(({ id }) => id === parameters.systemId)?.owner
      const isAboutItem = operation.path.includes('{path}')
      const users = world.users.filter(
        (user) => !isAboutItem || user === asker || user.username === owner,
      )
      for (const user of users) {
        const { status, warnings, text } = await send(mock, operation, { user, parameters, query })
        const question = `${operation.name} ${JSON.stringify(parameters)} as ${user.username}`
        note(question, `${status} ${warnings}`, text)
      }
    }
  }
  for (const target of controlReads(world, asker)) {
    const response = await mock.fetch(`/__mock/${target}`)
    note(target, response.status, await response.text())
  }
  return lines
}

function controlReads(world, { username }) {
  const aboutItems = world.systems.flatMap(({ id, items }) =>
    items.flatMap(({ path }) => [
      ...['v2', 'v3'].map(
        (api) => `console/access/${api}?${new URLSearchParams({ system: id, path })}`,
      ),
      ...['agave', 'tapis'].map(
        (scheme) =>
          `explain?${new URLSearchParams({ address: `${scheme}://${id}${path}`, username })}`,
      ),
    ]),
  )
  return ['state', 'console/overview', ...aboutItems]
}

/** For a snapshot, which leaves out the times of writes. */
export function withoutTimes(line) {
  return line
    .replace(/"(lastModified|created|updated|(access|modify)Time|\w+edAt)":("[^"]*"|\d+),?/g, '')
    .replaceAll(',}', '}')
}
