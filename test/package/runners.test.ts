import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { freePort } from '../support/prism.js'
import { blocksIn, evaluate, project, recipe, run, shell, tarball } from './projects.js'

const ENTRIES = {
  createMock: '',
  createClient: '/client',
  listen: '/node',
  runContract: '/contract',
}
const NAMES = Object.keys(ENTRIES).join(', ')
const load = (spell) =>
  Object.entries(ENTRIES)
    .map(([name, entry]) => spell(name, `'tapis-pems-kit${entry}'`))
    .join('\n')

function addScenario(cwd, code) {
  cpSync(join(import.meta.dirname, 'scenario.cjs'), join(cwd, 'scenario.cjs'))
  writeFileSync(join(cwd, 'scenario.test.js'), code)
}

const NODE_24 = `node-${process.platform}-${process.arch}@24`

test.each([
  ['vitest 4 and happy-dom', '', ['happy-dom']],
  ['vitest 3 and jsdom 22', 'vitest@3 jsdom@22 msw@2', ['jsdom']],
  ['msw 3 on Node 24', `vitest@4 jsdom happy-dom msw@3 ${NODE_24}`, ['jsdom', 'happy-dom', 'node']],
])('the vitest recipe, with %s', (name, packages, environments) => {
  const install = packages && `npm install --prefer-offline --save-dev ${packages}`
  const { cwd, command } = recipe('vitest', { name: name.replaceAll(' ', '-'), install })
  addScenario(
    cwd,
    `${load((name, entry) => `import { ${name} } from ${entry}`)}
    import { createRequire } from 'node:module'
    import { describeContract, test } from 'tapis-pems-kit/vitest'
    import { expect } from 'vitest'
    createRequire(process.cwd() + '/')('./scenario.cjs')({ test, expect, ${NAMES} })
    describeContract({ only: ['enforcement.all'] })
    test('the fixtures', async ({ url, clientFor }) => {
      await createClient({ baseUrl: url, token: 'nryan-token' }).grant('agave://api.tacc.cloud/nryan', 'rclemens', 'READ')
      expect(await clientFor('rclemens').list('agave://api.tacc.cloud/nryan')).toHaveLength(2)
    })`,
  )
  for (const environment of environments) {
    // npx puts the project's own `node` first on the path.
    expect(shell(cwd, command.replace('happy-dom', environment))).toMatch(/Tests +9 passed \(9\)/)
  }
})

test.each([
  ['vitest 3', ''],
  ['vitest 4 on Node 24', `vitest@4 jsdom@26 msw@2 ${NODE_24}`],
])('the jsdom upload recipe, with %s', (name, packages) => {
  const install = packages && `npm install --prefer-offline --save-dev ${packages}`
  const { cwd, command } = recipe('Your own uploads under jsdom', {
    name: `upload-${name.replaceAll(' ', '-')}`,
    install,
  })
  expect(shell(cwd, command)).toMatch(/Tests +1 passed/)
  writeFileSync(join(cwd, 'node-forms.js'), '')
  expect(() => shell(cwd, `${command.trim()} --testTimeout 2000`)).toThrow(/Tests +1 failed/)
})

test('the Jest recipe, and Jest with no configuration', () => {
  const { cwd, command } = recipe('Jest')
  const { file, code } = blocksIn('docs/recipes.md', 'vitest').find((block) => block.file)
  writeFileSync(join(cwd, file), code.replace(/^import .*'vitest'\n/m, ''))
  run(cwd, 'npm', 'install', '--save-dev', 'whatwg-fetch', '@mswjs/data')
  const scenario = (more) => `${load((name, entry) => `const { ${name} } = require(${entry})`)}
    require('tapis-pems-kit/msw')
    require('./scenario.cjs')({ test, expect, ${NAMES}, ${more} })`
  addScenario(cwd, scenario(''))
  expect(shell(cwd, command)).toMatch(/Tests: +7 passed/)
  expect(shell(cwd, 'npx jest --env node')).toMatch(/Tests: +7 passed/)
  expect(shell(cwd, 'npx jest --config {} scenario')).toMatch(/Tests: +6 passed/)

  addScenario(cwd, `require('whatwg-fetch')\n${scenario('hasNetwork: false')}`)
  writeFileSync(
    join(cwd, 'bare.test.js'),
    `const { createMock } = require('tapis-pems-kit')
    test('with no fetch', async () => {
      await expect(createMock().fetch('/token')).rejects.toThrow('jest-fixed-jsdom')
      expect(() => require('tapis-pems-kit/msw').createHandlers(createMock())).toThrow('jest-fixed-jsdom')
      expect(require('tapis-pems-kit/data').createDataStore).toBeDefined()
    })`,
  )
  expect(shell(cwd, 'npx jest --config {} --env jsdom scenario bare')).toMatch(/Tests: +6 passed/)
})

