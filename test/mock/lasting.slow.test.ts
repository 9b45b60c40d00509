import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixtures } from '../../src/index.js'
import { PROFILES } from '../support/api.js'
import {
  CHANGES,
  expectLasting,
  expectSameLines,
  steps,
  takeSteps,
} from '../support/lasting-worlds.js'
import { cli, serve, temporaryDirectory } from '../support/processes.js'
import { everyAnswer } from '../support/same-world.js'
import { v3 } from '../support/v3.js'

test.each(Object.keys(fixtures))('%s lasts through many longer sequences', async (fixture) => {
  const profiles = fc.constantFrom(...PROFILES)
  const property = fc.asyncProperty(profiles, steps(200), async (profile, sequence) => {
    await expectLasting({ fixture, profile }, sequence)
  })
  await fc.assert(property, {
    seed: fixture.length,
    numRuns: 5,
    unbiased: true,
    endOnFailure: true,
  })
})

test('a world from init, changed through every route and restarted, is the same world', async () => {
  const cwd = temporaryDirectory()
  await cli(['init'], { cwd })
  const file = join(cwd, 'world.yaml')
  const handWritten = '    default: true\n    v3:\n      notes: { count: 2, open: false }\n'
  const edited = readFileSync(file, 'utf8').replace('    v3:\n', handWritten)
  writeFileSync(file, `${edited}  - { id: private, owner: ben }\n`)
  const flags = ['--quiet', '--fixture', 'world.yaml', '--state', 'state.json']
  const first = await serve(flags, { cwd })
  expect((await v3(first, 'ada')('GET', 'systems/lab')).result.notes).toEqual({
    count: 2,
    open: false,
  })

  // Each change is tried until it succeeds. Those that shut others out come last.
  const names = CHANGES.map(({ name }) => name).filter((name) => name !== 'v3 cancelTransfer')
  const isLate = (name) =>
    Number(/Credential|System$|Owner|deleteFile/.test(name) && !/Default/.test(name))
  const revive = ['v3 undeleteSystem', 'v3 enableSystem', 'v3 createLink']
  for (const name of names.sort((a, b) => isLate(a) - isLate(b))) {
    let seed = 0
    while (!(await takeSteps(first, [[name, seed]])).has(name)) {
      expect(++seed, name).toBeLessThan(200)
      await takeSteps(
        first,
        revive.map((each) => [each, seed]),
      )
    }
  }

  // The shortest links must not expire between the two readings.
  await sleep(2000)
  const world = await (await first.fetch('/__mock/state')).json()
  const expected = await everyAnswer(first, world, world.users[1])
  first.child.kill('SIGKILL')
  await first.ended
  expectSameLines(await everyAnswer(await serve(flags, { cwd }), world, world.users[1]), expected)
})
