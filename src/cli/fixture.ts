import type { Command } from 'commander'
import { isMissing, loadWith } from '../adapters/node/files.js'
import { LIMITS } from '../base/limits.js'
import { printable, table } from '../base/terminal.js'
import { buildWorld } from '../fixtures/build-world.js'
import { BUNDLED, isFixtureName } from '../fixtures/bundled.js'
import { FixtureError } from '../fixtures/error.js'
import { formatFixture } from '../fixtures/format.js'
import { generateFixture } from '../fixtures/generate.js'
import { takeSnapshot } from '../fixtures/snapshot.js'
import type { Fixture } from '../fixtures/types.js'
import { TreeStore } from '../model/tree-store.js'
import type { World } from '../model/world.js'
import { complain, EXIT, examples, print, wholeNumber } from './shared.js'

export async function worldFrom(nameOrFile: string): Promise<World> {
  if (isFixtureName(nameOrFile)) return buildWorld(BUNDLED[nameOrFile].data)
  if (await isMissing(nameOrFile)) {
    throw new Error(
      `${nameOrFile} is neither a file nor a bundled fixture (${Object.keys(BUNDLED).join(', ')}).`,
    )
  }
  return loadWith(nameOrFile, buildWorld)
}

export function addFixtureCommand(program: Command): void {
  const command = program
    .command('fixture')
    .description('List, print, check and generate fixtures')
    .addHelpText(
      'after',
      examples(
        'tapis-pems fixture print team > world.json',
        'tapis-pems fixture check world.json',
        'tapis-pems fixture generate 10000 --seed 7 > large.json',
      ),
    )

  command
    .command('list')
    .description('List the bundled fixtures')
    .action(() =>
      print(table(Object.entries(BUNDLED).map(([name, { summary }]) => [name, summary]))),
    )

  command
    .command('print')
    .description('Print a fixture as the JSON of its snapshot')
    .argument('[name-or-file]', 'a bundled fixture, or a JSON or YAML file', 'default')
    .action(async (source: string) => printWorld(await worldFrom(source)))

  command
    .command('check')
    .description('Check fixtures, and exit with 1 if any is invalid')
    .argument('<name-or-file...>')
    .action(async (sources: string[]) => {
      for (const source of sources) await check(source)
    })

  command
    .command('generate')
    .description('Print a large random tree, the same for the same seed')
    .argument('<items>', 'how many', wholeNumber(0, LIMITS.items - 2))
    .option('--seed <number>', 'the seed', wholeNumber(0), 1)
    .action((items: number, { seed }: { seed: number }) =>
      printFixture(generateFixture({ items, seed })),
    )
}

export function printFixture(fixture: Fixture): void {
  printWorld(buildWorld(fixture))
}

function printWorld(world: World): void {
  for (const piece of formatFixture(takeSnapshot(new TreeStore(world)))) process.stdout.write(piece)
}

async function check(source: string): Promise<void> {
  try {
    const { users, systems, size } = await worldFrom(source)
    print(
      printable(
        `${source} is valid: users ${users.size}, systems ${systems.size}, items ${size.items}`,
      ),
    )
  } catch (error) {
    if (!(error instanceof FixtureError)) throw error
    complain(error.message)
    process.exitCode = EXIT.refused
  }
}