test('the pytest recipe', () => {
  const { cwd, command } = recipe('pytest')
  // Debian's own, which comes with its requests.
  expect(
    shell(cwd, `PATH=/usr/bin:$PATH ${command.replace('pytest', 'python3 -m pytest')}`),
  ).toContain('1 passed')
})

test('the CI recipe', async () => {
  const { cwd, command } = recipe('A CI job')
  expect(shell(cwd, `PORT=${await freePort()} ${command}`)).toMatch(/rclemens +MODIFY/)
})

test('the two builds work with each other, and TypeScript finds both', () => {
  const cwd = project('builds', tarball, 'msw@2', '@mswjs/data', 'typescript@5.9', '@types/node@20')
  const code = `
    import { createRequire } from 'node:module'
    import { setupServer } from 'msw/node'
    const loaders = [(name) => import(name), createRequire(process.cwd() + '/')]
    for (const [one, other] of [loaders, loaders.toReversed()]) {
      const store = (await other('tapis-pems-kit/data')).createDataStore()
      const mock = (await one('tapis-pems-kit')).createMock({ store })
      const server = setupServer(...(await other('tapis-pems-kit/msw')).createHandlers(mock))
      server.listen({ onUnhandledRequest: 'error' })
      const client = (await one('tapis-pems-kit/client')).createClient({ baseUrl: 'https://tacc.cloud', token: 'nryan-token' })
      const { TapisError, ConnectionError } = await other('tapis-pems-kit/client')
      const refusal = await client.list('agave://api.tacc.cloud/none').catch((error) => error)
      mock.faults.add({ drop: true })
      const silence = await client.list('agave://api.tacc.cloud/nryan').catch((error) => error)
      console.log(refusal instanceof TapisError, refusal instanceof ConnectionError, silence instanceof ConnectionError)
      server.close()
    }`
  expect(evaluate(cwd, code)).toBe('true false true\ntrue false true')

  writeFileSync(
    join(cwd, 'app.ts'),
    `${load((name, entry) => `import { ${name} } from ${entry}`)}
    async function main() {
      const { url, close } = await listen(createMock())
      const as = (user: string) => createClient({ baseUrl: url, token: user + '-token' })
      await as('nryan').files.upload('agave://api.tacc.cloud/nryan', 'a.txt', Buffer.from('Hello'))
      await as('nryan').grant('agave://api.tacc.cloud/nryan/a.txt', 'rclemens', 'READ')
      console.log(await (await as('rclemens').files.download('agave://api.tacc.cloud/nryan/a.txt')).text())
      await close()
      // @ts-expect-error
      return () => runContract({ owner: 'ada' })
    }
    main()`,
  )
  writeFileSync(
    join(cwd, 'peers.ts'),
    `import { setupServer } from 'msw/node'
    import { createMock } from 'tapis-pems-kit'
    import { createDataStore } from 'tapis-pems-kit/data'
    import { createHandlers } from 'tapis-pems-kit/msw'
    setupServer(...createHandlers(createMock({ store: createDataStore() })))`,
  )
  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ]) {
    const tsc = `npx tsc --strict --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`
    // The peers' own types need the DOM, so only the kit's are checked in full.
    expect(
      shell(
        cwd,
        `${tsc} app.ts; ${tsc} --noEmit --skipLibCheck peers.ts; node --no-warnings app.js`,
      ),
    ).toBe('Hello\n')
  }
})
