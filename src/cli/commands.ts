import { addCaptureCommand } from './capture/command.js'
import { addContractCommand } from './contract/command.js'
import { addExplainCommand } from './control/explain.js'
import { addTokenCommand } from './control/token.js'
import { addFixtureCommand } from './fixture/command.js'
import { addPermissionCommands } from './permissions/command.js'
import { run } from './program.js'
import { addServeCommand } from './serve/command.js'

run(
  addServeCommand,
  addPermissionCommands,
  addExplainCommand,
  addCaptureCommand,
  addTokenCommand,
  addContractCommand,
  addFixtureCommand,
)
