import type { JSX } from 'preact'
import type { V3Client } from '../client/v3/index.js'
import type { Address } from '../model/address.js'
import { PATH_PERMISSIONS, type PathPermission, V3_PUBLIC } from '../model/rows.js'
import type { Member } from '../v3/view.js'
import type { Act } from './control.js'
import { type Question, useWhy } from './why.js'

interface Props {
  member: Member
  owner: string
  address: Address
  client: V3Client
  act: Act
  question: Question
}

export function permissionIn(value: unknown): PathPermission | null {
  return PATH_PERMISSIONS.find((name) => name === value) ?? null
}

export function MemberRow({ member, owner, address, client, act, question }: Props): JSX.Element {
  const { username, onSystem, here, above, effective } = member
  const { systems } = client
  const { system } = address
  const isOwner = username === owner
  const isSharedHere = here.grantors.length > 0
  const isEveryone = username === V3_PUBLIC
  const name = isEveryone ? 'everyone' : username

  function setRead(isOn: boolean): Promise<void> {
    return isOn
      ? systems.grant(system, username, ['READ'])
      : systems.revoke(system, username, ['READ'])
  }
  function setSystemShare(isOn: boolean): Promise<void> {
    if (isEveryone) return isOn ? systems.sharePublicly(system) : systems.unsharePublicly(system)
    return isOn ? systems.share(system, username) : systems.unshare(system, username)
  }
  function setShare(isOn: boolean): Promise<void> {
    if (isEveryone) return isOn ? client.sharePublicly(address) : client.unsharePublicly(address)
    return isOn ? client.share(address, username) : client.unshare(address, username)
  }
  async function revoke(): Promise<void> {
    if (here.permission) await client.revoke(address, username)
    if (isSharedHere) await setShare(false)
  }

  const checkbox = (
    what: string,
    isOn: boolean,
    set: (isOn: boolean) => Promise<void>,
  ): JSX.Element | false =>
    !isOwner && (
      <input
        type="checkbox"
        aria-label={`${name} ${what}`}
        checked={isOn}
        onChange={() =>
          act(`${isOn ? 'Took away' : 'Gave'} the ${what} for ${name}.`, () => set(!isOn))
        }
      />
    )

  const grantorNotes = (grantors: string[], note: string): JSX.Element[] =>
    grantors
      .filter((grantor) => grantor !== owner)
      .map((grantor) => (
        <small key={grantor}>
          {grantor} {note}
        </small>
      ))

  const [why, reasons] = useWhy(question, username)
  return (
    <>
      <tr>
        <th scope="row">
          {isEveryone ? <i>{name}</i> : name} {isOwner && <span class="badge">owner</span>}
          {member.isAdmin && <span class="badge">admin</span>}
          {onSystem.permissions.includes('MODIFY') && <span class="badge">can share</span>}
          {effective && !isEveryone && member.login !== 'works' && (
            <span class="badge">credential {member.login}</span>
          )}
        </th>
        <td class="bit">
          {!isEveryone &&
            checkbox('READ on the system', onSystem.permissions.includes('READ'), setRead)}
        </td>
        <td class="bit">
          {checkbox('share of the system', onSystem.grantors.length > 0, setSystemShare)}
          {grantorNotes(onSystem.grantors, 'alone can undo it')}
        </td>
        <td class={member.sees ? undefined : 'muted'}>{member.sees ? 'yes' : 'no'}</td>
        <td>
          {!isOwner && !isEveryone && (
            <select
              aria-label={`${name} grant`}
              value={here.permission ?? 'none'}
              onChange={({ currentTarget: { value } }) =>
                act(`Set ${name} to ${value}.`, () =>
                  client.setPermission(address, username, permissionIn(value)),
                )
              }
            >
              {['none', ...PATH_PERMISSIONS].map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
          )}
          {above.map(({ kind, subject }) => (
            <small key={kind + subject}>
              {kind === 'SHARE' ? 'shared' : kind} at {subject}
            </small>
          ))}
        </td>
        <td class="bit">
          {checkbox('share of the path', isSharedHere, setShare)}
          {grantorNotes(here.grantors, 'made it as an earlier owner')}
        </td>
        <td class={effective ? undefined : 'muted'}>{effective ?? 'NONE'}</td>
        <td class="end">
          {(here.permission || isSharedHere) && (
            <button
              type="button"
              class="quiet"
              aria-label={`Revoke ${name}`}
              onClick={() => act(`Revoked ${name}.`, revoke)}
            >
              Revoke
            </button>
          )}
          {why}
        </td>
      </tr>
      {reasons}
    </>
  )
}
