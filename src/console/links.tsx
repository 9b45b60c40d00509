import type { JSX } from 'preact'
import type { V3Client } from '../client/v3/index.js'
import { UNLIMITED_USES } from '../model/link.js'
import type { LinkView } from '../v3/view.js'
import type { Act } from './control.js'

interface Props {
  links: LinkView[]
  client: V3Client
  act: Act
}

/** The links with which anyone can download the selected item. */
export function Links({ links, client, act }: Props): JSX.Element | null {
  if (links.length === 0) return null
  return (
    <section class="links" aria-labelledby="links">
      <h3 id="links">Links that open it without a token</h3>
      <ul>
        {links.map((link) => (
          <li key={link.id}>
            <span>
              <code>{link.path}</code> by {link.owner}, {usesLeft(link)}, until{' '}
              {new Date(link.expiresAt).toLocaleString()}{' '}
              {!link.isAwake && <span class="badge">asleep</span>}
            </span>
            <button
              type="button"
              class="quiet"
              aria-label={`Delete the link by ${link.owner} to ${link.path}`}
              onClick={() => act('Deleted the link.', () => client.links.delete(link.id))}
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}

function usesLeft({ allowedUses, timesUsed }: LinkView): string {
  if (allowedUses === UNLIMITED_USES) return 'any number of uses'
  return `${allowedUses - timesUsed} of ${allowedUses} uses left`
}
