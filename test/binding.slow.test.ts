// The specs bind the code: each of these slips must fail the type check, in the file that has it.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, temporaryDirectory } from './support/processes.js'

/** The files that tsc finds fault with, after these edits and `npm run generate`. */
function filesWithErrors(edits) {
  const cwd = temporaryDirectory()
  const copied = [
    'src',
    'contracts',
    'openapi',
    'fixtures',
    'scripts',
    'package.json',
    'tsconfig.json',
  ]
  for (const name of copied) cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  for (const [file, old, replacement] of edits) {
    const text = readFileSync(join(cwd, file), 'utf8')
    expect(text).toContain(old)
    writeFileSync(join(cwd, file), text.replace(old, replacement))
  }
  execFileSync(process.execPath, ['scripts/generate.js'], { cwd })
  const tsc = ['node_modules/typescript/bin/tsc']
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })
  return [...new Set(stdout.match(/^[\w/.-]+(?=\()/gm))].sort()
}

test('an operation with no handler', () => {
  const operation = `paths:
  /new:
    get: { operationId: brandNew, tags: [files], responses: { "204": { description: Done. } } }
`
  const edits = ['openapi/openapi.yaml', 'openapi/v3.yaml'].map((spec) => [
    spec,
    'paths:\n',
    operation,
  ])
  expect(filesWithErrors(edits)).toEqual(['src/v2/handlers.ts', 'src/v3/handlers.ts'])
})

test.each([
  [
    'a handler or a client call with no operation',
    [
      ['src/v2/handlers.ts', '  issueToken,', '  issueToken, extra: issueToken,'],
      ['src/v3/handlers.ts', '  getSite:', '  extra: tenants.getSite, getSite:'],
      ['src/client/v2/systems.ts', "'removeRoles'", "'deleteRoles'"],
      ['src/client/v3/permissions.ts', "'getShares'", "'deleteShares'"],
    ],
  ],
  [
    'an answer of the wrong shape or status, or an input that the operation lacks',
    [
      ['src/v2/routes/pems.ts', 'result: toEntries(origin, item, shown)', 'result: { wrong: 1 }'],
      ['src/v2/routes/upload.ts', 'status: 202', 'status: 200'],
      ['src/v3/routes/shares.ts', "Shares found.', info", "Shares found.', { wrong: 1 }"],
      ['src/v3/routes/permissions.ts', "query.get('username')", "query.get('user')"],
      ['src/client/v2/files.ts', "api.call('listHistory'", "api.call('listFiles'"],
      ['src/client/v3/permissions.ts', 'query: { username }', 'query: { user: username }'],
      ['src/client/v3/files.ts', 'json: { path }', 'json: { name: path }'],
    ],
  ],
  [
    'a path parameter that the route lacks',
    [
      ['src/v2/routes/profiles.ts', "param('username')", "param('systemId')"],
      ['src/v2/routes/roles.ts', 'scope, call.caller)', "scope, call.param('username'))"],
      ['src/v2/routes/delete.ts', 'locateMedia(call)', "locateMedia(call); call.param('username')"],
      ['src/v3/routes/profiles.ts', "param('username')", "param('systemId')"],
    ],
  ],
])('%s', (_name, edits) => {
  expect(filesWithErrors(edits)).toEqual(edits.map(([file]) => file).sort())
})
