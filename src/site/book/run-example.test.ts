import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { applyEdit } from './edit.ts'
import { checkedOutput, runExample } from './run-example.ts'
import { writeBook } from './sample-book.fixture.ts'

const RC = `import { MyRc } from 'reinventing-rc'\n`
const run = (source, options) =>
  runExample('a.ts', { root: writeBook({ 'a.ts': source }), ...options })
const shown = (source) => checkedOutput('a.ts', writeBook({ 'a.ts': source }))

test('an example may use built-ins, top-level await and the whole console', async () => {
  const output = await shown(`import assert from 'node:assert'
    import { setImmediate } from 'node:timers/promises'
    assert(true)
    console.log('%d bytes', await setImmediate(24), { a: [1] })
    console.group('group')
    console.error('error')`)
  expect(output).toBe('24 bytes { a: [ 1 ] }\ngroup\n  error')
})

test('output holds no stack frame and no path of this machine', async () => {
  const output = await shown(`console.log(new Error('plain'))
    console.log(Object.assign(new Error('coded'), { code: 1 }))
    console.log(import.meta.url)`)
  expect(output).toBe('Error: plain\nError: coded {\n  code: 1\n}\na.ts')
})

test('a trap names the lines as the page shows them, and none of the runner', async () => {
  const output = await shown(`// @throws double free

import { allocate, dropInPlace, free } from 'reinventing-rc/heap'
const block = allocate(1)
dropInPlace(block)
free(block)
await 0
free(block)`)
  expect(output).toMatch(/^Uncaught HeapTrap: double free: .* at a\.ts:6\n/)
  expect(new Set(output.match(/[\w-]+(?=\.[jt]s:)/g))).toEqual(new Set(['a']))
})

test('every error of a SuppressedError chain is shown, oldest first', async () => {
  const { error } = await run(`${RC}
    using a = MyRc.new(1, () => { throw new RangeError('third\\nline') })
    using b = MyRc.new(2, () => { throw 'second' })
    throw new Error('first')`)
  expect(error.split('\n')).toEqual([
    'SuppressedError: 3 errors, oldest first',
    '1. Error: first',
    `2. 'second'`,
    '3. RangeError: third',
    '   line',
  ])
})

test('runs at the same time each have a heap of their own', async () => {
  const source = `${RC}await 0; MyRc.new(1); await 0`
  const [a, b] = await Promise.all([run(source), run(source)])
  expect(a.leakReport).toContain('1 block leaked')
  expect(b).toEqual(a)
})

test('the hooks see the outer heap and one that the example makes', async () => {
  const heaps = []
  const allocations = []
  const { output, leakReport } = await run(
    `// @leaks\n${RC}import { checkedHeap } from 'reinventing-rc/heap'
    using outer = MyRc.new(1)
    using heap = checkedHeap({ onEvent: ({ type }) => type === 'allocate' && console.log(WORD) })
    MyRc.new(2)`,
    {
      transform: (source) => `${source}\nconsole.log(${source.startsWith('import')})`,
      globals: { WORD: 'own listener' },
      onHeap: (heap) => heaps.push(heap),
      onEvent: ({ type }, heap) => type === 'allocate' && allocations.push(heaps.indexOf(heap)),
    },
  )
  expect(allocations).toEqual([0, 1])
  expect(output).toBe('own listener\ntrue')
  expect(leakReport).toBeUndefined()
})

test('an edit changes one run, and not the next', async () => {
  const root = writeBook({ 'a.ts': `import './b.ts'`, 'b.ts': `console.log('right')` })
  const edit = { id: 'x', file: 'b.ts', find: 'right', replace: 'wrong' }
  expect(await runExample('a.ts', { root, edit })).toEqual({ output: 'wrong' })
  expect(await runExample(join(root, 'a.ts'), { root })).toEqual({ output: 'right' })
})

test('an edit takes its replacement literally, whatever the line ends', () => {
  expect(applyEdit('a\r\nb\r\n', { id: 'x', find: 'a\nb', replace: '$&' })).toBe('$&\n')
})

describe('markers', () => {
  test('a marked leak is shown after the output', async () => {
    const output = await shown(`// @leaks\n${RC}MyRc.new(1)\nconsole.log('end')`)
    expect(output).toMatch(/^end\n\n1 block leaked[^]*allocated at a\.ts:2/)
  })

  test('the leaks of a program that threw are shown only if it is marked @leaks', async () => {
    const program = `${RC}MyRc.new(1)\nthrow new Error('oh no')`
    expect(await shown(`// @throws oh\n${program}`)).toBe('Uncaught Error: oh no')
    expect(await shown(`// @throws oh\n// @leaks\n${program}`)).toContain('1 block leaked')
  })

  test.each([
    ['an unmarked error', `throw new Error('oh')`, 'a.ts: it throws.'],
    ['an unmarked throw of nothing', 'throw undefined', 'a.ts: it throws.'],
    ['an unmarked leak', `${RC}MyRc.new(1)`, 'a.ts: it leaks.'],
    ['a stale @throws', '// @throws oh', 'throws no error'],
    ['another error', `// @throws oh\nthrow new Error('ah')`, 'throws another error'],
    ['a stale @leaks', '// @leaks', 'leaks nothing'],
    ['a bare @throws', '// @throws\nthrow 1', '@throws needs some text'],
    ['a late marker', `${RC}// @leaks`, 'belong on the first lines'],
    ['a syntax error', '// @throws expected\nlet a = (', 'Expression expected.\n  let a = ('],
    ['a missing import', `// @throws b.ts\nimport './b.ts'`, 'there is no b.ts'],
  ])('%s is refused', async (_, source, problem) => {
    await expect(shown(source)).rejects.toThrow(problem)
  })
})
