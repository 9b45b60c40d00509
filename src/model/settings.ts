export const AUTHN_METHODS = [
  'PASSWORD',
  'PKI_KEYS',
  'ACCESS_KEY',
  'TOKEN',
  'TMS_KEYS',
  'CERT',
] as const

/** The kind of secret with which Tapis logs in to a system's host. */
export type AuthnMethod = (typeof AUTHN_METHODS)[number]

export const DEFAULT_AUTHN_METHOD: AuthnMethod = 'PASSWORD'

/** What a v3 system's answers show. Each has a default. */
export type SystemSettings = {
  /** Any text about the system. */
  description?: string
  /** Any JSON object. Portals keep a project's title here. */
  notes?: Record<string, unknown>
  /** Words that a search of systems can find. */
  tags?: string[]
  /** The name of the machine that holds the files. The mock never connects to it. */
  host?: string
  /** The SSH port of that machine. */
  port?: number
  /** The directory on that machine at which the system's paths start. */
  rootDir?: string
  /** The kind of credential that the host needs. */
  defaultAuthnMethod?: AuthnMethod
  /** The proxy and job settings, such as `canExec`, by their names in Tapis. */
  otherSettings?: Record<string, unknown>
}

/** What a system shows where it has no setting of its own. */
export const DEFAULT_SETTINGS = {
  description: null,
  notes: {},
  tags: [],
  host: 'storage.example',
  port: 22,
  rootDir: '/',
  defaultAuthnMethod: DEFAULT_AUTHN_METHOD,
}

/** The settings that the mock stores and shows, but does not act on, with their defaults. */
export const OTHER_SETTINGS = {
  bucketName: null,
  useProxy: false,
  proxyHost: null,
  proxyPort: -1,
  dtnSystemId: null,
  canExec: false,
  canRunBatch: false,
  enableCmdPrefix: false,
  mpiCmd: null,
  jobRuntimes: null,
  jobWorkingDir: null,
  jobEnvVariables: [],
  jobMaxJobs: 2 ** 31 - 1,
  jobMaxJobsPerUser: 2 ** 31 - 1,
  batchScheduler: null,
  batchLogicalQueues: [],
  batchDefaultLogicalQueue: null,
  batchSchedulerProfile: null,
  jobCapabilities: [],
  importRefId: null,
  allowChildren: false,
}
