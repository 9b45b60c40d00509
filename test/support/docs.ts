import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, serve, start, temporaryDirectory, testWithCurl } from './processes.js'

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
export const read = (page) => readFileSync(join(ROOT, page), 'utf8')
export const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code]) => code,
  )

/** An empty project that has this checkout installed. */
export function project() {
  const cwd = temporaryDirectory()
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true })
  writeFileSync(join(cwd, 'package.json'), '{"type": "module"}')
  symlinkSync(ROOT, join(cwd, 'node_modules/tapis-pems-kit'))
  symlinkSync(join(ROOT, 'dist/cli.cjs'), join(cwd, 'node_modules/.bin/tapis-pems'))
  for (const name of ['msw', 'vitest', '@tapis'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name))
  return cwd
}

/** A test for each program and each runnable list of commands in these pages. */
export function testExamplesIn(pages) {
  test.each(
    pages.flatMap((page) => blocks(page, 'js').map((code, index) => [page, index + 1, code])),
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

  testWithCurl.each(pages.flatMap((page) => blocks(page, 'sh test').map((code) => [page, code])))(
    'the commands that open %s run',
    async (_page, code) => {
      const [line = '', flags = ''] = /^(?:npx )?tapis-pems serve(.*)#.*\n/.exec(code) ?? []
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
}
