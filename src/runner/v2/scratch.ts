import type { Account, Answer } from '../../../contracts/v2/kit.js'
import { messageOf } from '../../base/values.js'
import { formatAddress } from '../../client/address.js'
import { PUBLIC, WORLD } from '../../model/grants.js'
import { joinPath, nameOf, parentOf } from '../../model/path.js'
import type { Target } from '../options.js'
import { CouldNotRun } from '../report.js'
import { describeRefusal, succeeded } from './account.js'
import type { Items, Workspace } from './workspace.js'

/** A directory of the run's own, with one below it for each tree that a case asks for. */
export function scratchWorkspace(
  target: Target,
  dir: string,
  name: string,
  janitor: Account,
): Workspace {
  const scratch = joinPath(dir, name)
  let trees = 0
  let mayExist = false

  function itemsFor(owner: Account): Items {
    async function tree(...paths: string[]): Promise<string> {
      const top = `${name}/${++trees}`
      const directories = new Set(paths.map((path) => `${top}/${path}`.replace(/\/[^/]*$/, '')))
      const deepest = [...directories].filter(
        (one) => ![...directories].some((other) => other.startsWith(`${one}/`)),
      )
      // Made from `dir`, so that a failure's curl lines still work once the scratch is gone.
      for (const path of deepest.length > 0 ? deepest : [top]) made(await owner.mkdir(dir, path))
      const root = joinPath(dir, top)
      for (const path of paths.filter((each) => !each.endsWith('/'))) {
        made(await owner.upload(parentOf(`${root}/${path}`), nameOf(path)))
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

  /** Resolves to why the scratch directory is still there, if it is. */
  async function removeScratch(): Promise<string | undefined> {
    try {
      const answer = await janitor.remove(scratch)
      if (answer.status === 404 || (await janitor.browse(scratch)).status === 404) return undefined
      return succeeded(answer) ? 'it is still listed after its deletion' : describeRefusal(answer)
    } catch (error) {
      return messageOf(error)
    }
  }

  return {
    async open() {
      mayExist = true
      const answer = await janitor.mkdir(dir, name)
      if (succeeded(answer)) return
      mayExist = answer.status >= 500 && answer.status !== 501
      const advice = [404, 405, 501].includes(answer.status)
        ? 'On a server with only the permission routes, use --existing-file and --existing-dir.'
        : 'The suite needs write access there.'
      throw new CouldNotRun(
        `${janitor.name} cannot make a directory in ${dir} (${describeRefusal(answer)}). ${advice}`,
      )
    },
    lacks: () => undefined,
    itemsFor,
    afterCase: async () => {},
    async close() {
      // A second try, since one passing error should not leave a directory behind.
      const reason = mayExist && (await removeScratch()) && (await removeScratch())
      if (!reason) return []
      // What cannot be deleted should at least not stay shared.
      const holders = [
        target.grantee.username,
        target.stranger?.username ?? [],
        target.allowPublic ? [PUBLIC, WORLD] : [],
      ]
      await Promise.allSettled(
        holders.flat().map((holder) => janitor.grant(scratch, holder, 'NONE', true)),
      )
      return [
        `${formatAddress({ system: target.system, path: scratch })} could not be deleted (${reason})`,
      ]
    },
  }
}

function made(answer: Answer): void {
  if (!succeeded(answer))
    throw new CouldNotRun(`The case's items could not be made (${describeRefusal(answer)}).`)
}
