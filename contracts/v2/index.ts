import { authentication } from './authentication.js'
import { bugs } from './bugs.js'
import { differences } from './differences.js'
import { everyone } from './everyone.js'
import { fileDifferences } from './file-differences.js'
import { granting } from './granting.js'
import type { ContractCase } from './kit.js'
import { links } from './links.js'
import { listing } from './listing.js'
import { moving } from './moving.js'
import { ownership } from './ownership.js'
import { paths } from './paths.js'
import { permissions } from './permissions.js'
import { queries } from './queries.js'
import { reach } from './reach.js'
import { recursion } from './recursion.js'
import { refusals } from './refusals.js'
import { revoking } from './revoking.js'

/** Every contract case for v2, in the order in which they run. */
export const cases: readonly ContractCase[] = [
  ...authentication,
  ...listing,
  ...queries,
  ...links,
  ...permissions,
  ...granting,
  ...revoking,
  ...ownership,
  ...recursion,
  ...reach,
  ...refusals,
  ...paths,
  ...everyone,
  ...moving,
  ...differences,
  ...fileDifferences,
  ...bugs,
]
