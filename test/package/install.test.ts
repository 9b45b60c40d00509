import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT, start } from '../support/processes.js'
import { evaluate, project, run, sandbox, tarball } from './projects.js'

const repository = join(sandbox, 'repository')
beforeAll(() => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  })
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file))
  }
  run(repository, 'git', 'init')
  run(repository, 'git', 'add', '.')
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'All',
  )
})

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(ROOT, 'npx', 'publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/)
  expect(run(ROOT, 'npx', 'attw', tarball, '--format', 'json')).toContain('"packageName"')
})

test('the package has at most 500 files, and its CommonJS entry points share one core', () => {
  expect(run(ROOT, 'tar', '-tf', tarball).trim().split('\n').length).toBeLessThanOrEqual(500)
  const commonJs = run(ROOT, 'tar', '-xOf', tarball, 'package/dist/cjs')
  expect(commonJs.match(/TreeStore = class/g)).toHaveLength(1)
})

describe.each(['tarball', 'git'])('installed from a %s', (source) => {
  let cwd
  beforeAll(() => {
    cwd = project(source, source === 'git' ? `git+${pathToFileURL(repository)}` : tarball)
  })

  test('the command serves, with its console and spec, and runs the contract', async () => {
    const [, url] = await start('npx', ['tapis-pems', 'serve', '--port', '0'], { cwd }).waitFor(
      /listening on (\S+)/,
    )
    for (const path of ['/__mock/health', '/', '/console.js', '/openapi.yaml'])
      expect((await fetch(url + path)).status).toBe(200)
    await start('npx', ['tapis-pems', 'serve', '--port', '0', '--tls'], { cwd }).waitFor(
      /Certificate/,
    )
    expect(run(cwd, 'npx', 'tapis-pems', 'contract')).toContain('0 failed')
  })

  test('every link in the docs leads to a file that was installed', () => {
    const root = join(cwd, 'node_modules/tapis-pems-kit')
    const pages = [
      'README.md',
      'CONTRIBUTING.md',
      ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
    ]
    const targets = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) =>
        [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
          ([, file]) => join(dirname(page), file),
        ),
      )
    expect(targets).toContain('docs/recipes.md')
    expect(targets.filter((file) => !existsSync(join(root, file)))).toEqual([])
  })

  test('it works with no optional peer, and says which one an entry point needs', () => {
    const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    expect(
      Object.keys(devDependencies).filter((name) => existsSync(join(cwd, 'node_modules', name))),
    ).toEqual([])
    const code = `
      import { createMock } from 'tapis-pems-kit'
      import { createClient } from 'tapis-pems-kit/client'
      import { runContract } from 'tapis-pems-kit/contract'
      import { listen } from 'tapis-pems-kit/node'
      const { url, close } = await listen(createMock())
      const { username } = await createClient({ baseUrl: url, token: 'nryan-token' }).profiles.me()
      await close()
      console.log(username, (await runContract({ only: ['list'] })).outcome, import.meta.resolve('tapis-pems-kit/openapi.yaml'))`
    expect(evaluate(cwd, code)).toMatch(/^nryan passed file:.*openapi.yaml$/)
    for (const [entry, peer] of [
      ['msw', 'msw'],
      ['data', '@mswjs/data'],
      ['vitest', 'vitest'],
    ]) {
      expect(() => evaluate(cwd, `import 'tapis-pems-kit/${entry}'`)).toThrow(
        `npm install --save-dev ${peer}`,
      )
    }
    expect(() => run(cwd, 'node', '-e', "require('tapis-pems-kit/msw')")).toThrow(
      'npm install --save-dev msw',
    )
  })

  test('with the peers, every entry point has its types and the examples pass', () => {
    run(
      cwd,
      'npm',
      'install',
      'msw@2',
      '@mswjs/data',
      'vitest@4',
      'supertest@7',
      'typescript@5.9',
      '@types/node@20',
      '@types/supertest',
    )
    run(cwd, 'npm', 'pkg', 'set', 'type=module')
    cpSync(join(ROOT, 'examples/testing'), join(cwd, 'examples'), {
      recursive: true,
      filter: (file) => !file.endsWith('.spec.ts'),
    })
    for (const path of ['test/package/types.ts', 'fixtures'])
      cpSync(join(ROOT, path), join(cwd, path), { recursive: true })
    cpSync(join(ROOT, 'test/released/types.ts'), join(cwd, 'released.ts'))
    cpSync(join(ROOT, 'test/released/v3-types.ts'), join(cwd, 'released-v3.ts'))
    cpSync(join(ROOT, 'test/released/b7081af-types.ts'), join(cwd, 'released-b7081af.ts'))
    const compilerOptions = {
      module: 'nodenext',
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
    }
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    expect(run(cwd, 'npx', 'tsc')).toBe('')
    expect(run(cwd, 'npx', 'vitest', 'run', '--no-color')).toMatch(/Test Files +5 passed/)
  })
})

test('it installs beside peers that it cannot use, and their entry points say so', () => {
  const cwd = project('old-peers', tarball, 'msw@1', 'vitest@2')
  expect(run(cwd, 'npx', 'tapis-pems', 'fixture', 'list')).toContain('team')
  expect(() => evaluate(cwd, "import 'tapis-pems-kit/msw'")).toThrow(
    /needs msw 2.0 or later, but finds 1\./,
  )
  expect(() => evaluate(cwd, "import 'tapis-pems-kit/vitest'")).toThrow(
    /needs vitest 3.0 or later, but finds 2\./,
  )
  writeFileSync(join(cwd, 'a.test.js'), "import 'tapis-pems-kit/msw'")
  expect(() => run(cwd, 'npx', 'vitest', 'run')).toThrow('needs msw 2 or later')
})
