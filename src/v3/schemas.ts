import * as z from 'zod/mini'
import { isTooDeep } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import type { Refusal } from '../base/refusal.js'
import { isRecord, isWellFormed, quote } from '../base/values.js'
import { AUTHN_METHODS } from '../model/settings.js'
import { V3Refusal } from './answers.js'

// The bodies that the service checks against a JSON Schema.

const text = (min: number, max: number) =>
  z
    .string()
    .check(z.minLength(min), z.maxLength(max), z.refine(isWellFormed, 'holds a broken character'))
const username = text(1, LIMITS.rowUsernameLength)
const directory = text(1, LIMITS.pathLength)
// Not `z.record`, which would drop a key named `__proto__`.
const object = z.custom<Record<string, unknown>>(isRecord, 'must be an object')
const objects = z.array(object)

export const linkBody = z.partial(
  z.strictObject({
    allowedUses: z.int32().check(z.gte(-1)),
    validSeconds: z.int32().check(z.gte(1)),
  }),
)

export const credentialBody = z.partial(
  z.strictObject({
    loginUser: username,
    password: z.string(),
    privateKey: z.string(),
    publicKey: z.string(),
    accessKey: z.string(),
    accessSecret: z.string(),
    accessToken: z.string(),
    refreshToken: z.string(),
    certificate: z.string(),
  }),
)

export const transferElement = z.strictObject({
  sourceURI: z.string(),
  destinationURI: z.string(),
  optional: z.nullish(z.boolean()),
  tag: z.nullish(z.string()),
  transferType: z.nullish(z.enum(['TRANSFER', 'SERVICE_MOVE_DIRECTORY_CONTENTS'])),
  srcSharedCtx: z.nullish(z.string()),
  destSharedCtx: z.nullish(z.string()),
})

export const transferBody = z.strictObject({
  tag: z.nullish(z.string()),
  elements: z.nullish(z.array(transferElement)),
})

export const systemPatchBody = z.partial(
  z.strictObject({
    description: z.string(),
    host: text(1, 256),
    effectiveUserId: username.check(z.refine((name) => name.trim() !== '', 'is blank')),
    defaultAuthnMethod: z.enum(AUTHN_METHODS),
    port: z.int32(),
    tags: z.array(text(1, 128)),
    notes: object,
    allowChildren: z.boolean(),
    useProxy: z.boolean(),
    proxyHost: text(0, 256),
    proxyPort: z.int32(),
    dtnSystemId: text(0, 80),
    canRunBatch: z.boolean(),
    enableCmdPrefix: z.boolean(),
    mpiCmd: z.string(),
    jobRuntimes: objects.check(z.minLength(1)),
    jobWorkingDir: directory,
    jobEnvVariables: objects,
    jobMaxJobs: z.int32(),
    jobMaxJobsPerUser: z.int32(),
    batchScheduler: z.enum(['SLURM', 'CONDOR', 'PBS', 'SGE', 'UGE', 'TORQUE']),
    batchLogicalQueues: objects,
    batchDefaultLogicalQueue: z.string(),
    batchSchedulerProfile: z.string(),
    jobCapabilities: objects,
    importRefId: z.string(),
  }),
)

/** The fields in which a PATCH takes `null`, which counts as leaving them out. */
export const NULLABLE_IN_PATCH = ['proxyHost', 'jobRuntimes', 'batchSchedulerProfile']

/** The same for a whole system, in a POST or a PUT. */
export const NULLABLE_IN_SYSTEM = [
  ...NULLABLE_IN_PATCH,
  'id',
  'parentId',
  'description',
  'authnCredential',
  'bucketName',
  'rootDir',
  'dtnSystemId',
  'mpiCmd',
  'jobWorkingDir',
  'jobEnvVariables',
  'batchScheduler',
  'batchDefaultLogicalQueue',
  'importRefId',
]

/** A whole system. It may be what a look-up gave, so it takes the fields that only a look-up sets. */
export const systemBody = z.partial(
  z.extend(systemPatchBody, {
    id: text(1, 80),
    systemType: z.enum(['LINUX', 'S3', 'IRODS', 'GLOBUS']),
    canExec: z.boolean(),
    owner: username,
    enabled: z.boolean(),
    rootDir: text(0, LIMITS.pathLength),
    bucketName: z.string(),
    authnCredential: credentialBody,

    isPublic: z.boolean(),
    sharedWithUsers: z.array(z.string()),
    parentId: z.string(),
    deleted: z.boolean(),
    isDynamicEffectiveUser: z.boolean(),
    tenant: z.string(),
    uuid: z.string(),
    created: z.string(),
    updated: z.string(),
  }),
)

/** A missing `id` fails the schema too, but a null one only a later check. */
export const newSystemBody = z.required(systemBody, {
  systemType: true,
  host: true,
  defaultAuthnMethod: true,
  canExec: true,
})

export function schemaViolation(cause: string): Refusal {
  return new V3Refusal(400, `TAPIS_JSON_VALIDATION_ERROR ${cause}`)
}

/** A refusal names the field, and never repeats its value, which may be a secret. */
export function checked<Schema extends z.ZodMiniType>(
  schema: Schema,
  body: unknown,
  refuse = schemaViolation,
): z.output<Schema> {
  if (body === undefined) throw refuse('The body is empty.')
  if (isTooDeep(body, LIMITS.notesNesting + 1)) {
    throw refuse(`A field is nested deeper than the limit of ${LIMITS.notesNesting} levels.`)
  }
  const result = z.safeParse(schema, body)
  if (result.success) return result.data
  const [issue] = result.error.issues
  const field = issue?.path.length ? quote(issue.path.join('.')) : 'The body'
  throw refuse(`${field} ${issue ? problemOf(issue) : 'is not valid'}.`)
}

function problemOf(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'unrecognized_keys':
      return `may not have the field ${quote(issue.keys[0])}`
    case 'invalid_type':
      return issue.expected === 'nonoptional' ? 'is required' : `must be given as ${issue.expected}`
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`
    case 'too_small':
      return `is below its minimum of ${issue.minimum}`
    case 'too_big':
      return `is above its maximum of ${issue.maximum}`
    default:
      return issue.message
  }
}
