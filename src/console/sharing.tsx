import type { JSX } from 'preact'
import { createV3Client } from '../client/v3/index.js'
import { formatAddress } from '../model/address.js'
import { PATH_PERMISSIONS } from '../model/rows.js'
import type { Sharing } from '../v3/view.js'
import { AccessFrame } from './access-frame.js'
import { type AccessProps, useControl } from './control.js'
import { Links } from './links.js'
import { MemberRow, permissionIn } from './member-row.js'

export function SharingPanel({
  connection,
  revision,
  address,
  clientOptions,
  act,
}: AccessProps): JSX.Element {
  const client = createV3Client(clientOptions)
  const route = `console/access/v3?${new URLSearchParams({ ...address })}`
  const { data: sharing, error } = useControl<Sharing>(connection, route, revision)

  const question = { connection, revision, address: formatAddress(address, 'v3') }

  function submit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    const username = String(form.get('username'))
    const permission = permissionIn(form.get('permission'))
    act(`Set ${username} to ${permission}.`, () =>
      client.setPermission(address, username, permission),
    )
  }

  const heading = (
    <>
      <code>{question.address}</code>{' '}
      {sharing?.isDynamic && <span class="badge">dynamic system</span>}{' '}
      {sharing?.isEnabled === false && <span class="badge">disabled</span>}{' '}
      {sharing?.isDeleted && <span class="badge">deleted</span>}
    </>
  )
  return (
    <AccessFrame heading={heading} isGone={error !== undefined}>
      <div class="scroll" hidden={!sharing}>
        <table class="sharing">
          <thead>
            <tr>
              <td />
              <th colSpan={3} scope="colgroup">
                The system
              </th>
              <th colSpan={4} scope="colgroup">
                This path
              </th>
            </tr>
            <tr>
              <th>User</th>
              <th class="bit">Read</th>
              <th class="bit">Shared</th>
              <th>Sees it</th>
              <th>Grant</th>
              <th class="bit">Shared</th>
              <th>Effective</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {sharing?.members.map((member) => (
              <MemberRow
                key={member.username}
                {...{ member, address, client, act, question }}
                owner={sharing.owner}
              />
            ))}
          </tbody>
        </table>
      </div>
      <form onSubmit={submit} hidden={!sharing}>
        <input name="username" aria-label="Username" placeholder="Any name" size={17} required />
        <select name="permission" aria-label="Permission">
          {PATH_PERMISSIONS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button type="submit" class="primary">
          Grant
        </button>
      </form>
      <Links links={sharing?.links ?? []} client={client} act={act} />
    </AccessFrame>
  )
}
