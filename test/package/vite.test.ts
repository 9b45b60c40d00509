import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launch } from '../support/browsers.js'
import { serveWith, start } from '../support/processes.js'
import { blocksIn, run, sandbox, shell, tarball } from './projects.js'

describe.each(['5', 'latest'])("the README's app on Vite %s", (version) => {
  const folder = join(sandbox, `vite-${version}`)
  const cwd = join(folder, 'my-app')
  const world = join(cwd, 'world.yaml')
  beforeAll(() => {
    mkdirSync(folder)
    cpSync(tarball, join(folder, basename(tarball)))
    const [steps, ...files] = blocksIn('README.md', 'In an app')
    shell(folder, `export npm_config_yes=true\n${steps.code.replace('@latest', `@${version}`)}`)
    for (const { file, code } of files) writeFileSync(join(cwd, file), code)
    if (version === '5') expect(run(cwd, 'npx', 'vite', '--version')).toMatch(/^vite\/5\./)
    // It also checks the types.
    run(cwd, 'npm', 'run', 'build')
  })

  const startVite = (script) =>
    start('npm', ['run', script, '--', '--host', '127.0.0.1', '--port', '0'], {
      cwd,
      env: { NO_COLOR: '1', NODE_ENV: undefined, VITEST: undefined },
    })

  test.each(['dev', 'preview'])('in %s, a user signs in and shares a file', async (script) => {
    const [, origin] = await startVite(script).waitFor(/Tapis: +(http:\S+)\/tapis\//)
    const browser = await launch('chromium')
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const follow = (selector) =>
      Promise.all([page.waitForNavigation(), page.locator(selector).click()])
    async function press(user, label) {
      await follow('a::-p-text(Sign in)')
      await follow(`button::-p-text(${user})`)
      await page.locator(`button::-p-text(${label})`).click()
      return (await page.waitForSelector('main p:not(:empty)')).evaluate((p) => p.textContent)
    }
    await page.goto(origin)
    expect(await press('ben', 'Read')).toContain('NOT_AUTHORIZED')
    expect(await press('ada', 'Share with ben')).toBe('Shared with ben.')
    expect(await press('ben', 'Read')).toBe('Only ada can read this.')

    const link = await fetch(`${origin}/tapis/v3/files/postits/lab/ada/private.txt`, {
      method: 'POST',
      headers: { 'X-Tapis-Token': 'ada-token', 'Content-Type': 'application/json' },
      body: '{}',
    })
    const { redeemUrl } = (await link.json()).result
    expect(await page.evaluate(async (url) => (await fetch(url)).text(), redeemUrl)).toBe(
      'Only ada can read this.',
    )

    await page.goto(`${origin}/tapis`)
    await page.waitForSelector('[role=treeitem]')
    const fromElsewhere = { method: 'POST', headers: { Origin: 'https://elsewhere.example' } }
    expect((await fetch(`${origin}/tapis/__mock/reset`, fromElsewhere)).status).toBe(403)
    expect(
      shell(
        cwd,
        `npx tapis-pems show tapis://lab/ada/private.txt ben --as ada --url ${origin}/tapis`,
      ),
    ).toMatch(/ben +READ/)
  })

  test('a console that is mounted before React hydrates the document survives', async () => {
    const markup = '<html><head><title>App</title></head><body><button>Old</button></body></html>'
    writeFileSync(
      join(cwd, 'hydrate.jsx'),
      `import { useState } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      import { createMock } from 'tapis-pems-kit'
      import { mountConsole } from 'tapis-pems-kit/console'
      function Page() {
        const [label, setLabel] = useState('Old')
        return <html><head><title>App</title></head><body><button onClick={() => setLabel('New')}>{label}</button></body></html>
      }
      window.errors = []
      mountConsole(createMock())
      hydrateRoot(document, <Page />, { onRecoverableError: (error) => errors.push(error.message) })`,
    )
    writeFileSync(
      join(cwd, 'hydrate.config.js'),
      "import react from '@vitejs/plugin-react'\nexport default { plugins: [react()], define: { 'process.env.NODE_ENV': '\"production\"' }, build: { outDir: 'hydrated', lib: { entry: 'hydrate.jsx', formats: ['es'], fileName: 'hydrate' } } }",
    )
    run(cwd, 'npx', 'vite', 'build', '--config', 'hydrate.config.js')
    const url = await serveWith((request, response) => {
      const name = basename(request.url)
      if (!name.endsWith('js')) return response.setHeader('Content-Type', 'text/html').end(markup)
      response
        .setHeader('Content-Type', 'text/javascript')
        .end(readFileSync(join(cwd, 'hydrated', name)))
    })
    const browser = await launch('chromium')
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(url)
    await page.evaluate("import('/hydrate.js').then(() => undefined)")
    await page.locator('body > button').click()
    await page.waitForSelector('body > button::-p-text(New)')
    expect(await page.evaluate('errors')).toEqual([])
    expect(await page.$('tapis-pems-console >>> .opener')).toBeTruthy()
  })

  test('the build is the same without the plugin', () => {
    const assets = () => readdirSync(join(cwd, 'dist'), { recursive: true }).sort()
    const withPlugin = assets()
    const config = readFileSync(join(cwd, 'vite.config.ts'), 'utf8')
    const plain = config.replace(/, tapisPems\(.*\)\]/, ']')
    expect(plain).not.toContain('tapisPems(')
    writeFileSync(join(cwd, 'plain.config.ts'), plain)
    run(cwd, 'npx', 'vite', 'build', '--config', 'plain.config.ts')
    expect(assets()).toEqual(withPlugin)
  })

  test('a broken fixture stops the start, from a CommonJS configuration too', () => {
    writeFileSync(join(cwd, 'broken.yaml'), readFileSync(world, 'utf8').replace('owner', 'onwer'))
    writeFileSync(
      join(cwd, 'broken.config.cjs'),
      "module.exports = { plugins: [require('tapis-pems-kit/vite').tapisPems({ fixture: 'broken.yaml' })] }",
    )
    expect(() => shell(cwd, 'timeout 60 npx vite --config broken.config.cjs --port 0')).toThrow(
      /broken.yaml:\d+:\d+: .*onwer/,
    )
  })
})
