import { run } from './program.js'
import { addServeCommand } from './serve/command.js'

run(addServeCommand)
