// Finds the scripts that the reader's file is judged by: for each situation that a few steps can
// bring about, the shortest script that does. So a disagreement needs no shrinking, and no Rust.
import fc from 'fast-check'
import {
  OPERANDS,
  OPERATION_NAMES,
  OPERATIONS,
  type Output,
  parseLine,
  SKIPPED,
  type Step,
} from '../../chapters/rust-judge/operations.ts'
import { READER_LEVEL, type ShortScript } from '../../chapters/rust-judge/short-recording.ts'
import type { RealRust } from './real-rust.ts'

const DRAWS = 40_000
const MAX_SIZE = 7

export function findShortScripts(rust: RealRust, seed: number): ShortScript[] {
  const run = (all: Step[][]): ShortScript[] =>
    rust
      .run(all.map((steps) => ({ level: READER_LEVEL, steps })))
      .map((output, index) => ({ level: READER_LEVEL, steps: all[index]!, output }))

  const best = new Map<string, Step[]>()
  let candidates = fc.sample(arbitrarySteps(), { seed, numRuns: DRAWS, unbiased: true })
  while (candidates.length > 0) {
    const improved = new Map<string, Step[]>()
    for (const { steps, output } of run(candidates)) {
      const ran = steps.filter((_, index) => output[index] !== SKIPPED)
      const lines = output.filter((line) => line !== SKIPPED)
      for (const index of ran.keys()) {
        const [situation, start] = [situationAt(lines, index), ran.slice(0, index + 1)]
        const rival = best.get(situation)
        if (rival && sizeOf(rival) <= sizeOf(start)) continue
        best.set(situation, start)
        improved.set(situation, start)
      }
    }
    candidates = [...improved.values()].flatMap(simpler)
  }

  const short = [...best.values()].filter((steps) => sizeOf(steps) < MAX_SIZE)
  return run(short.sort((a, b) => sizeOf(a) - sizeOf(b)))
}

/** Each script keeps to a few operations, which makes it likely that they meet on one block. */
function arbitrarySteps(): fc.Arbitrary<Step[]> {
  const names = OPERATION_NAMES.filter((name) => OPERATIONS[name].level <= READER_LEVEL)
  const few = fc.array(fc.constantFrom(...names), { minLength: 5, maxLength: 5 })
  const operand = fc.nat(OPERANDS - 1)
  const picks = fc.array(fc.tuple(fc.nat(4), operand, operand), { minLength: 9, maxLength: 9 })
  const first = fc.constantFrom('new', 'new', 'new', 'newCyclic', 'newUninit')
  return fc
    .tuple(first, few, picks)
    .map(([first, few, picks]) => [
      [first, 0, 0],
      ...picks.map(([pick, a, b]): Step => [few[pick]!, a, b]),
    ])
}

/** What a step said and which counts it changed, whichever values it was about. */
function situationAt(output: Output, index: number): string {
  const [before, after] = [output[index - 1] ?? '', output[index]!].map((line) =>
    parseLine(line.replace(/#\d+/g, '#')),
  )
  const gone = before!.handles.filter((handle) => !after!.handles.includes(handle))
  const come = after!.handles.filter((handle) => !before!.handles.includes(handle))
  // What a destructor or a clone finds around it makes for endless variants.
  const said = after!.said.map((text) => text.replace(/^holds .*| \[.*|^~\S+ |(?<=gives #).*/g, ''))
  const counts = said.length > 0 ? [] : [gone[0], come[0]]
  const story = [...new Set(said)].join().replace(/[2-9]/g, 'many')
  return [after!.name, story, ...counts, after!.live - before!.live].join('|')
}

/** How much there is to read. A builder takes several lines, and low operands break a tie. */
function sizeOf(steps: Step[]): number {
  const lines = (name: string): number => (name.startsWith('newCyclic') ? 4 : 1)
  return steps.reduce((size, [name, a, b]) => size + lines(name) + (a + b) / 128, 0)
}

/** With one step less, or one operand lower. */
function simpler(steps: Step[]): Step[][] {
  const below = (length: number): number[] => [...Array(length).keys()]
  return steps.flatMap(([name, a, b], index) => [
    steps.toSpliced(index, 1),
    ...below(a).map((lower) => steps.with(index, [name, lower, b])),
    ...below(b).map((lower) => steps.with(index, [name, a, lower])),
  ])
}
