import { succeeded } from '../../../contracts/case.js'
import type { Account } from '../../../contracts/v2/kit.js'
import { messageOf } from '../../base/values.js'
import { formatAddress } from '../../model/address.js'
import { PUBLIC, WORLD } from '../../model/grants.js'
import { joinPath, nameOf, parentOf } from '../../model/path.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, TimedOut } from '../connection/errors.js'
import type { RunSettings } from '../options.js'
import type { CaseChannel } from '../session/attempt.js'
import { checkSetupStep, directoriesIn, removeAndReadBack, treeName } from '../suite/helpers.js'
import type { Items, Workspace } from './workspace.js'

/** A directory of the run's own, with one below it for each tree that a case asks for. */
export function scratchWorkspace(
  settings: RunSettings,
  dir: string,
  name: string,
  cleaner: Account,
): Workspace {
  const scratch = joinPath(dir, name)
  let mayExist = false

  function itemsFor(owner: Account, { unique }: CaseChannel): Items {
    async function tree(...paths: string[]): Promise<string> {
      const top = treeName(unique())
      const root = joinPath(scratch, top)
      checkSetupStep(await owner.mkdir(scratch, top))
      // One level at a time: the service keeps a record only for the last level of a mkdir.
      for (const path of directoriesIn(paths)) {
        checkSetupStep(await owner.mkdir(parentOf(`${root}/${path}`), nameOf(path)))
      }
      for (const path of paths.filter((each) => !each.endsWith('/'))) {
        checkSetupStep(await owner.upload(parentOf(`${root}/${path}`), nameOf(path)))
      }
      return root
    }
    return {
      tree,
      file: async () => `${await tree('file.txt')}/file.txt`,
      directory: () => tree(),
      async nested() {
        const directory = await tree('file.txt')
        return { directory, file: `${directory}/file.txt` }
      },
    }
  }

  const address = formatAddress({ system: settings.system, path: scratch })
  const body = JSON.stringify({ action: 'mkdir', path: name })

  return {
    atRisk: `the directory ${address}`,
    preamble: [{ method: 'PUT', route: 'media', path: dir, contentType: 'application/json', body }],
    async open() {
      mayExist = true
      const answer = await cleaner.mkdir(dir, name)
      if (succeeded(answer)) return
      mayExist = answer.status >= 500 && answer.status !== 501
      const advice = [404, 405, 501].includes(answer.status)
        ? 'On a server with only the permission routes, use --existing-file and --existing-dir.'
        : 'The suite needs write access there.'
      throw new CouldNotRun(
        `${cleaner.name} cannot make a directory in ${dir} (${describeRefusal(answer)}). ${advice}`,
      )
    },
    lacks: () => undefined,
    itemsFor,
    async close() {
      if (!mayExist) return []
      try {
        await removeAndReadBack(
          settings,
          () => cleaner.remove(scratch),
          () => cleaner.browse(scratch),
        )
        return []
      } catch (error) {
        // What cannot be deleted should at least not stay shared.
        const holders = [
          settings.grantee.username,
          settings.stranger?.username ?? [],
          settings.allowPublic ? [PUBLIC, WORLD] : [],
        ]
        if (!(error instanceof TimedOut)) {
          await Promise.allSettled(
            holders.flat().map((holder) => cleaner.grant(scratch, holder, 'NONE', true)),
          )
        }
        return [`${address} could not be deleted (${messageOf(error)})`]
      }
    },
  }
}
