const kB = 1024
const MB = 1024 * kB

/** Every bound that the kit enforces. `docs/limits.md` says what happens at each. */
export const LIMITS = Object.freeze({
  bodyBytes: 64 * kB,
  uploadBytes: 32 * MB,
  contentBytes: 64 * MB,
  memoryBytes: 512 * MB,
  items: 200_000,
  rows: 200_000,
  rowUsernameLength: 60,
  systems: 50_000,
  links: 50_000,
  aclEntries: 1000,
  // A snapshot holds notes four levels down, and must stay within the limit on nesting.
  notesNesting: 24,
  zipEntries: 65_535,
  patternSteps: 10_000_000,
  roles: 10_000,
  historyEvents: 10_000,
  usernameLength: 32,
  pathLength: 4096,
  pathDepth: 128,
  nesting: 32,
  // Room for a snapshot that is at both the content limit, in base64, and the item limit.
  fixtureBytes: 112 * MB,
  fixtureValues: 3_000_000,
  yamlBytes: 1 * MB,
  yamlTokens: 200_000,
  yamlAliases: 100,
  namespaces: 1000,
  issuedTokens: 10_000,
  signInCodes: 1000,
  signInTextLength: 2048,
  transferTasks: 1000,
  faultRules: 100,
  faultDelayMs: 600_000,
  logEntries: 1000,
  logEntriesInNamespace: 200,
  logTextLength: 2048,
  contractResponseBytes: 4 * MB,
})

export function formatBytes(bytes: number): string {
  return bytes >= MB ? `${bytes / MB} MB` : `${bytes / kB} kB`
}
