import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import type { HeapEvent, Leak } from '../../heap/events.ts'
import type { Moment, Recording, Site } from './recording.ts'

/** Gives a function that writes a program into a throwaway project: `[file, root]`. */
export function scratchPrograms(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'stepper-'))
  afterAll(() => rmSync(root, { recursive: true, force: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
  return (source: string) => {
    writeFileSync(join(root, 'program.ts'), source)
    return ['program.ts', root] as const
  }
}

/** Each step with its parts looked up, and its line and sentence as `told`. */
export function stepsOf(trace) {
  return trace.steps.map((step) => {
    const parts = step.parts.map((index) => trace.parts[index])
    return {
      ...step,
      told: `${step.lines?.[0] ?? '-'} ${step.says.join('').replaceAll('\u00a0', ' ')}`,
      output: trace.output.slice(0, step.printed),
      blocks: parts.filter(({ part }) => part === 'block'),
      slots: parts.filter(({ part }) => part === 'slot'),
      arrows: parts.filter(({ part }) => part === 'arrow').map(({ kind }) => kind),
    }
  })
}

export const told = (all) => all.map((step) => step.told)
export const tokens = ({ slots }) => slots.map(({ label, token }) => `${label}: ${token}`)

/**
 * A recording of a program that was not instrumented. Its handles have no names, and a statement
 * is taken to end where the calling line changes. Only lines of `file` are marked.
 */
export function recordingOfEvents(
  events: HeapEvent[],
  { file, leaks = [] }: { file?: string; leaks?: Leak[] },
): Recording {
  const moments = events.flatMap((event, index): Moment[] => {
    const { caller } = event
    const site: Site | undefined =
      caller && caller.file === file ? { file, lines: [caller.line, caller.line] } : undefined
    const next = events[index + 1]
    const goesOn =
      next &&
      (next.type === 'change' ||
        (next.caller?.line === caller?.line && next.caller?.file === caller?.file))
    const moment: Moment = { type: 'event', heap: 0, event, site }
    return goesOn ? [moment] : [moment, { type: 'pause', names: [] }]
  })
  return { moments, leaks: [leaks] }
}
