// The short scripts of the stage `agree-with-rust`, and the programs that it shows for them.
import ts from 'typescript'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { agrees, showDisagreement } from '../../chapters/rust-judge/disagreement.ts'
import { OPERATION_NAMES, OPERATIONS, parseLine } from '../../chapters/rust-judge/operations.ts'
import { programOf } from '../../chapters/rust-judge/program.ts'
import { byChapter } from '../../chapters/rust-judge/recorded.ts'
import {
  countOperations,
  parseShortScripts,
  READER_LEVEL,
} from '../../chapters/rust-judge/short-recording.ts'
import { World } from '../../chapters/rust-judge/value.ts'
import { checkedHeap } from '../../src/heap/index.ts'
import * as library from '../../src/my-rc/index.ts'
import { brokenLibraries } from './broken.fixture.ts'

const scripts = Object.values(byChapter).flatMap(parseShortScripts)
const subject = { implementation: library, level: READER_LEVEL }

test('the library agrees with them all', () => {
  expect(scripts.filter((script) => !agrees(subject, script))).toEqual([])
})

test('they use every operation that a stage asks for', () => {
  const used = new Set(scripts.flatMap(({ steps }) => steps.map(([name]) => name)))
  const asked = OPERATION_NAMES.filter((name) => OPERATIONS[name].level <= READER_LEVEL)
  expect(used).toEqual(new Set(asked))
})

test("the count in the tests' names is that of the operations compared", () => {
  const compared = scripts.flatMap(({ output }) => output).filter((line) => parseLine(line).name)
  expect(countOperations(Object.values(byChapter).join())).toBe(compared.length)
})

test('each program, run as it is written, does what Rust did', () => {
  const texts = scripts.map(({ steps, output }) => {
    const body = programOf(steps, output).map(({ code, shown }) => `${code}\n;look([${shown}])`)
    return `({ Value, destroy, clone, tryUpgrade, kept, look }) => {\n${body.join('\n')}\n}`
  })
  const { outputText } = ts.transpileModule(`const programs = [${texts}]`, {
    compilerOptions: { target: 'es2022' },
  })
  const compile = new Function('MyRc', 'MyWeak', `${outputText}; return programs`)

  // What the machine itself says of a call is not the program's to say.
  const byValues = (text) =>
    !/^(at|got|edit|set|replace|refused|true|false|caught|builder)/.test(text)
  for (const [index, program] of compile(library.MyRc, library.MyWeak).entries()) {
    const expected = scripts[index].output.map(parseLine).map(({ said, handles, live }) => ({
      said: said.filter(byValues),
      counts: handles.map((handle) => handle.replace(/^(\?=|~)/, '')),
      live,
    }))
    expect(observe(program, scripts[index]), texts[index]).toEqual(expected)
  }
})

function observe(program, { output }) {
  const destroy = (value) => value.destroy()
  const world = new World(library, READER_LEVEL, destroy)
  using heap = checkedHeap({ sourceLines: false, onEvent: () => {} })
  Object.defineProperty(world, 'liveBlocks', { get: () => heap.blocks().length })
  const seen = []
  const countsOf = (handle, index) => {
    if (handle instanceof library.MyWeak) return world.showWeak(handle).slice(1)
    const isBlank = parseLine(output[seen.length]).handles[index].startsWith('?')
    return isBlank ? world.counts(handle) : world.showStrong(handle)
  }
  const Value = function () {
    return world.newValue()
  }
  world.mayPanic = true
  program({
    Value,
    destroy,
    clone: (value) => value.clone(),
    tryUpgrade: (weak) => world.tryUpgrade(weak),
    kept: world.kept,
    look(handles) {
      seen.push({
        said: world.said.splice(0),
        counts: handles.map(countsOf),
        live: world.liveBlocks,
      })
      world.mayPanic = true
    },
  })
  return seen
}

describe('a broken library', () => {
  afterEach(() => vi.restoreAllMocks())

  test.each(brokenLibraries)('is shown up by a few lines when $fault', ({ install }) => {
    install()
    const script = scripts.find((script) => !agrees(subject, script))
    expect(() => showDisagreement(subject, script)).toThrow(
      /program\.\n\n( {2}.+\n){1,8}\nIn that step, std::rc .*\n( {2}.+\n)+\nYours:\n {2}\S/,
    )
  })
})
