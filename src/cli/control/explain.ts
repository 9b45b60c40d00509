import type { Command } from 'commander'
import { printable, printableJson } from '../../base/terminal.js'
import { isRecord } from '../../base/values.js'
import type { Explanation } from '../../http/explanation.js'
import { apiOf, toAddress } from '../../model/address.js'
import { examples } from '../shared/options.js'
import { print } from '../shared/output.js'
import { askMock, type ControlFlags, controlCommand } from './ask-mock.js'

const isExplanation = (value: unknown): value is Explanation =>
  isRecord(value) && Array.isArray(value.reasons)

export function addExplainCommand(program: Command): void {
  controlCommand(program, 'explain', 'Say why a user can or cannot use an item of the running mock')
    .argument('<address>', 'agave://SYSTEM/PATH in v2, or tapis://SYSTEM/PATH in v3')
    .argument('<username>')
    .option('--json', 'print JSON, with the requests that would end the access')
    .addHelpText(
      'after',
      examples('tapis-pems explain tapis://api.tacc.cloud/nryan/directory rclemens'),
    )
    .action(async (address: string, username: string, flags: ControlFlags & { json?: boolean }) => {
      // Checked here, since a wrong address or name is wrong usage rather than a refusal.
      toAddress(address, apiOf(address))
      if (username === '') throw new Error('The username is empty.')
      const found = await askMock(flags, 'GET', 'explain', { address, username }, isExplanation)
      const can = (isAllowed: boolean): string => (isAllowed ? 'can' : 'cannot')
      const lines = [
        `${username} ${can(found.read)} read and ${can(found.write)} write ${address}`,
        ...found.reasons.map((reason) => `  ${reason}`),
      ]
      print(flags.json ? printableJson(found) : lines.map(printable).join('\n'))
    })
}
