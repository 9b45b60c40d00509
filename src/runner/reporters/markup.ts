import { printable } from '../../base/terminal.js'

/** Text that is safe in HTML and XML, in an element or in an attribute. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
