import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { lines } from '../support/recordings.js'
import { CLIENT, logIn, v3 } from '../support/v3.js'

const flows = lines('v3/portal-flows.jsonl')
const fixture = {
  ...JSON.parse(
    readFileSync(new URL('../recordings/v3/portal-world.json', import.meta.url), 'utf8'),
  ),
  stubs: fixtures['core-portal'].stubs,
}

/** What `result[].notes.title` names: one value, or one for each element. */
function valuesAt(value, [key, ...rest]) {
  if (key === undefined) return [value]
  const inner = value?.[key.replace('[]', '')]
  if (!key.endsWith('[]')) return valuesAt(inner, rest)
  expect(inner.length).toBeGreaterThan(0)
  return inner.flatMap((element) => valuesAt(element, rest))
}

function bodyOf({ contentType, body }, saved) {
  if (!contentType?.startsWith('multipart')) {
    const text = typeof body === 'string' ? body : body && JSON.stringify(body)
    const filled = text
      ?.replace('=CODE', `=${saved.code}`)
      .replace('REFRESH_TOKEN', saved.refreshToken)
    return [filled ?? undefined, contentType ? { 'Content-Type': contentType } : {}]
  }
  const form = new FormData()
  form.set(body.part, new Blob([body.content]), body.filename)
  return [form, {}]
}

async function run(mock, steps) {
  const password = { grant_type: 'password', username: 'ada', password: 'ada-pw' }
  const { result } = await v3(mock, '')('POST', 'oauth2/tokens', password, CLIENT)
  const saved = { refreshToken: result.refresh_token.refresh_token, code: '', link: '' }
  const answers = []
  for (const step of steps) {
    const target = step.target.slice('/v3/'.length).replace('postit-id', saved.link)
    if (target.startsWith('oauth2/authorize')) {
      const callback = await logIn(mock, step.target, password)
      expect(callback.href).toMatch(/^http:\/\/portal.example\/.*\?code=\w{40}&state=STATE$/)
      saved.code = callback.searchParams.get('code')
      continue
    }
    const isUser = fixture.users.some(({ username }) => username === step.as)
    const [body, headers] = bodyOf(step, saved)
    const send = v3(mock, step.as, isUser ? await mock.token(step.as) : '')
    const answer = await send(step.method, target, body, {
      ...headers,
      ...(step.as.includes('Basic') && CLIENT),
    })
    expect(answer.status, `${step.method} ${target}: ${answer.text}`).toBe(step.status)
    for (const field of step.reads.filter((each) => /^(result|status)\S*$/.test(each)))
      expect(valuesAt(answer.json, field.split('.')), `${target} ${field}`).not.toContain(undefined)
    if (answer.result?.redeemUrl) saved.link = answer.result.id
    answers.push(answer)
  }
  return answers
}

const ROOT = 'demo.project.DEMO-1/plan.txt'
const may = (address, username, read, write) => async (mock) => {
  const send = v3(mock, username)
  const form = new FormData()
  form.set('file', new Blob(['x']), 'x')
  const statuses = [
    (await send('GET', `files/ops/${address}`)).status,
    (await send('POST', `files/ops/${address}.new`, form)).status,
  ]
  expect(statuses.map((status) => status === 200)).toEqual([read, write])
}
const holds = (address, text) => async (mock) =>
  expect((await v3(mock, 'ada')('GET', `files/content/${address}`)).text).toBe(text)
const lastAnswer = (check) => (_mock, answers) => check(answers.at(-1))

/** What each job must have achieved, beyond its answers. */
const OUTCOMES = {
  'Core-Portal: log in': lastAnswer(({ result }) => expect(result.username).toBe('ada')),
  'Core-Portal: log out': lastAnswer(({ headers }) =>
    expect(headers.get('location')).toBe('https://portal.example/bye/'),
  ),
  'Core-Portal: create a workspace': may('demo.project.DEMO-2/.', 'svc', true, true),
  'Core-Portal: add a member': may(ROOT, 'cy', true, true),
  'Core-Portal: change a role to reader': may(ROOT, 'ben', true, false),
  'Core-Portal: remove a member': may(ROOT, 'ben', false, false),
  'Core-Portal: transfer ownership': may(ROOT, 'ada', true, false),
  'Core-Portal: listing that hides the trash': lastAnswer(({ result }) =>
    expect(result.map(({ name }) => name)).toEqual(['a.txt', 'docs', 'pic.png']),
  ),
  'Core-Portal: copy to another system': holds('demo.project.DEMO-1/data/a.txt', 'hello\n'),
  'Core-Portal: make public': holds('demo.public/a.txt', 'hello\n'),
  'Core-Portal: download link': lastAnswer(({ text }) => expect(text).toBe('hello\n')),
  'DesignSafe: create a project': may('project-3333-4444/.', 'ada', true, true),
  'DesignSafe: add members': may('project-1111-2222/plan.txt', 'cy', true, true),
  'DesignSafe: remove members': may('project-1111-2222/plan.txt', 'ben', false, false),
  'DesignSafe: copy to another system': holds('demo.home/ada/plan.txt', 'plan\n'),
  'dapi: repair permissions': lastAnswer(({ result }) => expect(result.exitCode).toBe(0)),
}
const operationOf = (name) => name.replace(/, by .*/, '')

test('the flows are whole, and each outcome belongs to one', () => {
  expect(flows).toHaveLength(58)
  expect(flows.map(({ name }) => operationOf(name))).toEqual(
    expect.arrayContaining(Object.keys(OUTCOMES)),
  )
})

// One mock for all, since each makes a key of its own.
const mock = createMock({ fixture })

test.each(flows)('$name', async ({ name, steps }) => {
  mock.reset()
  const answers = await run(mock, steps)
  await OUTCOMES[operationOf(name)]?.(mock, answers)
})

describe('on the fixture designsafe', () => {
  /** The fixture's names, and what the recordings have in their place. */
  const RECORDED_AS = {
    'designsafe.storage.default': 'demo.home',
    'designsafe.storage.projects': 'demo.storage.projects',
    '5e1f0c3a-7b2d-4c69-9a48-0d6e2f81b7c4': '1111-2222',
    nryan: 'ada',
    rclemens: 'ben',
    jdoe: 'cy',
    'report.txt': 'a.txt',
    'readings.csv': 'a.csv',
    'Shake each frame twice.': 'plan',
  }
  const renamed = (value, names) =>
    JSON.parse(
      Object.entries(names).reduce(
        (text, [from, to]) => text.replaceAll(from, to),
        JSON.stringify(value),
      ),
    )
  const designsafe = createMock({ fixture: renamed(fixtures.designsafe, RECORDED_AS) })

  test.each(flows.filter(({ name }) => /^(DesignSafe|dapi):/.test(name)))(
    '$name',
    async ({ name, steps }) => {
      designsafe.reset()
      const answers = await run(designsafe, renamed(steps, { 'demo.storage.default': 'demo.home' }))
      await OUTCOMES[operationOf(name)]?.(designsafe, answers)
    },
  )

  test.each([
    ['designsafe.storage.community', true],
    ['designsafe.storage.published', true],
    ['nees.public', true],
    ['demo.storage.projects', false],
    ['project-1111-2222', false],
  ])('an outsider cannot write to %s; can read it: %s', async (id, canRead) => {
    designsafe.reset()
    await may(`${id}/.`, 'cy', canRead, false)(designsafe)
  })
})
