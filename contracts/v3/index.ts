import { authentication } from './authentication.js'
import { enforcement } from './enforcement.js'
import { grants } from './grants.js'
import { inheritance } from './inheritance.js'
import type { V3Case } from './kit.js'
import { links } from './links.js'
import { searching } from './searching.js'
import { shares } from './shares.js'
import { surprises } from './surprises.js'
import { systems } from './systems.js'

/** Every contract case for v3, in the order in which they run. */
export const v3Cases: readonly V3Case[] = [
  ...authentication,
  ...grants,
  ...inheritance,
  ...shares,
  ...enforcement,
  ...searching,
  ...links,
  ...systems,
  ...surprises,
]
