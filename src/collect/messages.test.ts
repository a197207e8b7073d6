import { expect, test } from 'vitest'
import { checkedHeap } from '../heap/index.ts'
import { socket } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { collectCycles, traced } from '../tracing/index.ts'
import { graphOf, tracing } from './graph.helper.ts'

test('a zombie is labelled, and its refusal names the likely causes', () => {
  using heap = checkedHeap()
  const g = graphOf(tracing)
  let zombie
  const [a] = g.ring(g.node('a', ({ links }) => (zombie = links[0].clone())))
  g.release(a)
  expect(heap.events.findLast(({ type }) => type === 'note').text).toBe('zombie')
  expect(() => zombie.value).toThrow(
    /part of a cycle.*missing unadopt.*handle held elsewhere/,
  )
  zombie.drop()
})

test('a live block is labelled with the counts that saved it', () => {
  using heap = checkedHeap()
  const g = graphOf(tracing)
  const [a] = g.ring(g.node('a'))
  collectCycles()
  expect(heap.events.map(({ text }) => text)).toContain('live: 1 of 2')
  g.release(a)
})

test('a plain block survives a collection, also one that began under a checked heap', () => {
  const g = graphOf(tracing)
  const [a] = g.ring(g.node('a'))
  using _heap = checkedHeap()
  expect(collectCycles().collected).toBe(0)
  expect(g.release(a).collected).toBe(1)
})

test('a value that cannot be traced, or cannot die at once, is told why', () => {
  expect(() => traced({})).toThrow("Expected a function for the value's trace.")
  expect(() => traced({ ...socket('a', []), trace() {} })).toThrow(
    /collector cannot wait.*synchronous destructor/,
  )
})

test('a trace that reports a weak handle is told what to leave out', () => {
  using rc = MyRc.new(1)
  using weak = MyRc.downgrade(rc)
  using _node = traced({ trace: (visit) => visit(weak) })
  expect(collectCycles).toThrow(/not a MyRc\. Leave out weak handles and empty fields/)
})
