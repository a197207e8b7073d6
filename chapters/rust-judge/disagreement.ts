// Runs a short script on the reader's file, and words the first line on which it parts from Rust.
import { type Output, parseLine } from './operations.ts'
import { programOf } from './program.ts'
import { rustc } from './recorded.ts'
import type { ShortScript } from './short-recording.ts'
import { runTwin, type Subject } from './twin.ts'
import { PANIC } from './value.ts'

/** The judge's shorthand, and the words for it. */
const WORDS: [RegExp, string][] = [
  [/^at (\S+)$/, 'the call begins at $1'],
  [/^destroy (#\d+) \[(\d+) live\]$/, 'destroy runs on $1 (blocks on the heap: $2)'],
  [/^(destroy|clone) (#\d+)$/, '$1 runs on $2'],
  [/^holds (#\d+)=(\S+)$/, 'it holds a handle to $1, at $2'],
  [/^~(\S+) gives none$/, 'a weak handle at $1 does not upgrade'],
  [/^~(\S+) gives (#\d+)=(\S+)$/, 'a weak handle at $1 upgrades to $2, at $3'],
  [/^kept$/, 'destroy keeps that handle'],
  [/^copy (#\d+)$/, 'the copy is $1'],
  [/^(\w+) panics$/, 'the $1 throws'],
  [/^caught$/, 'the program catches that error'],
  [/^(?:edit|set|replace) (#\d+)$/, 'the guard leads to $1'],
  [/^got (#\d+)$/, '$1 comes out'],
  [/^refused$/, 'the call gives no value and no guard'],
  [/^(true|false)$/, 'the answer is $1'],
  [/^(#\d+)=(\S+)$/, 'leads to $1, at $2'],
  [/^(?:~|\?=)(\S+)$/, 'is at $1'],
]

export function agrees(subject: Subject, script: ShortScript): boolean {
  const goesOn = (output: Output): boolean => endsAlike(output, script.output)
  return goesOn(runTwin(subject, script, { goesOn }))
}

/** How a replay follows the program. */
interface Audience {
  /** Is kept filled with the program's handles, by name. */
  vars: Record<string, unknown>
  /** Is given each step's code, just before the step. */
  announce(code: string): void
}

/** Runs the script again, as far as the disagreement. Then it throws. */
export function showDisagreement(
  subject: Subject,
  script: ShortScript,
  { vars, announce }: Audience = { vars: {}, announce() {} },
): never {
  const program = programOf(script.steps, script.output)
  let thrown: { error: unknown; said: string[] } | undefined

  const output = runTwin(subject, script, {
    heap: { sourceLines: true, drawnAlone: true },
    goesOn(output, handles) {
      if (!endsAlike(output, script.output)) return false
      const { shown = [] } = program[output.length - 1] ?? {}
      const { code } = program[output.length]!
      for (const name in vars) delete vars[name]
      for (const [index, name] of shown.entries()) vars[name] = handles[index]
      if (code) announce(code)
      return true
    },
    threw: (error, said) => (thrown = { error: unexpected(error), said }),
  })

  const statements = program.slice(0, output.length).flatMap(({ code }) => code || [])
  const rusts = script.output.slice(0, output.length)
  const yours = thrown
    ? [...thrown.said.map(inWords), ...errorInWords(thrown.error)]
    : lastInWords(script, output)
  const error = new Error(
    [
      endsAlike(output, script.output)
        ? 'Your MyRc parted from std::rc on this program, but not when it ran again.\n' +
          'Does your file keep something from one call to the next?\n'
        : 'Your MyRc and std::rc part ways at the last step of this program.\n',
      ...indented(statements.join('\n').split('\n')),
      `\nIn that step, std::rc (recorded with ${rustc.replace(/ \(.*/, '')}):`,
      ...indented(lastInWords(script, rusts)),
      '\nYours:',
      ...indented(yours),
      '\nValues are numbered as they are made. Counts are strongCount/weakCount.',
    ].join('\n'),
  )
  // The stack of an error from the reader's code is what leads to their line.
  const frames =
    thrown?.error instanceof Error && thrown.error.stack?.match(/^(\s+at |\S*@).*/gm)
  if (frames) error.stack = [String(error), ...frames].join('\n')
  throw error
}

function endsAlike(ours: Output, rusts: Output): boolean {
  return ours.at(-1) === rusts[ours.length - 1]
}

/** A fault that strikes while the script's own panic unwinds comes wrapped up with that. */
function unexpected(thrown: unknown): unknown {
  const { error, suppressed } = Object(thrown) as Record<string, unknown>
  if (suppressed === PANIC) return error
  return error === PANIC ? suppressed : thrown
}

function lastInWords({ steps }: ShortScript, output: Output): string[] {
  const { said, handles, live } = parseLine(output.at(-1)!)
  const { shown } = programOf(steps, output).at(-1)!
  return [
    ...said.map(inWords),
    ...handles.map((handle, index) => `afterwards, ${shown[index]} ${inWords(handle)}`),
    `afterwards, blocks on the heap: ${live}`,
  ]
}

/** A trap also names lines of the judge's own files, which would tell the reader nothing. */
function errorInWords(error: unknown): string[] {
  const lines = `then an error: ${String(error)}`.split('\n')
  return lines.filter((line) => !/^ .* (machine|value|twin)\.ts:\d+$/.test(line))
}

function inWords(text: string): string {
  const [pattern, words] = WORDS.find(([pattern]) => pattern.test(text)) ?? []
  return pattern && words ? text.replace(pattern, words) : text
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`)
}
