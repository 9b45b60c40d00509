import { make } from 'multipasta'
import { type Bytes, concat, encodeText, randomHex } from '../base/bytes.js'
import { Refusal } from '../base/refusal.js'

export const MULTIPART = 'multipart/form-data'

/** A body that has not been read yet. */
export interface Content {
  /** The Content-Type that fetch would give it. */
  type?: string
  /** The bytes, or nothing as soon as they are known to pass the limit. */
  read(limit: number): Promise<Bytes | undefined>
}

export interface Part<Body = Bytes> {
  name: string
  filename?: string
  content: Body
}

export function multipart(parts: readonly Part<Content>[]): Content {
  const boundary = `tapis-pems-${randomHex(16)}`

  return {
    type: `${MULTIPART}; boundary=${boundary}`,
    async read(limit) {
      const chunks: Bytes[] = []
      let room = limit
      for (const part of parts) {
        const head = `--${boundary}\r\n${headersOf(part)}\r\n\r\n`
        const bytes = await part.content.read(room)
        if (!bytes) return undefined
        room -= bytes.length
        chunks.push(encodeText(head), bytes, encodeText('\r\n'))
      }
      const whole = concat([...chunks, encodeText(`--${boundary}--\r\n`)])
      return whole.length > limit ? undefined : whole
    },
  }
}

function headersOf({ name, filename, content }: Part<Content>): string {
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
  const disposition = `Content-Disposition: form-data; name=${quoted(name)}`
  if (filename === undefined) return disposition
  const type = content.type || 'application/octet-stream'
  return `${disposition}; filename=${quoted(filename)}\r\nContent-Type: ${type}`
}

export function parseMultipart(contentType: string, bytes: Bytes): Part[] {
  const parts: Part[] = []
  let isWhole = false
  let isBroken = false
  try {
    const parser = make({
      headers: { 'content-type': contentType },
      // Every part stays bytes, since some clients send a file with no filename.
      isFile: () => true,
      onField: () => {},
      onFile({ name, filename, headers }) {
        const chunks: Uint8Array[] = []
        const sent = filenameIn(String(headers['content-disposition'])) ?? filename
        return (chunk) => {
          if (chunk) chunks.push(chunk)
          else parts.push({ name, filename: sent, content: concat(chunks) })
        }
      },
      onError() {
        isBroken = true
      },
      onDone() {
        isWhole = true
      },
    })
    parser.write(bytes)
    parser.end()
  } catch {
    isBroken = true
  }
  if (isWhole && !isBroken) return parts
  throw new Refusal(400, 'The multipart body is malformed, or its boundary does not match.')
}

/** A name as browsers spell it. The library would take a backslash for an escape, and drop it. */
function filenameIn(disposition: string): string | undefined {
  if (/filename\*=/i.test(disposition)) return undefined
  const name = /; *filename="([^"]*)" *(;|$)/i.exec(disposition)?.[1]
  return name?.replace(/%(22|0D|0A)/g, decodeURIComponent)
}
