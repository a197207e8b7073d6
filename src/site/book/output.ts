import { Console } from 'node:console'
import { sep } from 'node:path'
import { Writable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { withoutStackFrames } from '../../runner/engine/stack-frames.ts'
import { inOrderThrown } from '../../runner/engine/suppressed.ts'

/** A console that keeps what is printed, to either stream, in order. */
export function recordingConsole(): { console: Console; text(): string } {
  let text = ''
  const stdout = new Writable({
    decodeStrings: false,
    write(chunk: string, _encoding, done): void {
      text += chunk
      done()
    },
  })
  return { console: new Console({ stdout, colorMode: false }), text: () => text }
}

/** `Name: message`, or every error of a `SuppressedError` chain in the order they were thrown. */
export function describeError(error: unknown): string {
  const all = inOrderThrown(error).map((one) =>
    one instanceof Error ? `${one.name}: ${one.message}` : inspect(one),
  )
  if (all.length === 1) return all[0]!
  const items = all.map((text, index) => `${index + 1}. ${text.replace(/\n(?=.)/g, '\n   ')}`)
  return [`SuppressedError: ${all.length} errors, oldest first`, ...items].join('\n')
}

/** Leaves out what would differ on another machine: stack frames, and the way to the project. */
export function portable(text: string, root: string): string {
  return withoutStackFrames(text)
    .replaceAll(`${pathToFileURL(root).href}/`, '')
    .replaceAll(root + sep, '')
    .trimEnd()
}
