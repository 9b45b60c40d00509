import type { Command } from 'commander'
import { printable } from '../../base/terminal.js'
import { checkedSegment } from '../../client/input.js'
import { hasText } from '../../client/shapes.js'
import { examples } from '../shared/options.js'
import { print } from '../shared/output.js'
import { askMock, type ControlFlags, controlCommand } from './ask-mock.js'

export function addTokenCommand(program: Command): void {
  controlCommand(program, 'token', 'Print a v3 JWT that the running mock accepts')
    .argument('<username>')
    .addHelpText(
      'after',
      examples(
        'curl -H "X-Tapis-Token: $(tapis-pems token nryan)" http://127.0.0.1:4020/v3/systems',
      ),
    )
    .action(async (username: string, flags: ControlFlags) => {
      const { token } = await askMock(
        flags,
        'POST',
        `tokens/${encodeURIComponent(checkedSegment(username))}`,
        {},
        hasText<{ token: string }>('token'),
      )
      print(printable(token))
    })
}
