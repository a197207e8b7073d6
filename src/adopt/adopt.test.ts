import { expect, test } from 'vitest'
import { adoption, graphOf } from '../collect/graph.helper.ts'
import { expectRefusal, socket, underCheckedHeap } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { adopt, unadopt } from './index.ts'

let searched = 0
underCheckedHeap({
  sourceLines: false,
  onEvent: ({ text }) => text?.endsWith('adopted') && (searched += 1),
})

function arrayOfItself(g) {
  const array = g.node('array')
  for (let i = 0; i < 10; i++) g.link(array, array)
  return array
}

test('an array with ten handles to itself has strong 11, then 10, then dies', () => {
  const g = graphOf(adoption)
  const array = arrayOfItself(g)
  expect(MyRc.strongCount(array)).toBe(11)
  unadopt(array, array)
  array.value.links.pop().drop()
  expect([MyRc.strongCount(array), g.destroyed]).toEqual([10, []])
  array.drop()
  expect(g.destroyed).toEqual(['array'])
})

test('a forgotten unadopt makes a zombie of the outside handle', () => {
  const g = graphOf(adoption)
  using array = arrayOfItself(g)
  array.value.links.pop().drop()
  expectRefusal(() => array.value, 'dead-value')
  expect(g.destroyed).toEqual(['array'])
})

test('unadopt is refused unless that link, that way round, is still recorded', () => {
  const g = graphOf(adoption)
  using a = g.node('a')
  using b = g.node('b')
  expectRefusal(() => unadopt(a, b), 'not-adopted')
  g.link(a, b)
  expectRefusal(() => unadopt(b, a), 'not-adopted')
  unadopt(a, b)
  expectRefusal(() => unadopt(a, b), 'not-adopted')
})

test('a destructor may unadopt what its dead value holds', () => {
  const g = graphOf(adoption)
  g.release(...g.ring(g.node('a', ({ links: [self] }) => unadopt(self, self))))
  expect(g.destroyed).toEqual(['a'])
})

test.each([adopt, unadopt])('%o takes only usable strong handles', (call) => {
  using rc = MyRc.new(1)
  using weak = MyRc.downgrade(rc)
  using locked = MyRc.new(2)
  MyRc.getMut(locked)
  const dropped = rc.clone()
  dropped.drop()
  const cases = [
    [weak, 'not-a-handle'],
    [undefined, 'not-a-handle'],
    [locked, 'locked-handle'],
    [dropped, 'consumed-handle'],
  ]
  for (const [bad, code] of cases) {
    expectRefusal(() => call(rc, bad), code)
    expectRefusal(() => call(bad, rc), code)
  }
})

test('adopt refuses a block with no value, and an owner that only dies async', async () => {
  using rc = MyRc.new(1)
  using blank = MyRc.newUninit()
  await using slow = MyRc.new(socket('s', []))
  expectRefusal(() => adopt(rc, blank), 'uninitialised')
  expectRefusal(() => adopt(slow, rc), 'needs-async-drop')
})

test.each([
  ['first to last', (nodes) => nodes],
  ['last to first', (nodes) => nodes.toReversed()],
])('dropping the handles to a ring %s takes linear work', (_, order) => {
  const g = graphOf(adoption)
  const nodes = g.ring(...Array.from({ length: 200 }, (_, i) => g.node(i)))
  searched = 0
  g.release(...order(nodes))
  expect(g.destroyed).toHaveLength(200)
  expect(searched).toBeLessThanOrEqual(3 * 200)
})

test('a check stops at the first outside owner', () => {
  const g = graphOf(adoption)
  const shared = g.node('shared')
  const owners = Array.from({ length: 50 }, (_, i) => g.node(i))
  for (const owner of owners) g.link(owner, shared)
  searched = 0
  shared.drop()
  expect(searched).toBe(2)
  g.release(...owners)
})

test('an answer is not recalled once its path has lost a link', () => {
  const g = graphOf(adoption)
  using root = g.node('root')
  const [loop] = g.ring(g.node('loop'))
  g.link(root, loop)
  loop.drop()
  unadopt(root, root.value.links[0])
  root.value.links.pop().drop()
  expect(g.destroyed).toEqual(['loop'])
})

