import { type Bytes, concat, encodeText } from '../base/bytes.js'
import { FORM } from './body.js'
import { type Content, multipart } from './multipart.js'

// Reads whatever fetch takes as a body. Types are told by their members, never by `instanceof`: a
// simulated DOM replaces some of the global classes, and its own do not mix with the rest.

export function contentOf(body: BodyInit | AsyncIterable<Uint8Array> | null | undefined): Content {
  if (body === undefined || body === null) return fromBytes(new Uint8Array(0))
  if (typeof body !== 'object') return fromBytes(encodeText(body), 'text/plain;charset=UTF-8')
  if (ArrayBuffer.isView(body)) {
    return fromBytes(concat([new Uint8Array(body.buffer, body.byteOffset, body.byteLength)]))
  }
  // An ArrayBuffer
  if ('byteLength' in body) return contentOf(new Uint8Array(body))
  // A stream
  if ('getReader' in body || Symbol.asyncIterator in body) {
    return { read: (limit) => readStream(body, limit) }
  }
  // URLSearchParams
  if ('sort' in body) return fromBytes(encodeText(`${body}`), `${FORM};charset=UTF-8`)
  // FormData
  if ('append' in body) return fromForm([...body])
  // A Blob
  if ('size' in body) {
    return {
      type: body.type,
      read: async (limit) => (body.size > limit ? undefined : bytesOf(body)),
    }
  }
  return contentOf(String(body))
}

/** The body of a request or a response, and not a byte more than the limit where it streams. */
export async function readMessage(
  message: Request | Response,
  limit: number,
): Promise<Bytes | undefined> {
  if (Number(message.headers.get('content-length')) > limit) return undefined
  return contentIn(message).read(limit)
}

// whatwg-fetch keeps the body as it was given, and cannot turn every kind into bytes.
type Message = (Request | Response) & { _bodyInit?: BodyInit }

export function contentIn(message: Message): Content {
  if ('_bodyInit' in message) return contentOf(message._bodyInit)
  if (message.body !== undefined) return contentOf(message.body)
  // Firefox's requests have no stream.
  return {
    read: async (limit) => fromBytes(new Uint8Array(await message.arrayBuffer())).read(limit),
  }
}

function fromForm(entries: readonly [string, FormDataEntryValue][]): Content {
  return multipart(
    entries.map(([name, value]) =>
      typeof value === 'string'
        ? { name, content: fromBytes(encodeText(value)) }
        : { name, filename: value.name, content: contentOf(value) },
    ),
  )
}

function fromBytes(bytes: Bytes, type?: string): Content {
  return { type, read: async (limit) => (bytes.length > limit ? undefined : bytes) }
}

async function readStream(
  stream: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
  limit: number,
): Promise<Bytes | undefined> {
  const source = 'getReader' in stream ? stream.getReader() : stream[Symbol.asyncIterator]()
  const chunks: Uint8Array[] = []
  let length = 0
  for (;;) {
    const { done, value } = await ('read' in source ? source.read() : source.next())
    if (done) return concat(chunks)
    const chunk = typeof value === 'string' ? encodeText(value) : value
    length += chunk.length
    // Cancelling would close the connection before the sender could hear why.
    if (length > limit) return undefined
    chunks.push(chunk)
  }
}

async function bytesOf(blob: Blob): Promise<Bytes> {
  if (typeof blob.arrayBuffer === 'function') return new Uint8Array(await blob.arrayBuffer())
  // jsdom's Blob can be read in no other way.
  const reader = new FileReader()
  await new Promise((resolve) => {
    reader.onloadend = resolve
    reader.readAsArrayBuffer(blob)
  })
  if (reader.result === null || typeof reader.result === 'string') throw reader.error
  return new Uint8Array(reader.result)
}
