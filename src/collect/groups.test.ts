import { describe, expect, test } from 'vitest'
import { adopt } from '../adopt/index.ts'
import {
  expectRefusal,
  headers,
  socket,
  thrownBy,
  underCheckedHeap,
} from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { collectors, graphOf, onBothHeaps, plain } from './graph.helper.ts'

describe.each(collectors)('%s', (_, kind) => {
  describe('under the checked heap', () => {
    const heap = underCheckedHeap()

    test('three nodes that all own each other die once, after the last outside owner', () => {
      const g = graphOf(kind)
      const [a, b, c] = g.ring(g.node('a'), g.node('b'), g.node('c'))
      g.ring(c, b, a)
      g.ring(a, b)
      g.release(a, c)
      expect(g.destroyed).toEqual([])
      g.release(b)
      expect(g.destroyed.toSorted()).toEqual(['a', 'b', 'c'])
    })

    test('a weak handle into a collected cycle fails to upgrade and drops cleanly', () => {
      const g = graphOf(kind)
      const [a, b] = g.ring(g.node('a'), g.node('b'))
      using weak = MyRc.downgrade(a)
      g.release(a, b)
      expect(weak.upgrade()).toBeUndefined()
      expect(headers(heap())).toEqual(['0/1'])
    })

    test('every destructor runs if some throw, and each error reaches the caller', () => {
      const g = graphOf(kind)
      const fail = ({ name }) => {
        throw name
      }
      const ring = g.ring(g.node('a', fail), g.node('b'), g.node('c', fail))
      const { error, suppressed } = thrownBy(() => g.release(...ring))
      expect([error, suppressed].sort()).toEqual(['a', 'c'])
      g.release(...g.ring(g.node('d')))
      expect(g.destroyed.toSorted()).toEqual(['a', 'b', 'c', 'd'])
    })

    test('a destructor may build a new cycle, and call the collector', () => {
      const g = graphOf(kind)
      g.release(...g.ring(g.node('a', () => g.release(...g.ring(g.node('b'))))))
      kind.settle()
      expect(g.destroyed).toEqual(['a', 'b'])
    })

    test('a locked handle is an outside owner', () => {
      const g = graphOf(kind)
      const [a, b] = g.ring(g.node('a'), g.node('b'))
      const guard = MyRc.getMutUnchecked(a)
      g.release(b)
      expect(guard.value.links[0].value.name).toBe('b')
      a[Symbol.dispose]()
      kind.settle()
      expect(g.destroyed).toHaveLength(2)
    })

    test('so is the unit of a raw pointer', () => {
      const g = graphOf(kind)
      const pointer = MyRc.intoRaw(g.ring(g.node('a'))[0])
      kind.settle()
      expect(g.destroyed).toEqual([])
      MyRc.decrementStrongCount(pointer)
      kind.settle()
      expect(g.destroyed).toEqual(['a'])
    })

    test('a block in a cycle is shared, so getMut and tryUnwrap decline', () => {
      const g = graphOf(kind)
      const [a] = g.ring(g.node('a'))
      expect(MyRc.getMut(a)).toBeUndefined()
      expect(MyRc.tryUnwrap(a).ok).toBe(false)
      g.release(a)
    })

    test('an unwrapped value keeps what it holds alive, with no destructor', () => {
      const g = graphOf(kind)
      const [a, [b]] = [g.node('a'), g.ring(g.node('b'))]
      g.link(a, b)
      g.release(b)
      MyRc.getMut(a).drop()
      const { links } = MyRc.intoInner(a)
      g.release(links[0].clone())
      expect(g.destroyed).toEqual([])
      g.release(...links)
      expect(g.destroyed).toEqual(['b'])
    })

    test('makeMut gives a plain copy, and leaves the cycle to be collected', () => {
      const g = graphOf(kind)
      const [a] = g.ring(g.node('a'))
      const trace = () => expect.unreachable('the copy is not traced')
      MyRc.makeMut(a, () => ({ name: 'copy', trace })).drop()
      kind.settle()
      expect(g.destroyed).toEqual(['a'])
      g.release(a)
      expect(g.destroyed).toEqual(['a', 'copy'])
    })

    test('a group uses the synchronous destructor, even after dropAsync', async () => {
      const log = []
      const rc = kind.make({
        ...socket('s', log),
        trace: (visit) => visit(self),
        [Symbol.dispose]: () => (log.push('sync'), self.drop()),
      })
      const self = rc.clone()
      kind.adopt(rc, rc)
      await rc.dropAsync()
      kind.settle()
      expect(log).toEqual(['sync'])
    })

    test('an async-only value that a guard put in is handed back in the error', async () => {
      const log = []
      const rc = kind.make({ trace() {} })
      const self = rc.clone()
      kind.adopt(rc, rc)
      {
        using guard = MyRc.getMutUnchecked(rc)
        guard.set({ ...socket('s', log), trace: (visit) => visit(self) })
      }
      const error = thrownBy(() => graphOf(kind).release(rc))
      expect(error.code).toBe('needs-async-drop')
      await error.pending[Symbol.asyncDispose]()
      expect(log).toEqual(['s closing', 's closed'])
      self.drop()
    })

    test('the search labels the blocks, and leaves no label on a live one', () => {
      const g = graphOf(kind)
      const notes = () => heap().events.filter(({ type }) => type === 'note')
      const [a, b] = g.ring(g.node('a'), g.node('b'))
      g.release(a)
      expect(notes().map(({ text }) => text)).toContainEqual(
        expect.stringMatching(/^1 of 2 (adopted|visited)$/),
      )
      const last = new Map(notes().map(({ address, text }) => [address, text]))
      expect([...last.values()]).toEqual(['', ''])
      g.release(b)
      expect(notes().at(-1).text).toBe('dead')
    })
  })

  test('no destructor can read or upgrade to a member, destroyed yet or not', () => {
    onBothHeaps(() => {
      const g = graphOf(kind)
      const seen = []
      const peek = ({ links: [next] }) => {
        using weak = MyRc.downgrade(next)
        seen.push([thrownBy(() => next.value).code, weak.upgrade()])
      }
      g.release(...g.ring(g.node('a', peek), g.node('b', peek), g.node('c', peek)))
      expect(seen).toEqual(Array(3).fill(['dead-value', undefined]))
      expect(g.destroyed).toHaveLength(3)
    })
  })

  test('a smuggled handle leads to a zombie, which refuses every read and write', () => {
    onBothHeaps(() => {
      const g = graphOf(kind)
      let zombie
      g.release(...g.ring(g.node('a', ({ links }) => (zombie = links.pop()))))
      const same = (value) => value
      const calls = [
        () => zombie.value,
        () => `${zombie}`,
        () => MyRc.tryUnwrap(zombie),
        () => MyRc.intoInner(zombie),
        () => MyRc.unwrapOrClone(zombie, same),
        () => MyRc.makeMut(zombie, same),
        () => MyRc.assumeInit(zombie),
        () => adopt(zombie, zombie),
      ]
      for (const call of calls) expectRefusal(call, 'dead-value')
      expect(JSON.stringify(zombie)).toBe('"MyRc <no value>"')
      {
        using guard = MyRc.getMut(zombie)
        expectRefusal(() => guard.value, 'dead-value')
        expectRefusal(() => guard.set({}), 'dead-value')
        expectRefusal(() => guard.replace({}), 'dead-value')
      }
      using raw = MyRc.fromRaw(MyRc.intoRaw(zombie))
      expectRefusal(() => raw.value, 'dead-value')
      expect(g.destroyed).toEqual(['a'])
    })
  })

  test.each([1, 127, 128, 129, 300])(
    'a collection can start in the destructor of a chain, %i blocks deep',
    (depth) => {
      onBothHeaps(() => {
        const g = graphOf(kind)
        const chain = graphOf(plain, g.destroyed)
        const ring = g.ring(g.node('a'), g.node('b'))
        let head = chain.node('end', () => g.release(...ring))
        for (let i = 1; i < depth; i++) {
          const next = head
          head = chain.node(i, () => next.drop())
        }
        head.drop()
        expect(g.destroyed.slice(depth).sort()).toEqual(['a', 'b'])
      })
    },
  )

  test.each([
    ['a ring', (g, first, last) => g.link(last, first), false],
    ['a chain of cycles', () => {}, true],
  ])('%s of 20,000 needs no deep stack', { tags: 'huge' }, (_, close, selfLoops) => {
    const g = graphOf(kind)
    const first = g.node(0)
    let last = first.clone()
    for (let i = 1; i < 20_000; i++) {
      const next = g.node(i)
      if (selfLoops) g.link(last, last)
      g.link(last, next)
      last.drop()
      last = next
    }
    close(g, first, last)
    g.release(last)
    expect(g.destroyed).toEqual([])
    g.release(first)
    expect(g.destroyed).toHaveLength(20_000)
  })
})
