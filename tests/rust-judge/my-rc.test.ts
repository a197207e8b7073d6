// The judge's interpreter again, compiled on chapter 15's my_rc.rs in place of std::rc.
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { OPERATION_NAMES, SKIPPED } from '../../chapters/rust-judge/operations.ts'
import { digestOf, parseRecording, RECORDING_PATH } from '../../chapters/rust-judge/recording.ts'
import { compileInterpreter } from '../../scripts/rust-judge/real-rust.ts'
import { readText } from '../../src/catalogue/files.ts'
import { rustExample } from '../../src/site/book/rust.ts'
import { hasTools } from '../../src/site/book/rust-tools.ts'
import { runRust } from '../../src/site/book/rustc.ts'
import { VALGRIND_FLAGS } from '../../src/site/book/valgrind.ts'

const recorded = parseRecording(readFileSync(RECORDING_PATH, 'utf8'))

describe.skipIf(!hasTools('rustc'))('my_rc.rs, of 15-in-rust', () => {
  let rust, outputs
  beforeAll(() => {
    rust = compileInterpreter('my_rc')
    outputs = rust.run(recorded)
  })
  afterAll(() => rust?.[Symbol.dispose]())

  test('prints what std::rc printed, on every recorded script', () => {
    expect(outputs).toHaveLength(recorded.length)
    const differing = recorded.find(({ digest }, index) => digest !== digestOf(outputs[index]))
    expect(differing).toBeUndefined()
  })

  test('aborts on a full count, as std::rc does', () => {
    const { name, source, output } = rustExample('chapters/04-invariants/rust/overflow.rs')
    const modules = { 'my_rc.rs': readText('chapters/15-in-rust/my_rc.rs') }
    const ours = `${source.replace(', rc::Rc', '')}mod my_rc;\nuse my_rc::MyRc as Rc;`
    expect(runRust({ name, source: ours, modules })).toBe(output)
  })

  describe.skipIf(!hasTools('valgrind'))('under valgrind', () => {
    // All the scripts take a minute. Those of chapter 1 never drop, and are left out.
    const every = process.env.JUDGE_ALL ? 1 : 10
    const sample = (leaks) =>
      recorded.filter(
        ({ level }, index) =>
          index % every === 0 && level > 1 && leaks === (outputs[index].at(-1) !== 'end [0 live]'),
      )

    test('scripts that end with no block have no error and no leak, in any operation', () => {
      const lines = rust.run(sample(false), VALGRIND_FLAGS).flat()
      const ran = new Set(lines.filter((line) => line !== SKIPPED).map((it) => it.split(':')[0]))
      expect(OPERATION_NAMES.filter((name) => !ran.has(name))).toEqual([])
    }, 600_000)

    test('scripts that leak a cycle, as they do on std::rc, have no other error', () => {
      const scripts = sample(true)
      expect(rust.run(scripts, [...VALGRIND_FLAGS, '--leak-check=no'])).toHaveLength(scripts.length)
      expect(() => rust.run(scripts.slice(0, 3), VALGRIND_FLAGS)).toThrow('definitely lost')
    }, 600_000)
  })
})
