import { addCaptureCommand } from './capture.js'
import { addContractCommand } from './contract.js'
import { addExplainCommand } from './explain.js'
import { addFixtureCommand } from './fixture.js'
import { addPermissionCommands } from './permissions.js'
import { run } from './program.js'
import { addServeCommand } from './serve.js'
import { addTokenCommand } from './token.js'

run(
  addServeCommand,
  addPermissionCommands,
  addExplainCommand,
  addCaptureCommand,
  addTokenCommand,
  addContractCommand,
  addFixtureCommand,
)
