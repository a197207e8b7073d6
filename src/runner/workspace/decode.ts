/** Gives the same text, with `\n` for line ends, however an editor or a shell saved it. */
export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second, third] = bytes
  // The mark holds even if another tool has since added a comment in its own code page.
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  // With no byte-order mark, UTF-16 shows in the zero half of an ASCII first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return 'utf-8'
  } catch {
    // The file does not say which code page. This one takes any byte, and all agree on ASCII.
    return 'windows-1252'
  }
}
