// A program as the fragment of an address: `v1.`, then its gzipped text in base64url.
// A fragment is never sent to the server, and gzip ends in a checksum and a length, so a link that
// was cut or changed is refused and not read as another program.
import { gzipSync } from 'fflate'

const VERSION = 1
export const MAX_PROGRAM_BYTES = 100_000
const LIMIT = `${MAX_PROGRAM_BYTES / 1000} KB`

/** Its message is for the reader. */
export class LinkError extends Error {
  override readonly name = 'LinkError'
}

export function toFragment(source: string): string {
  const bytes = new TextEncoder().encode(source)
  if (bytes.length > MAX_PROGRAM_BYTES) {
    throw new LinkError(`This program is too long for a link, which holds up to ${LIMIT} of code.`)
  }
  // Without the time in the header, one program always has one link.
  const packed = gzipSync(bytes, { level: 9, mtime: 0 })
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''))
  return `v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** Gives undefined for a fragment that is not meant as a program, such as a heading's anchor. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  const [, version, text = ''] = /^v(\d+)(?:\.(.*))?$/s.exec(fragment) ?? []
  if (version === undefined) return undefined
  if (Number(version) > VERSION) {
    throw new LinkError(
      'This link was made by a newer edition of the book. Reload the page, and if that does not help, ask the sender for the code itself.',
    )
  }
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    return await unpack(packed)
  } catch (cause) {
    if (cause instanceof LinkError) throw cause
    throw new LinkError(
      'This link is cut short or damaged, so its program cannot be read. Check that all of it was copied, or ask for it again.',
      { cause },
    )
  }
}

/** The platform's gunzip, because fflate's does not check the checksum. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = inPieces(packed).pipeThrough(new DecompressionStream('gzip')).getReader()
  const pieces: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length
    if (size > MAX_PROGRAM_BYTES) {
      await reader.cancel()
      throw new LinkError(`This link unpacks to more than ${LIMIT} of code, so it was not opened.`)
    }
    pieces.push(read.value)
  }
  return new TextDecoder('utf-8', { fatal: true }).decode(await new Blob(pieces).arrayBuffer())
}

/** A browser inflates a whole piece at once, and each byte can become a thousand. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  const PIECE = 1024
  let start = 0
  return new ReadableStream({
    pull(controller): void {
      if (start >= bytes.length) return controller.close()
      controller.enqueue(bytes.subarray(start, start + PIECE))
      start += PIECE
    },
  })
}
