// The cells have scripts and a recording of their own, since no snapshot has a cell.
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import type { Script } from '../../chapters/rust-judge/operations.ts'
import { CELL_LEVEL, CELLS } from './cell-machine.ts'
import { arbitraryStep } from './generate.ts'

export const CELL_RECORDING_PATH = fileURLToPath(new URL('cell-recording.json', import.meta.url))

export const CELL_OPERATION_NAMES = Object.keys(CELLS.operations)

export function randomCellScripts(seed: number, count: number): Script<string>[] {
  const step = arbitraryStep<string>(CELL_LEVEL, undefined, CELLS.operations)
  const steps = fc.array(step, { minLength: 20, maxLength: 120, size: 'max' })
  return fc
    .sample(steps, { seed, numRuns: count, unbiased: true })
    .map((steps) => ({ level: CELL_LEVEL, steps }))
}

/** The states in which cells go wrong, each by the line of output that shows it. */
export const CELL_OUTCOMES: Record<string, RegExp> = {
  ...Object.fromEntries(
    [
      ...['borrow', 'tryBorrow', 'borrowMut', 'tryBorrowMut'].flatMap((name) => [
        [name, 'granted'],
        [name, 'refused'],
      ]),
      ...['refCellReplace', 'swap'].map((name) => [name, 'panics']),
      ...['refCellReplace', 'refCellIntoInner', 'write', 'fieldWrite'].map((name) => [name, 'got']),
      ...['countUpdate', 'refMap', 'refMutMap'].map((name) => [name, 'function panics']),
      ...['cellSet', 'write', 'fieldWrite', 'refCellDrop'].map((name) => [
        name,
        'destructor panics',
      ]),
    ].map(([name, words]) => [`${name} says ${words}`, new RegExp(`^${name}: (.*; )?${words}`)]),
  ),
  'a swap goes through': /^swap: {2}\|/,
  'a mapped reader alone keeps writers out': /\| [^&]*read:[^&]*&\+\d+ \[/,
}
