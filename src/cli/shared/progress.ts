import { printable } from '../../base/terminal.js'
import { complain } from './output.js'

/** A line at the foot of a terminal that says how far a long run is. Elsewhere it prints only waits. */
export class Progress {
  #status = ''
  #wait = ''
  #lastSaid = { reason: '', at: 0 }

  show(status: string): void {
    this.#status = status
    this.#wait = ''
    this.#draw()
  }

  wait(reason: string): void {
    if (process.stderr.isTTY) {
      this.#wait = reason
      this.#draw()
      return
    }
    // A log needs each kind of wait now and then, not each wait.
    const kind = reason.replace(/[\d.]/g, '')
    if (kind === this.#lastSaid.reason && Date.now() - this.#lastSaid.at < 30_000) return
    this.#lastSaid = { reason: kind, at: Date.now() }
    complain(reason)
  }

  /** Call it before anything else is printed. */
  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\u001b[K')
  }

  #draw(): void {
    if (!process.stderr.isTTY) return
    this.clear()
    process.stderr.write(
      printable(`${this.#status} ${this.#wait}`).slice(0, (process.stderr.columns || 80) - 1),
    )
  }
}
