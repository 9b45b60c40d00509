import { printable } from './terminal.js'

/** Text that is safe in HTML and XML, in an element or in an attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
