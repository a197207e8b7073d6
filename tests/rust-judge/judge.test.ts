import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { exists } from '../../src/catalogue/files.ts'
import { hasRustc } from '../../src/site/book/rustc.ts'
import * as library from '../../src/my-rc/index.ts'
import { listChapters } from '../../src/catalogue/catalogue.ts'
import { brokenLibraries } from './broken.fixture.ts'
import { brokenCells } from './broken-cells.fixture.ts'
import { CELL_LEVEL, CELLS } from '../../scripts/rust-judge/cell-machine.ts'
import {
  CELL_OPERATION_NAMES,
  CELL_OUTCOMES,
  CELL_RECORDING_PATH,
  randomCellScripts,
} from '../../scripts/rust-judge/cell-scripts.ts'
import { coverageOf } from '../../scripts/rust-judge/coverage.ts'
import { randomScripts } from '../../scripts/rust-judge/generate.ts'
import { explain, judgeByOutputs, judgeByRecording } from './judge.ts'
import { LIBRARY_LEVEL, withoutBlocks } from '../../chapters/rust-judge/operations.ts'
import { compileInterpreter } from '../../scripts/rust-judge/real-rust.ts'
import {
  digestOf,
  parseRecording,
  RECORDING_PATH,
  RENEW,
} from '../../chapters/rust-judge/recording.ts'
import { byChapter } from '../../chapters/rust-judge/recorded.ts'
import { parseShortScripts } from '../../chapters/rust-judge/short-recording.ts'
import { runTwin } from '../../chapters/rust-judge/twin.ts'

const recorded = parseRecording(readFileSync(RECORDING_PATH, 'utf8'))
const recordedCells = parseRecording(
  readFileSync(CELL_RECORDING_PATH, 'utf8'),
  CELL_OPERATION_NAMES,
)
const rustc = hasRustc()

const checked = { name: 'the library', implementation: library, level: LIBRARY_LEVEL }
const plain = { ...checked, name: 'the library with no checked heap', plain: true }
const cells = { ...checked, name: 'the cells', level: CELL_LEVEL, repertoire: CELLS }
const plainCells = { ...cells, name: 'the cells with no checked heap', plain: true }
const snapshots = await Promise.all(
  listChapters()
    .filter(({ folder }) => exists(`chapters/${folder}/my-rc.ts`))
    .map(async ({ folder, number }) => ({
      name: `the snapshot of ${folder}`,
      implementation: await import(`../../chapters/${folder}/my-rc.ts`),
      // Later snapshots add nothing that std::rc has, and the top level is the library's alone.
      level: Math.min(number, LIBRARY_LEVEL - 1),
    })),
)

let rust
beforeAll(() => {
  if (rustc) rust = compileInterpreter()
})
afterAll(() => rust?.[Symbol.dispose]())

/** The number of operations that agreed, if all did. */
function agreed(subject, { operations, failed }) {
  if (failed) expect.fail(explain(subject, failed, rust))
  return operations
}

describe('against the recording of std::rc', () => {
  test.each([checked, plain])('$name agrees on 100,000 operations', (subject) => {
    expect(agreed(subject, judgeByRecording(subject, recorded))).toBeGreaterThanOrEqual(100_000)
  })

  test('there is a snapshot for each level of script', () => {
    const levels = new Set(recorded.map(({ level }) => level))
    levels.delete(LIBRARY_LEVEL)
    expect(snapshots.map(({ level }) => level)).toEqual(expect.arrayContaining([...levels]))
  })

  test.each(snapshots)('$name agrees on the operations that it has', (subject) => {
    expect(agreed(subject, judgeByRecording(subject, recorded))).toBeGreaterThan(
      500 * subject.level,
    )
  })

  test('each operation and each outcome occurs at least 50 times', () => {
    const coverage = coverageOf(recorded.map((script) => runTwin(checked, script)))
    expect(Object.entries(coverage).filter(([, times]) => times < 50)).toEqual([])
  })
})

describe('against the recording of std::cell', () => {
  test.each([cells, plainCells])('$name agree on 20,000 operations', (subject) => {
    expect(agreed(subject, judgeByRecording(subject, recordedCells))).toBeGreaterThanOrEqual(20_000)
  })

  test('each operation and each outcome occurs at least 50 times', () => {
    const outputs = recordedCells.map((script) => runTwin(cells, script))
    const coverage = coverageOf(outputs, CELL_OPERATION_NAMES, CELL_OUTCOMES)
    expect(Object.entries(coverage).filter(([, times]) => times < 50)).toEqual([])
  })
})

describe.skipIf(!rustc)('against the Rust of this machine', () => {
  test.each([
    ['handles', recorded],
    ['cells', recordedCells],
  ])('the recording of %s is what Rust prints', (_, recorded) => {
    const outputs = rust.run(recorded)
    const stale = recorded.find(
      ({ digest, digestWithoutBlocks }, index) =>
        digest !== digestOf(outputs[index]) ||
        digestWithoutBlocks !== digestOf(withoutBlocks(outputs[index])),
    )
    expect(stale, `${rust.version} prints something else. ${RENEW}`).toBeUndefined()
  })

  test('so is the recording of short scripts', () => {
    const short = Object.values(byChapter).flatMap(parseShortScripts)
    expect(rust.run(short), RENEW).toEqual(short.map(({ output }) => output))
  })

  // The long limit is for a search by hand, with many more scripts.
  test.each([
    ['the library and the snapshots', randomScripts, [checked, plain, ...snapshots]],
    ['the cells', randomCellScripts, [cells, plainCells]],
  ])(
    '%s agree on scripts that are not recorded',
    (_, draw, subjects) => {
      const seed = numberFrom('JUDGE_SEED', 2)
      const scripts = draw(seed, numberFrom('JUDGE_SCRIPTS', 10))
      const outputs = rust.run(scripts)
      for (const subject of subjects) {
        const { operations, failed } = judgeByOutputs(subject, scripts, outputs)
        if (failed) expect.fail(`${subject.name}, seed ${seed}: ${explain(subject, failed, rust)}`)
        expect(operations, subject.name).toBeGreaterThan(0)
      }
    },
    3_600_000,
  )
})

describe.each([
  ['a broken library', checked, recorded, brokenLibraries, 'std::rc'],
  ['a broken cell', cells, recordedCells, brokenCells, 'std::cell'],
])('%s', (_, checked, recorded, broken, module) => {
  // A short script is quicker to shrink.
  const shortestFirst = recorded.toSorted((a, b) => a.steps.length - b.steps.length)
  const faults = broken.map((one) => [one.fault, one])
  afterEach(() => vi.restoreAllMocks())

  test.each(faults)('is caught by the recording when %s', (_, { install }) => {
    install()
    const { failed } = judgeByRecording(checked, recorded)
    expect(failed).toBeDefined()
    expect(explain(checked, failed, undefined)).toContain(`not what ${module} printed`)
  })

  test.skipIf(!rustc).each(faults)(
    'is shown up by a short script when %s',
    (_, { install, shows }) => {
      install()
      const report = explain(checked, judgeByRecording(checked, shortestFirst).failed, rust)
      expect(report).toMatch(shows)
      expect(report.match(/^\w+ \d \d$/gm).length, report).toBeLessThanOrEqual(10)
    },
  )
})

function numberFrom(variable, otherwise) {
  const text = process.env[variable] ?? String(otherwise)
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text)
  throw new Error(`${variable} must be a whole number from 1 to 999999, not "${text}".`)
}
