import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { ROOT } from '../support/processes.js'

export const sandbox = inject('sandbox')
export const tarball = inject('tarball')

// npm passes its own project's settings down through these.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|config_local|lifecycle)|VITEST|NODE_ENV|TAPIS_|INIT_CWD)/i.test(name),
  ),
)

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, NO_COLOR: '1' },
    encoding: 'utf8',
    maxBuffer: 64 * 2 ** 20,
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}
export const evaluate = (cwd, code, node = 'node') =>
  run(cwd, node, '--input-type=module', '-e', code).trim()

export function project(name, ...packages) {
  const directory = join(sandbox, name)
  mkdirSync(directory)
  writeFileSync(join(directory, 'package.json'), '{"private": true}')
  run(directory, 'npm', 'install', '--prefer-offline', ...packages)
  return directory
}

/** The code blocks of a page's section, each with the file that it is saved as, if any. */
export function blocksIn(page, title) {
  const text = readFileSync(join(ROOT, page), 'utf8')
  const section = text.split(/^## /m).find((each) => each.startsWith(`${title}\n`))
  const blocks = section.matchAll(/^```[\w ]+?(?: title="(.+?)")?\n(.*?)^```/gms)
  return [...blocks].map(([, file, code]) => ({ file, code }))
}

/** A project set up as a section of a page says. `command` is that section's last step. */
export function recipe(
  title,
  { page = 'recipes', name = title.replaceAll(' ', '-'), install = '' } = {},
) {
  const cwd = project(name, tarball)
  const steps = []
  for (const { file, code } of blocksIn(`docs/${page}.md`, title)) {
    if (file) writeFileSync(join(cwd, file), code)
    else steps.push(code)
  }
  const command = steps.pop()
  shell(cwd, install || steps.join(''))
  return { cwd, command }
}

export const shell = (cwd, script) => run(cwd, 'sh', '-ec', `exec 2>&1\n${script}`)
