import { cpus } from 'node:os'
import { inProcess } from './in-process.js'
import { overHttp } from './over-http.js'
import { stateFile } from './state-file.js'

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`)
const [only] = process.argv.slice(2)
for (const [name, run] of Object.entries({
  http: overHttp,
  'in-process': inProcess,
  state: stateFile,
})) {
  if (!only || only === name) await run()
}