test('a walk round a ring takes linear work if a handle stays at its start', () => {
  const g = graphOf(adoption)
  const [start, ...rest] = g.ring(...Array.from({ length: 200 }, (_, i) => g.node(i)))
  g.release(...rest)
  searched = 0
  let cursor = start.clone()
  for (let i = 0; i < 200; i++) {
    const next = cursor.value.links[0].clone()
    cursor.drop()
    cursor = next
  }
  expect(searched).toBeLessThanOrEqual(3 * 200)
  g.release(cursor, start)
})

test('of two links between the same blocks, the one that is left still closes the cycle', () => {
  const g = graphOf(adoption)
  const [a, b] = g.ring(g.node('a'), g.node('b'))
  g.link(a, b)
  unadopt(a, b)
  a.value.links.pop().drop()
  g.release(a, b)
  expect(g.destroyed.toSorted()).toEqual(['a', 'b'])
})

test('unadopt of a stranger says how the calls pair up', () => {
  const g = graphOf(adoption)
  using stranger = g.node('stranger')
  using a = g.node('a')
  g.link(a, a)
  for (const call of [() => unadopt(a, stranger), () => unadopt(stranger, a)]) {
    expect(call).toThrow(/^No link .* is recorded\. Each unadopt takes back one adopt/)
  }
})

test('a destructor may unadopt a block that lives on', () => {
  const g = graphOf(adoption)
  using child = g.node('child')
  const a = g.node('a', ({ links: [self] }) => unadopt(self, child))
  g.link(a, a)
  g.link(a, child)
  a.drop()
  expect([g.destroyed, MyRc.strongCount(child)]).toEqual([['a'], 1])
})

test('a cycle that a destructor orphans waits until that destructor has returned', () => {
  const g = graphOf(adoption)
  const [inner] = g.ring(g.node('inner'))
  const [outer] = g.ring(
    g.node('outer', () => {
      inner.drop()
      g.destroyed.push('outer returns')
    }),
  )
  outer.drop()
  expect(g.destroyed).toEqual(['outer', 'outer returns', 'inner'])
})

test('building a list takes linear work, while other links and its own side shoots are removed', () => {
  const g = graphOf(adoption)
  using head = g.node('head')
  using other = g.node('other')
  let tail = head.clone()
  searched = 0
  for (let i = 0; i < 200; i++) {
    const [next, shoot] = [g.node(i), g.node('shoot')]
    g.link(tail, next)
    g.link(tail, shoot)
    shoot.drop()
    unadopt(tail, tail.value.links[1])
    tail.value.links.pop().drop()
    tail.drop()
    tail = next
    adopt(other, other)
    unadopt(other, other)
  }
  expect(searched).toBeLessThanOrEqual(4 * 200)
  tail.drop()
})

test('an answer is not recalled once a link far up its path is lost', () => {
  const g = graphOf(adoption)
  using root = g.node('root')
  const [a, b, c] = g.ring(g.node('a'), g.node('b'), g.node('c'))
  g.link(root, a)
  g.release(a, b, c)
  const last = root.value.links[0].value.links[0].value.links[0].clone()
  unadopt(root, root.value.links[0])
  root.value.links.pop().drop()
  last.drop()
  expect(g.destroyed.toSorted()).toEqual(['a', 'b', 'c'])
})

test('nor once a block on its path has found another keeper, and lost its link to the old', () => {
  const g = graphOf(adoption)
  using root = g.node('root')
  const old = g.node('old')
  const [a, b, c] = g.ring(g.node('a'), g.node('b'), g.node('c'))
  g.link(root, old)
  g.link(old, a)
  using weakC = MyRc.downgrade(c)
  // Each of the three remembers `old`, by way of `a`.
  g.release(a, b, c)
  const cAgain = weakC.upgrade()
  old.drop()
  // Now `a` remembers `c`.
  cAgain.value.links[0].clone().drop()

  using oldAgain = root.value.links[0].clone()
  unadopt(oldAgain, oldAgain.value.links[0])
  g.release(oldAgain.value.links.pop(), cAgain)
  expect(g.destroyed.toSorted()).toEqual(['a', 'b', 'c'])
})

test('each unadopt takes back one of several links between the same two blocks', () => {
  using owner = MyRc.new('owner')
  using owned = MyRc.new('owned')
  adopt(owner, owned)
  adopt(owner, owned)
  unadopt(owner, owned)
  expect(() => unadopt(owner, owned)).not.toThrow()
  expect(() => unadopt(owner, owned)).toThrow('No link from this owner')
})
