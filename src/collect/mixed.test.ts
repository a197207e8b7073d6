import { expect, test } from 'vitest'
import { adopt } from '../adopt/index.ts'
import { socket, underCheckedHeap } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { collectCycles } from '../tracing/index.ts'
import { adoption, both, graphOf, plain, tracing } from './graph.helper.ts'

underCheckedHeap()

function graphs() {
  const destroyed = []
  const kinds = Object.entries({ adoption, tracing, both, plain })
  const entries = kinds.map(([name, kind]) => [name, graphOf(kind, destroyed)])
  return { destroyed, ...Object.fromEntries(entries) }
}

test.each([
  ['adoption', 'tracing'],
  ['adoption', 'plain'],
  ['tracing', 'plain'],
])('a cycle that is half %s and half %s leaks, and stays readable', (one, other) => {
  const g = graphs()
  const [a, b] = [g[one].node('a'), g[other].node('b')]
  g[one].link(a, b)
  g[other].link(b, a)
  using weak = MyRc.downgrade(a)
  g.tracing.release(a, b)
  expect(g.destroyed).toEqual([])

  using again = weak.upgrade()
  again.value.links.pop().drop()
  expect(g.destroyed).toEqual(['b'])
})

test.each([
  ['adoption', 'tracing'],
  ['tracing', 'adoption'],
  ['tracing', 'tracing'],
])('a cycle by %s owns a plain block, which owns a cycle by %s', (upper, lower) => {
  const g = graphs()
  const [top] = g[upper].ring(g[upper].node('top'))
  const [bottom] = g[lower].ring(g[lower].node('bottom'))
  const middle = g.plain.node('middle')
  g[upper].link(top, middle)
  g.plain.link(middle, bottom)
  g.tracing.release(middle, bottom)
  expect(g.destroyed).toEqual([])
  g.tracing.release(top)
  if (upper === lower) {
    expect(g.destroyed).toEqual(['top', 'middle'])
    collectCycles()
  }
  expect(g.destroyed).toEqual(['top', 'middle', 'bottom'])
})

test('a destructor of an adopted group may call collectCycles', () => {
  const g = graphs()
  g.plain.release(...g.tracing.ring(g.tracing.node('traced')))
  let result
  const node = g.both.node('adopted', () => (result = collectCycles()))
  g.adoption.release(...g.adoption.ring(node))
  expect(result).toEqual({ collected: 1, zombies: 0 })
})

test('a wrong adopt cannot kill a block under the tracing collector', () => {
  const g = graphs()
  using rc = g.both.node('a')
  for (let i = 0; i < 5; i++) adopt(rc, rc)
  let during
  rc.value.trace = () => {
    rc.clone().drop()
    during = [...g.destroyed]
  }
  collectCycles()
  expect(during).toEqual([])
  expect(g.destroyed).toEqual(['a'])
})

test('an async-only block that hangs off a cycle is handed back in the error', async () => {
  const [g, log] = [graphs().adoption, []]
  const [node] = g.ring(g.node('a'))
  const tail = MyRc.new(socket('s', log))
  g.link(node, tail)
  await tail.dropAsync()
  const error = await node.dropAsync().catch((error) => error)
  await error.pending[Symbol.asyncDispose]()
  expect(log).toEqual(['s closing', 's closed'])
})
