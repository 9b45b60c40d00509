import { randomBytes } from 'node:crypto'
import {
  type Account,
  type ContractCase,
  type ContractProfile,
  type Kit,
  type Need,
  Skip,
  Violation,
} from '../../contracts/v2/kit.js'
import { expectLinks } from '../../contracts/v2/links.js'
import { messageOf } from '../base/values.js'
import { PUBLIC, WILDCARD, WORLD } from '../model/grants.js'
import { send, until } from './connection.js'
import type { Credentials, Target } from './options.js'
import type { CaseResult } from './report.js'
import { loadSpecCheck, type SpecCheck } from './spec.js'
import { redact, type Sender, Transcript } from './transcript.js'
import { createAccount, succeeded } from './v2/account.js'
import { existingWorkspace } from './v2/existing.js'
import { preflight } from './v2/preflight.js'
import { scratchWorkspace } from './v2/scratch.js'
import type { Workspace } from './v2/workspace.js'

/** A case that may also start its transcript afresh. */
export interface RunnableCase extends Omit<ContractCase, 'run'> {
  run(kit: Kit, transcript: Transcript): Promise<void>
}

interface Findings {
  enveloped: boolean
  profile: ContractProfile
  checkSpec: SpecCheck
}

/** One run against one server: `open`, then `run` for each case, and always `close`. */
export class Session {
  readonly #id = randomBytes(4).toString('hex')
  readonly #workspace: Workspace
  #findings: Findings | undefined

  constructor(readonly target: Target) {
    // Clean-up goes on after the run has been told to stop.
    const janitor = plainAccount({ ...target, signal: undefined }, target.owner)
    this.#workspace = target.dir
      ? scratchWorkspace(target, target.dir, `pems-contract-${this.#id}`, janitor)
      : existingWorkspace(target, janitor, (name) => this.#isMadeUp(name))
  }

  get profile(): ContractProfile | undefined {
    return this.#findings?.profile
  }

  async open(): Promise<void> {
    const { target } = this
    const others = [target.grantee, target.stranger ?? []]
      .flat()
      .map((each) => plainAccount(target, each))
    const enveloped = await preflight(target, plainAccount(target, target.owner), others)
    const detected = enveloped ? 'service' : 'guide'
    const profile = !target.profile || target.profile === 'auto' ? detected : target.profile
    this.#findings = { enveloped, profile, checkSpec: await loadSpecCheck() }
    await this.#workspace.open()
  }

  async run(runnable: RunnableCase): Promise<CaseResult> {
    const { id, title, level, source, difference } = runnable
    const started = performance.now()
    const transcript = new Transcript(this.target)
    const verdict = await this.#attempt(runnable, transcript).then(
      () => ({ status: 'passed' as const }),
      (error: unknown) => {
        if (error instanceof Violation)
          return { status: 'failed' as const, failure: transcript.explain(error) }
        const status = error instanceof Skip ? ('skipped' as const) : ('error' as const)
        return { status, reason: redact(this.target, messageOf(error)) }
      },
    )
    if (verdict.status !== 'skipped') await this.#workspace.afterCase()
    return {
      id,
      title,
      level,
      source,
      difference,
      ...verdict,
      durationMs: Math.round(performance.now() - started),
    }
  }

  async close(): Promise<string[]> {
    return (await this.#workspace.close()).map((leftover) => redact(this.target, leftover))
  }

  async #attempt(runnable: RunnableCase, transcript: Transcript): Promise<void> {
    if (!this.#findings) throw new Error('The preflight has not passed.')
    const { profile, needs = [] } = runnable
    if (profile && profile !== this.#findings.profile)
      throw new Skip(`applies to the ${profile} profile`)
    const lack = needs.map((need) => this.#lacks(need)).find(Boolean)
    if (lack) throw new Skip(lack)
    await runnable.run(this.#kit(this.#findings, transcript), transcript)
  }

  #lacks(need: Need): string | undefined {
    if (need === 'stranger' && !this.target.stranger)
      return 'needs a third account: --stranger and TAPIS_STRANGER_TOKEN'
    if (need === 'public' && !this.target.allowPublic)
      return 'gives access to everyone, so it needs --allow-public'
    return this.#workspace.lacks(need)
  }

  #isMadeUp(username: string): boolean {
    return username.startsWith(`pems-${this.#id}-`)
  }

  #kit({ enveloped, profile, checkSpec }: Findings, transcript: Transcript): Kit {
    const { target } = this
    const account = (sender: Sender): Account =>
      createAccount(target, sender.name, async (request) => {
        const answer = await send(target, sender.token, request)
        transcript.add(sender, answer)
        checkSpec(answer, enveloped)
        if (request.route === 'pems' && succeeded(answer)) expectLinks(target.system, answer)
        return answer
      })
    const real = ({ username, token }: Credentials, role: string): Account =>
      account({ name: username, token, variable: `TAPIS_${role}_TOKEN` })
    const owner = real(target.owner, 'OWNER')
    const accounts = [target.grantee.username, target.stranger?.username, PUBLIC, WORLD]
    return {
      profile,
      enveloped,
      system: target.system,
      owner,
      grantee: real(target.grantee, 'GRANTEE'),
      get stranger() {
        if (!target.stranger) throw new Error("The case must list 'stranger' among its needs.")
        return real(target.stranger, 'STRANGER')
      },
      anonymous: account({ name: 'nobody' }),
      impostor: account({ name: 'an impostor', token: 'made-up-credentials' }),
      nobody: (label) => `pems-${this.#id}-${label}`,
      controls: (name) =>
        this.#isMadeUp(name) || accounts.includes(name) || (name === WILDCARD && !!target.dir),
      until: (ask, test) => until(target, ask, test),
      ...this.#workspace.itemsFor(owner),
    }
  }
}

function plainAccount(target: Target, { username, token }: Credentials): Account {
  return createAccount(target, username, (request) => send(target, token, request))
}
