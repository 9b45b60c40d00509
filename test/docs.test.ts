import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { loadFixture } from '../src/adapters/node/index.js'
import { createMock, LIMITS } from '../src/index.js'
import { blocks, PAGES, project, read, testExamplesIn } from './support/docs.js'
import { cli, ROOT, start, temporaryDirectory, testWithCurl } from './support/processes.js'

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
  const [, answer, rest] = /^(\[.*?\n\])\s*(.*)/s.exec(stdout)
  const [shown] = blocks('README.md', 'json')
  expect(JSON.parse(answer)).toEqual(JSON.parse(shown.replaceAll('http://127.0.0.1:4020', url)))
  expect([code, rest]).toEqual([
    0,
    expect.stringMatching(/^403\n201\n200\n403\n.*rclemens +MODIFY[^\n]*\n200\n.*Contract kept/s),
  ])
})

testExamplesIn(['README.md'])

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
