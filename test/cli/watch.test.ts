import fs, { writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watchFixture } from '../../src/adapters/node/watch.js'
import { parseFixture } from '../../src/index.js'
import { temporaryDirectory } from '../support/processes.js'

test('only a change of content reloads, even one from before the watch began', async () => {
  const watchFile = vi.spyOn(fs, 'watchFile').mockImplementation(() => undefined)
  syncBuiltinESMExports()
  onTestFinished(() => {
    watchFile.mockRestore()
    syncBuiltinESMExports()
  })
  const file = join(temporaryDirectory(), 'world.json')
  const world = (tenant) => ({ version: 1, tenant, users: [], systems: [] })
  const reloads = []
  const voice = { say: vi.fn(), warn: vi.fn() }
  const edited = JSON.stringify(world('edited'))
  writeFileSync(file, edited)
  watchFixture(
    file,
    parseFixture(world('first')),
    {
      replaceFixture: ({ tenant }) => reloads.push(tenant),
    },
    voice,
  )
  await expect.poll(() => reloads, { timeout: 5000 }).toEqual(['edited'])

  const onPoll = watchFile.mock.calls[0][2]
  for (const text of [edited, `// A comment\n${edited}`, '{', '{', edited]) {
    writeFileSync(file, text)
    await onPoll()
  }
  expect(reloads).toEqual(['edited'])
  expect(voice.warn.mock.calls.filter(([line]) => line.startsWith('error'))).toHaveLength(1)
  expect(voice.say).toHaveBeenLastCalledWith(expect.stringContaining('keeps its state'))

  writeFileSync(file, JSON.stringify(world('first')))
  await onPoll()
  expect(reloads).toEqual(['edited', 'first'])
})
