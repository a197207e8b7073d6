import { expect, test } from 'vitest'
import { graphOf, tracing } from '../collect/graph.helper.ts'
import {
  expectRefusal,
  headers,
  socket,
  thrownBy,
  underCheckedHeap,
} from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { collectCycles, traced } from './index.ts'

const heap = underCheckedHeap()
const NOTHING = { collected: 0, zombies: 0 }

test('a value in no cycle dies at its last drop, and one in a cycle waits', () => {
  const g = graphOf(tracing)
  const [loop] = g.ring(g.node('loop'))
  const tail = g.node('tail')
  g.link(loop, tail)
  for (const handle of [g.node('leaf'), loop, tail]) handle.drop()
  expect(g.destroyed).toEqual(['leaf'])
  expect(collectCycles()).toEqual({ collected: 2, zombies: 0 })
  expect(collectCycles()).toEqual(NOTHING)
})

test('a cycle is found even if its last outside handle was moved in, not dropped', () => {
  const rc = graphOf(tracing).node('a')
  rc.value.links.push(rc.move())
  expect(collectCycles().collected).toBe(1)
})

test('a handle reported twice counts once, and nothing live dies', () => {
  const g = graphOf(tracing)
  const [rc] = g.ring(g.node('a'))
  const [self] = rc.value.links
  rc.value.trace = (visit) => [self, self].forEach(visit)
  expect(collectCycles()).toEqual(NOTHING)
  expect(g.release(rc).collected).toBe(1)
})

test('a trace that reports too little only leaks', () => {
  const g = graphOf(tracing)
  const [rc] = g.ring(g.node('a'))
  const { value } = rc
  const { trace } = value
  value.trace = () => {}
  expect(g.release(rc)).toEqual(NOTHING)
  value.trace = trace
  expect(collectCycles().collected).toBe(1)
})

test('a trace that reports a handle held elsewhere makes a zombie', () => {
  using rc = traced({ trace: (visit) => visit(rc) })
  expect(collectCycles()).toEqual({ collected: 1, zombies: 1 })
  expectRefusal(() => rc.value, 'dead-value')
  expect(headers(heap())).toEqual(['1/1'])
})

test('a trace that throws destroys nothing, and the next call tries again', () => {
  const g = graphOf(tracing)
  g.ring(g.node('a'))[0].drop()
  const broken = traced({ trace: () => expect.unreachable('broken') })
  expect(thrownBy(collectCycles).message).toContain('broken')
  expect([g.destroyed, headers(heap())]).toEqual([[], ['1/1', '1/1']])
  expect(g.release(broken).collected).toBe(1)
})

test('a trace may clone a handle that was already reported, and keep it', () => {
  const g = graphOf(tracing)
  const [rc] = g.ring(g.node('a'))
  const [self] = rc.value.links
  let kept
  using _later = traced({ trace: () => (kept ??= self.clone()) })
  expect(g.release(rc)).toEqual(NOTHING)
  expect(g.release(kept).collected).toBe(1)
})

test('a trace may drop the last handle of a block that is yet to be traced', () => {
  const g = graphOf(tracing)
  using _first = traced({ trace: (visit) => (visit(victim), victim.drop()) })
  const victim = g.node('victim')
  expect(collectCycles()).toEqual({ collected: 1, zombies: 0 })
  expect(g.destroyed).toEqual(['victim'])
})

test('a handle with a guard keeps its cycle, even from inside it', () => {
  const g = graphOf(tracing)
  const [rc] = g.ring(g.node('a'))
  const guard = MyRc.getMutUnchecked(rc.value.links[0])
  expect(g.release(rc)).toEqual(NOTHING)
  guard.drop()
  expect(collectCycles().collected).toBe(1)
})

test('a call from a trace or a destructor of the collection does nothing', () => {
  const g = graphOf(tracing)
  const inner = []
  const again = () => inner.push(collectCycles())
  using _watcher = traced({ trace: again })
  expect(g.release(...g.ring(g.node('a', again))).collected).toBe(1)
  expect(inner).toEqual([NOTHING, NOTHING])
})

test('a destructor sees the true count of a survivor', () => {
  const g = graphOf(tracing)
  using survivor = g.node('survivor')
  let count
  g.release(...g.ring(g.node('a', () => (count = MyRc.strongCount(survivor)))))
  expect(count).toBe(1)
})

test('visit refuses what is not a strong handle', () => {
  using rc = traced({ trace: (visit) => visit(weak) })
  using weak = MyRc.downgrade(rc)
  expectRefusal(collectCycles, 'not-a-handle')
})

test('traced refuses a value with no trace, or with only an async destructor', () => {
  expectRefusal(() => traced({}), 'not-a-function')
  expectRefusal(() => traced(null), 'not-a-function')
  expectRefusal(() => traced({ ...socket('s', []), trace() {} }), 'needs-async-drop')
})

test('a trace that drops a last owner and then throws loses neither error', () => {
  const owner = traced({ trace() {} }, () => {
    throw 'destructor'
  })
  using _node = traced({
    trace() {
      owner.drop()
      throw 'trace'
    },
  })
  expect(thrownBy(collectCycles)).toMatchObject({
    suppressed: 'trace',
    error: 'destructor',
  })
})
