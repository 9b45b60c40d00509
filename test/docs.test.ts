import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { loadFixture } from '../src/adapters/node/index.js'
import { createMock, LIMITS } from '../src/index.js'
import { cli, ROOT, serve, start, temporaryDirectory, testWithCurl } from './support/processes.js'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page) => readFileSync(join(ROOT, page), 'utf8')
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code]) => code,
  )

/** An empty project that has this checkout installed. */
function project() {
  const cwd = temporaryDirectory()
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true })
  writeFileSync(join(cwd, 'package.json'), '{"type": "module"}')
  symlinkSync(ROOT, join(cwd, 'node_modules/tapis-pems-kit'))
  symlinkSync(join(ROOT, 'dist/cli.cjs'), join(cwd, 'node_modules/.bin/tapis-pems'))
  for (const name of ['msw', 'vitest', '@tapis'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name))
  return cwd
}

testWithCurl("the README's commands run", async () => {
  const [first, ...others] = blocks('README.md', 'sh')
  // These two are how this test came to run; the server is started below, on a free port.
  expect(first).toMatch(/^npm ci && npm start .*\nnpm ci && npm test\n$/)
  const [, url] = await start('npm', ['start', '--', '--port', '0']).waitFor(/listening on (\S+)/)
  const script = others.join('').replaceAll('http://127.0.0.1:4020', url)
  const { code, stdout } = await start('sh', ['-ec', script], {
    cwd: project(),
    env: { TAPIS_BASE_URL: url },
  }).ended
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(
      /^403\n.*rclemens +READ.*\n200\n.*\n403\n.*rclemens +READ\n200\n.*Contract kept.*Contract kept: \S+, v3/s,
    ),
  ])
})

test.each(
  PAGES.flatMap((page) => blocks(page, 'js').map((code, index) => [page, index + 1, code])),
)('in %s, code block %i runs', async (_page, _number, code) => {
  const cwd = project()
  writeFileSync(join(cwd, 'block.test.js'), code)
  const args = code.includes("from 'vitest'")
    ? ['node_modules/vitest/vitest.mjs', 'run']
    : ['block.test.js']
  expect(await start(process.execPath, args, { cwd }).ended).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\S/),
  })
})

testWithCurl.each(PAGES.flatMap((page) => blocks(page, 'sh test').map((code) => [page, code])))(
  'the commands that open %s run',
  async (_page, code) => {
    const [line = '', flags = ''] = /^tapis-pems serve(.*)#.*\n/.exec(code) ?? []
    const { url } = await serve(flags.match(/\S+/g) ?? [])
    const cwd = project()
    const script = code.replace(line, '').replaceAll('http://127.0.0.1:4020', url)
    const env = {
      PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`,
      // The contract's sample runs with no server.
      ...(!script.includes(' contract') && { TAPIS_BASE_URL: url }),
    }
    expect(await start('sh', ['-ec', script], { cwd, env }).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/\S/),
    })
  },
)

test.each(
  PAGES.flatMap((page) => blocks(page, 'yaml').map((text) => [page, text])).filter(([, text]) =>
    text.startsWith('version:'),
  ),
)('a fixture in %s is valid, and lets ben read the plan and nothing else', async (_page, text) => {
  const file = join(temporaryDirectory(), 'world.yaml')
  writeFileSync(file, text)
  expect(await cli(['fixture', 'check', file])).toMatchObject({ code: 0, stderr: '' })
  const mock = createMock({ fixture: await loadFixture(file) })
  const system = text.includes('v3:') ? 'tapis://lab' : 'agave://lab'
  const reads = (name) => mock.explain(`${system}/ada/${name}`, 'ben').read
  expect([reads('plan.txt'), reads('diary.txt')]).toEqual([true, false])
})

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      if (!existsSync(join(ROOT, target))) return true
      return (
        anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '[ -]')}$`, 'im').test(read(target))
      )
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the table of limits has every limit', () => {
  const spellings = (value) => [
    value.toLocaleString('en'),
    `${value / 1024} kB`,
    `${value / 2 ** 20} MB`,
    `${value / 60_000} minutes`,
  ]
  const missing = Object.entries(LIMITS).filter(
    ([, value]) => !spellings(value).some((text) => read('docs/limits.md').includes(` ${text}`)),
  )
  expect(missing).toEqual([])
})
