import { execFileSync, spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROOT, start } from '../support/processes.js'

const sandbox = mkdtempSync(join(tmpdir(), 'pems-package-'))
const repository = join(sandbox, 'repository')
// npm passes its own project's settings down through these.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|config_local|lifecycle)|VITEST|INIT_CWD)/i.test(name),
  ),
)
let tarball

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}
const evaluate = (cwd, code, node = 'node') =>
  run(cwd, node, '--input-type=module', '-e', code).trim()

function project(name, ...packages) {
  const directory = join(sandbox, name)
  mkdirSync(directory)
  writeFileSync(join(directory, 'package.json'), '{"private": true, "type": "module"}')
  run(directory, 'npm', 'install', ...packages)
  return directory
}

beforeAll(() => {
  tarball = join(
    sandbox,
    run(ROOT, 'npm', 'pack', '--pack-destination', sandbox).trim().split('\n').at(-1),
  )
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
afterAll(() => rmSync(sandbox, { recursive: true, force: true }))

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(ROOT, 'npx', 'publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/)
  expect(run(ROOT, 'npx', 'attw', tarball, '--format', 'json')).toContain('"packageName"')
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
    cpSync(join(ROOT, 'examples/testing'), join(cwd, 'examples'), {
      recursive: true,
      filter: (file) => !file.endsWith('.spec.ts'),
    })
    cpSync(join(ROOT, 'test/package/types.ts'), join(cwd, 'types.ts'))
    cpSync(join(ROOT, 'test/released/types.ts'), join(cwd, 'released.ts'))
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

test('the handlers work on msw 3 under Node 24', () => {
  const cwd = project('msw3', tarball, 'msw@3', `node-${process.platform}-${process.arch}@24`)
  const code = `
    import { setupServer } from 'msw/node'
    import { createMock } from 'tapis-pems-kit'
    import { createHandlers } from 'tapis-pems-kit/msw'
    const server = setupServer(...createHandlers(createMock(), { baseUrl: 'https://tapis.invalid' }))
    server.listen({ onUnhandledFrame: 'error' })
    const send = async (path, init) => (await fetch('https://tapis.invalid/files/v2/' + path, { ...init, headers: { Authorization: 'Bearer nryan-token' } })).status
    const body = new URLSearchParams({ username: 'rclemens', permission: 'READ' })
    console.log(process.versions.node, await send('pems/nryan', { method: 'POST', body }), await send('pems/100%.txt'), await send('history/x'))
    server.close()`
  expect(evaluate(cwd, code, join(cwd, 'node_modules/.bin/node'))).toMatch(/^24\.\S+ 201 400 404$/)
})
