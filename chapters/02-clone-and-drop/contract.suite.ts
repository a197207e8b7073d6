import { dropFields, RcError } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { buildNew } from '../01-layout/contract.suite.ts'
import { expectBeganAndEnded, expectRefusal } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildCloneAndDrop = stage(
  'build-clone-and-drop',
  buildNew,
  cloneAndDropContract,
)

function cloneAndDropContract({ MyRc }) {
  describe('clone and drop', () => {
    const heap = underCheckedHeap()

    test('dropping the only handle destroys the value, then frees the block', () => {
      const seen = []
      MyRc.new('file', (value) => seen.push([value, heap().blocks().length])).drop()
      expect(seen, 'the destructor saw [value, blocks on the heap]').toEqual([
        ['file', 1],
      ])
      expect(heap().liveBytes, 'bytes still allocated').toBe(0)
    })

    test('strong is already 0 while the destructor runs', () => {
      let strong
      MyRc.new('file', () => (strong = heap().blocks()[0].strong)).drop()
      expect(strong, 'strong, as the destructor saw it').toBe(0)
    })

    test('with no destroy function, the value is disposed of', () => {
      const log = []
      MyRc.new({ [Symbol.dispose]: () => log.push('dispose') }).drop()
      expect(log).toEqual(['dispose'])
    })

    test('a destroy function takes the place of Symbol.dispose', () => {
      const log = []
      const value = { [Symbol.dispose]: () => log.push('dispose') }
      MyRc.new(value, () => log.push('destroy')).drop()
      expect(log).toEqual(['destroy'])
    })

    test('clone gives a new handle to the same block, and counts it', () => {
      const a = MyRc.new({ name: 'file' })
      const b = a.clone()
      expect(b === a, 'whether clone returned the same handle').toBe(false)
      expect(MyRc.ptrEq(a, b), 'ptrEq of a handle and its clone').toBe(true)
      expect(b.value).toBe(a.value)
      expect(
        [MyRc.strongCount(a), MyRc.strongCount(b)],
        'strong, as each handle sees it',
      ).toEqual([2, 2])
      a.drop()
      b.drop()
    })

    test('the value lives until its last handle is dropped, whichever that is', () => {
      for (const last of [0, 1, 2]) {
        const log = []
        const first = MyRc.new('file', (value) => log.push(value))
        const handles = [first, first.clone(), first.clone()]
        const [survivor] = handles.splice(last, 1)
        for (const handle of handles) handle.drop()
        expect(survivor.value).toBe('file')
        expect(
          MyRc.strongCount(survivor),
          'strong after two of three were dropped',
        ).toBe(1)
        expect(log, 'destroyed while a handle was left').toEqual([])
        survivor.drop()
        expect(log, 'destroyed after the last drop').toEqual(['file'])
      }
    })

    test('a dropped handle refuses every use, and the count stays as it is', () => {
      const a = MyRc.new('file')
      const b = a.clone()
      b.drop()
      expectRefusal(() => b.drop(), 'consumed-handle')
      expectRefusal(() => b.value, 'consumed-handle')
      expectRefusal(() => b.clone(), 'consumed-handle')
      expectRefusal(() => MyRc.strongCount(b), 'consumed-handle')
      expectRefusal(() => MyRc.ptrEq(a, b), 'consumed-handle')
      expectRefusal(() => MyRc.ptrEq(b, a), 'consumed-handle')
      expect(MyRc.strongCount(a), 'strong after the refused calls').toBe(1)
      a.drop()
      expectRefusal(() => a.drop(), 'consumed-handle')
    })

    test('a handle is already consumed when its destructor runs', () => {
      let runs = 0
      const rc = MyRc.new('file', () => {
        runs += 1
        expectRefusal(() => rc.clone(), 'consumed-handle')
      })
      rc.drop()
      expect(runs).toBe(1)
    })

    test('using drops the handle at the end of the scope, even on a throw', () => {
      const log = []
      expect(() => {
        using _rc = MyRc.new('file', (value) => log.push(value))
        throw new Error('out of the scope')
      }).toThrow('out of the scope')
      expect(log).toEqual(['file'])
    })

    test('using consumes the handle, and gives up only its share', () => {
      using a = MyRc.new('file')
      const b = a.clone()
      {
        using _sameHandle = b
      }
      expect(MyRc.strongCount(a), 'strong after one of two owners left').toBe(1)
      expectRefusal(() => b.value, 'consumed-handle')
    })

    test('using leaves alone a handle that was dropped early', () => {
      using a = MyRc.new('file')
      {
        using b = a.clone()
        b.drop()
      }
      expect(MyRc.strongCount(a), 'strong after the scope').toBe(1)
    })

    test('move passes the share on, and consumes the old handle', () => {
      const a = MyRc.new('file')
      using _other = a.clone()
      const b = a.move()
      expect(b.value).toBe('file')
      expect(MyRc.strongCount(b), 'strong after one of two handles moved').toBe(2)
      expectRefusal(() => a.value, 'consumed-handle')
      expectRefusal(() => a.move(), 'consumed-handle')
      b.drop()
    })

    test('move does not touch the count, even for a moment', () => {
      const rc = MyRc.new('file')
      const before = heap().events.length
      using _moved = rc.move()
      const writes = heap()
        .events.slice(before)
        .filter(({ type }) => type === 'count')
      expect(writes.length, 'writes to a count during the move').toBe(0)
    })

    test('move lets a value leave a using scope', () => {
      const log = []
      const open = () => {
        using rc = MyRc.new('file', (value) => log.push(value))
        return rc.move()
      }
      const rc = open()
      expect(log, 'destroyed at the end of the scope').toEqual([])
      rc.drop()
      expect(log).toEqual(['file'])
    })

    test('the heap is told when each handle begins and ends', () => {
      const first = MyRc.new('file')
      const clone = first.clone()
      clone[Symbol.dispose]()
      const moved = first.move()
      moved.drop()
      expectBeganAndEnded(heap(), 'strong', [first, clone, moved])
    })

    test('a destructor can drop the handles inside its value', () => {
      const log = []
      const leaf = (name) => MyRc.new(name, () => log.push(name))
      using shared = leaf('shared')
      MyRc.new({ a: leaf('a'), rest: [shared.clone(), leaf('b')] }, dropFields).drop()
      expect(log).toEqual(['a', 'b'])
      expect(MyRc.strongCount(shared), 'strong after its clone was dropped').toBe(1)
    })

    test('drop adds no glue of its own, since a field may only be lent', () => {
      using lent = MyRc.new('file')
      MyRc.new({ lent }).drop()
      expect(heap().blocks().length, "blocks left: the lent handle's should be").toBe(1)
      expect(lent.value).toBe('file')
    })
  })

  describe('a destructor that throws', () => {
    // Until chapter 9, the throw skips `free`.
    underCheckedHeap({ leaksAllowed: true })

    test('its error gets out of a using scope', () => {
      expect(() => {
        using _rc = MyRc.new('file', () => {
          throw new Error('disk full')
        })
      }, 'the end of the scope (does [Symbol.dispose] catch errors?)').toThrow(
        'disk full',
      )
    })

    test('so does its complaint about some other, consumed handle', () => {
      const other = MyRc.new('socket')
      other.drop()
      expect(() => {
        using _rc = MyRc.new('file', () => other.drop())
      }, 'the end of the scope (does [Symbol.dispose] catch an RcError?)').toThrow(
        RcError,
      )
    })
  })
}
