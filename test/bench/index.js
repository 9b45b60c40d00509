import { cpus } from 'node:os'
import { inProcess } from './in-process.js'
import { overHttp } from './over-http.js'

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`)
const [only] = process.argv.slice(2)
if (only !== 'in-process') await overHttp()
if (only !== 'http') await inProcess()
