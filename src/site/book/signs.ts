/** What a reader would look a fault up by. */
export interface Sign {
  kind: 'trap' | 'leak' | 'error' | 'valgrind' | 'silent'
  /** The words that any program with this fault would print. A silent fault has none. */
  words: string
}

/** Reads the sign off a faulty program's output. `symptom` is the part that the fault causes. */
export function signOf(output: string, symptom: string): Sign {
  const trap = /\bHeapTrap: [^:\n]+/.exec(output)?.[0]
  if (trap) return { kind: 'trap', words: trap }

  const seen = /^Invalid (read|write|free)|(?<=blocks are )definitely lost/m.exec(output)?.[0]
  if (seen) return { kind: 'valgrind', words: seen }

  const leaks = output.split('\n\n').filter((report) => report.startsWith('leak: '))
  const leak = leaks.find((report) => report.includes(symptom))
  const error = /^Uncaught (.+)/m.exec(output)?.[1]
  if (error && !leak) {
    // Only the library's messages are the same in everyone's program.
    const words = /^RcError: .*?(\.(?= )|$)|^\w*Error(?=:)/.exec(error)?.[0] ?? ''
    const isStackOverflow = error.startsWith('RangeError: Maximum call stack')
    return { kind: 'error', words: isStackOverflow ? error : words.replace(/\d+\/\d+\./, '…') }
  }

  const cause = (leak ?? leaks[0])?.match(/^ {2}(?!(?:allocated|destroyed|moved out) at).+/m)?.[0]
  if (!cause) return { kind: 'silent', words: '' }
  return { kind: 'leak', words: general(cause.trim()) }
}

/** Blanks out what belongs to one program: lines, addresses, counts and paths through fields. */
function general(line: string): string {
  return line
    .replace(/0x[\da-f]+.*/, '…')
    .replace(/[\w.-]+\.ts:\d+/g, '…')
    .replace(/\b\d+\b/g, '…')
    .replace(/\ba (strong|weak) /, 'a … ')
    .replace(/ handle$/, ' handles')
}
