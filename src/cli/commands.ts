import { addCaptureCommand } from './capture/command.js'
import { addContractCommand } from './contract/command.js'
import { addExplainCommand } from './control/explain.js'
import { addResetCommand } from './control/reset.js'
import { addTokenCommand } from './control/token.js'
import { addFixtureCommand } from './fixture/command.js'
import { addInitCommand } from './fixture/init.js'
import { addPermissionCommands } from './permissions/command.js'
import { run } from './program.js'
import { addServeCommand } from './serve/command.js'

run(
  addInitCommand,
  addServeCommand,
  addResetCommand,
  addPermissionCommands,
  addExplainCommand,
  addCaptureCommand,
  addTokenCommand,
  addContractCommand,
  addFixtureCommand,
)
