import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createMock, generateFixture } from 'tapis-pems-kit'
import { keepState } from '../../dist/src/adapters/node/state-file.js'
import { inTurns, millisecondsFor, report } from './measure.js'

export async function stateFile() {
  const directory = await mkdtemp(join(tmpdir(), 'bench-'))
  const [file, copy] = ['state.json', 'copy.json'].map((name) => join(directory, name))
  const kept = await keepState(
    createMock({ fixture: generateFixture({ items: 10_000 }) }),
    file,
    console.error,
  )
  const bytes = await readFile(file)
  const grant = async (count) => {
    const { ok } = await kept.fetch('/files/v2/pems/nryan', {
      method: 'POST',
      headers: { Authorization: 'Bearer nryan-token' },
      body: new URLSearchParams({ username: 'newcomer', permission: count % 2 ? 'READ' : 'ALL' }),
    })
    if (!ok) throw new Error('The grant failed')
  }
  const actions = [
    grant,
    () => writeFile(copy, bytes, { flush: true }),
    () => writeFile(copy, bytes),
  ]
  const [ours, ...plain] = await inTurns(
    21,
    actions.map((action) => async () => (await millisecondsFor(20, action)) / 20),
  )
  for (const [index, kind] of ['flushed', 'unflushed'].entries()) {
    report(
      `a saved grant, against a plain ${kind} write`,
      ours / plain[index],
      ['<=', 3],
      `${ours.toFixed(1)} and ${plain[index].toFixed(1)} ms`,
    )
  }
  await rm(directory, { recursive: true })
}
