import { isRecord } from '../../base/values.js'

/** Explains a failed import of an optional peer, which Node reports as a bare look-up error. */
export function missingPeer(name: string, entryPoint: string): (error: unknown) => never {
  return (error) => {
    if (!isRecord(error) || error.code !== 'ERR_MODULE_NOT_FOUND') throw error
    const message = `tapis-pems-kit/${entryPoint} needs ${name}. Run: npm install --save-dev ${name}`
    throw new Error(message, { cause: error })
  }
}
