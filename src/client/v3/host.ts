import type { Target } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import type { components } from '../../v3/generated.js'
import type { AclEntry, CommandOutcome, FileStat } from '../../v3/wire.js'
import { TapisError } from '../errors.js'
import type { CallOptions } from '../options.js'
import { hasText, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { onPath } from './input.js'

type Schemas = components['schemas']

interface Recursive extends CallOptions {
  recursive?: boolean
}

/** Commands on the storage host. One that fails there throws `TapisError`, though Tapis answers 200. */
export interface V3HostClient {
  stat(target: Target, options?: CallOptions): Promise<FileStat>
  /** @param mode As `chmod` takes it, such as `640` or `g+w`. */
  chmod(target: Target, mode: string, options?: Recursive): Promise<void>
  chown(target: Target, user: string, options?: Recursive): Promise<void>
  chgrp(target: Target, group: string, options?: Recursive): Promise<void>
  acl(target: Target, options?: CallOptions): Promise<AclEntry[]>
  /** @param entries As `setfacl -m` takes them, such as `d:u:jdoe:rwX,u:jdoe:rwX`. */
  addAcl(target: Target, entries: string, options?: Recursive): Promise<void>
  /** @param entries As `setfacl -x` takes them, such as `d:u:jdoe,u:jdoe`. */
  removeAcl(target: Target, entries: string, options?: Recursive): Promise<void>
  /** Removes all named and default entries, or with `defaultsOnly` just the latter. */
  clearAcl(target: Target, options?: Recursive & { defaultsOnly?: boolean }): Promise<void>
}

const isStat = hasText<FileStat>('absolutePath', 'perms')
const isAclEntry = hasText<AclEntry>('type', 'permissions')
const isOutcome = hasText<CommandOutcome>('command')

export function createV3HostClient(api: V3Api): V3HostClient {
  async function run(target: Target, json: Schemas['HostCommandRequest'], options?: Recursive) {
    const input = onPath(target, options)
    // The root needs a second slash here.
    if (input.params.path === ROOT) input.params.path = '//'
    const query = { recursive: options?.recursive || undefined }
    checkOutcome(await api.call('runHostCommand', { ...input, query, json }, isOutcome))
  }
  async function setfacl(target: Target, change: Schemas['AclRequest'], options?: Recursive) {
    const json = { ...change, recursionMethod: options?.recursive ? 'PHYSICAL' : 'NONE' } as const
    checkOutcome(await api.call('changeAcl', { ...onPath(target, options), json }, isOutcome))
  }
  return {
    stat: async (target, options) => api.call('getStat', onPath(target, options), isStat),
    chmod: (target, argument, options) => run(target, { operation: 'CHMOD', argument }, options),
    chown: (target, argument, options) => run(target, { operation: 'CHOWN', argument }, options),
    chgrp: (target, argument, options) => run(target, { operation: 'CHGRP', argument }, options),
    acl: async (target, options) => api.call('getAcl', onPath(target, options), listOf(isAclEntry)),
    addAcl: (target, aclString, options) =>
      setfacl(target, { operation: 'ADD', aclString }, options),
    removeAcl: (target, aclString, options) =>
      setfacl(target, { operation: 'REMOVE', aclString }, options),
    clearAcl: (target, options) =>
      setfacl(
        target,
        { operation: options?.defaultsOnly ? 'REMOVE_DEFAULT' : 'REMOVE_ALL' },
        options,
      ),
  }
}

function checkOutcome(outcome: CommandOutcome): void {
  const { command, exitCode, stdErr } = outcome
  if (exitCode === 0) return
  throw new TapisError(
    200,
    `${command} failed with exit code ${exitCode}: ${stdErr}`.trim(),
    outcome,
  )
}
