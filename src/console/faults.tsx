import type { JSX } from 'preact'
import type { FaultRule } from '../mock/fault-rule.js'
import type { Fault } from '../mock/faults.js'
import { control, type PolledProps, useControl } from './control.js'

const SWITCHES: { label: string; hint: string; rule: FaultRule }[] = [
  { label: 'Slow', hint: 'Adds 1.5 seconds', rule: { delayMs: 1500 } },
  { label: 'Server error', hint: 'Every request gets 500', rule: { status: 500 } },
  { label: 'Expired token', hint: 'Every request gets 401', rule: { expiredToken: true } },
  { label: 'Dropped connection', hint: 'No answer at all', rule: { drop: true } },
  {
    label: 'Recursive 502',
    hint: 'v2: a recursive grant is applied, yet answers 502',
    rule: { preset: 'recursive-502', status: 502, applied: true },
  },
  {
    label: 'Access cache',
    hint: 'v3: access outlives a revoke by a minute',
    rule: { preset: 'access-cache' },
  },
]

function spell({ id: _id, ...rule }: FaultRule & { id?: number }): string {
  const pairs = Object.entries(rule).map(([key, value]) => `${key}: ${value}`)
  return pairs.sort().join(', ')
}

export function FaultPanel({ connection, tick, act }: PolledProps): JSX.Element {
  const { data: faults = [] } = useControl<Fault[]>(connection, 'faults', tick)
  const add = (rule: FaultRule): void =>
    act('The fault is on.', () =>
      control(connection, 'faults', { method: 'POST', body: JSON.stringify(rule) }),
    )
  const remove = ({ id }: Fault): void =>
    act('The fault is off.', () => control(connection, `faults/${id}`, { method: 'DELETE' }))
  const custom = faults.filter(
    (fault) => !SWITCHES.some(({ rule }) => spell(rule) === spell(fault)),
  )

  return (
    <section class="faults" aria-labelledby="faults">
      <h2 id="faults">Faults</h2>
      <div class="scroll">
        {SWITCHES.map(({ label, hint, rule }) => {
          const active = faults.find((fault) => spell(fault) === spell(rule))
          return (
            <label key={label}>
              <input
                type="checkbox"
                role="switch"
                aria-checked={!!active}
                checked={!!active}
                onChange={() => (active ? remove(active) : add(rule))}
              />
              <span>
                {label} <small>{hint}</small>
              </span>
            </label>
          )
        })}
        {custom.map((fault) => (
          <p key={fault.id}>
            <code>{spell(fault)}</code>
            <button type="button" class="quiet" onClick={() => remove(fault)}>
              Remove
            </button>
          </p>
        ))}
      </div>
    </section>
  )
}
