import type { Command } from 'commander'
import { isRecord } from '../../base/values.js'
import { examples } from '../shared/options.js'
import { print } from '../shared/output.js'
import { askMock, type ControlFlags, controlCommand } from './ask-mock.js'

export function addResetCommand(program: Command): void {
  controlCommand(program, 'reset', 'Put the running mock back to its fixture')
    .addHelpText('after', examples('tapis-pems reset', 'tapis-pems reset --namespace worker1'))
    .action(async (flags: ControlFlags) => {
      await askMock(flags, 'POST', 'reset', {}, isRecord)
      print('The mock is back to its fixture.')
    })
}
