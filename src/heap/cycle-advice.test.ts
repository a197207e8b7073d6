import { afterAll, expect, test } from 'vitest'
import { adoption, both, graphOf, plain, tracing } from '../collect/graph.helper.ts'
import { dropFields, MyRc, RefCell } from '../my-rc/index.ts'
import { collectCycles, traced } from '../tracing/index.ts'
import { checkedHeap } from './index.ts'

function linesOf(program) {
  using heap = checkedHeap({ sourceLines: false })
  program()
  return heap.leaks()[0].message.split('\n')
}

// The mutation test runs every file on one copy of the collector.
afterAll(() => void collectCycles())

const FORGOTTEN = 'A block lasts as long as any handle to it (I3). Does every path drop this one?'
const HIDDEN =
  'Or it is part of a cycle, through a #private field or a closure, which the heap cannot see.'
const WEAKEN = 'No strong count in a cycle can reach 0. Make one of its links weak.'
const COLLECT =
  'A traced cycle lasts until collectCycles(). If that has run, does each trace visit every handle?'
const ADOPT =
  'An adopted cycle dies at a drop. Is every link adopted? Was the last outside handle moved in, and not dropped?'
const TRACE_ALL =
  'collectCycles() frees a cycle only if all its blocks are traced. Make the others with traced too.'

class Secretive {
  #held = []
  hold(rc) {
    this.#held.push(rc)
  }
  trace() {}
}

function closure() {
  const held = []
  return (rc) => held.push(rc)
}

const selfHolding = (rc) => rc.value.hold(rc.move())

test.each([
  ['a private field', () => selfHolding(MyRc.new(new Secretive()))],
  ['a closure', () => selfHolding(MyRc.new({ hold: closure() }))],
  [
    "the destructor's closure",
    () => {
      const rc = MyRc.new('file', () => rc.drop())
    },
  ],
  [
    "another block's private field",
    () => {
      const value = {}
      const rc = MyRc.new(value)
      value.next = MyRc.new(new Secretive())
      value.next.value.hold(rc)
    },
  ],
])('a cycle through %s is given both possible causes', (_, program) => {
  expect(linesOf(program).slice(2, -1)).toEqual([FORGOTTEN, HIDDEN, WEAKEN])
})

test('a hidden cycle of traced blocks gets the advice for those', () => {
  expect(linesOf(() => selfHolding(traced(new Secretive()))).at(-2)).toBe(COLLECT)
})

test('a block that leads to no hiding place has one cause, whatever else has leaked', () => {
  const lines = linesOf(() => {
    const fields = [new Map(), new Set(), new Uint8Array(1), Object.create(null), null]
    const value = { cell: new RefCell(fields) }
    MyRc.new(value, dropFields)
    value.next = MyRc.new(1)
    MyRc.new(new Secretive())
  })
  expect(lines.slice(2, -1)).toEqual([FORGOTTEN])
})

test.each([
  ['plain', plain, plain, WEAKEN],
  ['traced', tracing, tracing, COLLECT],
  ['adopted', adoption, adoption, ADOPT],
  ['adopted and traced', both, both, COLLECT],
  ['half adopted', adoption, plain, ADOPT],
  ['half traced', tracing, plain, TRACE_ALL],
])('a leaked cycle that is %s gets advice that fits', (_, first, others, advice) => {
  const lines = linesOf(() => {
    const [g, h] = [graphOf(first), graphOf(others)]
    const [a, b, c] = [g.node('a'), h.node('b'), h.node('c')]
    g.link(a, b)
    h.link(b, c)
    c.value.links.push(a)
    b.drop()
    c.drop()
  })
  expect(lines[1]).toContain('it owns itself through a cycle')
  expect(lines[2]).toBe(advice)
})
