import { type Command, Option } from 'commander'
import { withQuery } from '../../base/url.js'
import { bearerHeader } from '../../http/tokens.js'
import { namespaceOption, reach, urlOption } from '../shared/connect.js'

export interface ControlFlags {
  url: string
  namespace?: string
  controlToken?: string
}

/** A command that asks a running mock through its control routes. */
export function controlCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .addOption(urlOption())
    .addOption(namespaceOption())
    .addOption(
      new Option('--control-token <token>', 'if the mock was given one').env('TAPIS_CONTROL_TOKEN'),
    )
}

export async function askMock<T>(
  { url, namespace, controlToken }: ControlFlags,
  method: 'GET' | 'POST',
  route: string,
  query: Record<string, string>,
  isExpected: (result: unknown) => result is T,
): Promise<T> {
  // The mock would take it for the default one, which an unset shell variable should not reset.
  if (namespace === '') throw new Error('--namespace is empty. Leave it out for the default one.')
  const baseUrl = await reach(url)
  const { createTransport } = await import('../../client/transport.js')
  const transport = createTransport({ baseUrl, token: () => controlToken ?? '' }, bearerHeader)
  const target = withQuery(`/__mock/${route}`, { ...query, namespace })
  return transport.result({ method, target, needsToken: Boolean(controlToken) }, isExpected)
}
