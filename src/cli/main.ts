#!/usr/bin/env node
import { run } from './program.js'
import { addServeCommand } from './serve/command.js'

// The other commands are built into a file of their own, which a server need not wait to have parsed.
if (process.argv[2] === 'serve') run(addServeCommand)
else void import('./commands.js')
