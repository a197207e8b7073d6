import { describe, expect, test } from 'vitest'
import { debugAssertions } from '../04-invariants/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildGetMut = stage('build-get-mut', debugAssertions, getMutContract)
export const buildTryUnwrap = stage('build-try-unwrap', buildGetMut, unwrapContract)

function getMutContract({ MyRc }) {
  describe('getMut', () => {
    const heap = underCheckedHeap()

    test('the only handle gets a guard that writes in place, and no count changes', () => {
      using rc = MyRc.new({ n: 1 })
      const guard = MyRc.getMut(rc)
      expect(guard, 'what getMut gives at 1/1').toBeDefined()
      guard.value.n = 2
      expect(headers(heap())).toEqual(['1/1'])
      guard.drop()
      expect(rc.value).toEqual({ n: 2 })
    })

    test('a second strong handle stands in the way, until it is dropped', () => {
      using rc = MyRc.new('text')
      using other = rc.clone()
      expect(MyRc.getMut(rc), 'getMut with two owners').toBeUndefined()
      other.drop()
      using guard = MyRc.getMut(rc)
      expect(guard.value).toBe('text')
    })

    test('a weak handle stands in the way too, as it could upgrade', () => {
      using rc = MyRc.new('text')
      using weak = MyRc.downgrade(rc)
      expect(MyRc.getMut(rc), 'getMut with a weak handle alive').toBeUndefined()
      weak.drop()
      using guard = MyRc.getMut(rc)
      expect(guard.value).toBe('text')
    })

    test('several other handles stand in the way as one does', () => {
      for (const header of ['3/1', '1/3', '2/2']) {
        const [strong, weak] = header.split('/')
        using rc = MyRc.new('text')
        const others = [
          ...Array.from({ length: strong - 1 }, () => rc.clone()),
          ...Array.from({ length: weak - 1 }, () => MyRc.downgrade(rc)),
        ]
        expect(MyRc.getMut(rc), `getMut at ${header}`).toBeUndefined()
        for (const other of others) other.drop()
      }
    })

    test('while the guard lives, its handle refuses every use', () => {
      using rc = MyRc.new('text')
      using _guard = MyRc.getMut(rc)
      expectRefusal(() => rc.value, 'locked-handle')
      for (const use of ['clone', 'move', 'drop'])
        expectRefusal(() => rc[use](), 'locked-handle')
      for (const use of ['getMut', 'downgrade', 'strongCount']) {
        expectRefusal(() => MyRc[use](rc), 'locked-handle')
      }
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('a dropped guard refuses every use, and cannot unlock a later one', () => {
      using rc = MyRc.new('text')
      const guard = MyRc.getMut(rc)
      guard.drop()
      using _later = MyRc.getMut(rc)
      expectRefusal(() => guard.value, 'consumed-guard')
      for (const use of ['set', 'replace', 'drop'])
        expectRefusal(() => guard[use]('new'), 'consumed-guard')
      guard[Symbol.dispose]()
      expectRefusal(() => rc.value, 'locked-handle')
    })

    test('dropping a guard tells the heap that it has ended', () => {
      using rc = MyRc.new(1)
      MyRc.getMut(rc).drop()
      const ended = heap().events.filter(
        ({ type, kind }) => type === 'handle-ended' && kind === 'borrowed',
      )
      expect(ended.length, 'guards that ended (did drop call handleEnded?)').toBe(1)
    })

    test('set destroys the old value, and replace returns it', () => {
      const log = []
      const rc = MyRc.new('a', (value) => log.push(value))
      const guard = MyRc.getMut(rc)
      guard.set('b')
      expect(log, 'destroyed after set').toEqual(['a'])
      expect(guard.replace('c')).toBe('b')
      guard.drop()
      rc.drop()
      expect(log, 'destroyed in all').toEqual(['a', 'c'])
    })

    test('set disposes of the old value if there is no destroy function', () => {
      const log = []
      using rc = MyRc.new({ [Symbol.dispose]: () => log.push('old') })
      using guard = MyRc.getMut(rc)
      guard.set(undefined)
      guard.set(1)
      expect(log).toEqual(['old'])
    })

    test("the end of the handle's scope revokes a forgotten guard", () => {
      let guard
      {
        using rc = MyRc.new('text')
        guard = MyRc.getMut(rc)
      }
      expect(headers(heap()), 'blocks left').toEqual([])
      expectRefusal(() => guard.value, 'consumed-guard')
    })

    test('a consumed handle gets no guard', () => {
      const rc = MyRc.new('text')
      using _moved = rc.move()
      expectRefusal(() => MyRc.getMut(rc), 'consumed-handle')
    })
  })
}

function unwrapContract({ MyRc }) {
  describe('tryUnwrap and intoInner', () => {
    const heap = underCheckedHeap()

    test('the only owner gets the very value, undestroyed, and the block is freed', () => {
      const log = []
      const value = { name: 'file' }
      const rc = MyRc.new(value, () => log.push('destroyed'))
      const result = MyRc.tryUnwrap(rc)
      expect(result.ok).toBe(true)
      expect(result.value).toBe(value)
      expect(log).toEqual([])
      expect(headers(heap()), 'blocks left').toEqual([])
      expectRefusal(() => rc.value, 'consumed-handle')
    })

    test('one of two owners gets the same handle back, and nothing changes', () => {
      using rc = MyRc.new('file')
      using _other = rc.clone()
      const result = MyRc.tryUnwrap(rc)
      expect(result.ok).toBe(false)
      expect(result.rc === rc, 'whether the same handle came back').toBe(true)
      expect(rc.value).toBe('file')
      expect(headers(heap())).toEqual(['2/1'])
    })

    test('weak handles do not stand in the way, and are dead afterwards', () => {
      for (const unwrap of [
        (rc) => MyRc.tryUnwrap(rc).value,
        (rc) => MyRc.intoInner(rc),
      ]) {
        const rc = MyRc.new('file')
        using weak = MyRc.downgrade(rc)
        using _second = weak.clone()
        expect(unwrap(rc)).toBe('file')
        expect(
          headers(heap()),
          'the header, which two weak handles still need',
        ).toEqual(['0/2'])
        expect(weak.upgrade()).toBeUndefined()
      }
    })

    test('intoInner consumes each handle, and the last one gets the value', () => {
      const log = []
      const a = MyRc.new('file', (value) => log.push(value))
      const b = a.clone()
      const c = a.clone()
      expect(MyRc.tryUnwrap(a).ok, 'whether one of three owners can unwrap').toBe(false)
      expect(MyRc.intoInner(a), 'what the first of three gets').toBeUndefined()
      expectRefusal(() => a.value, 'consumed-handle')
      expect(MyRc.intoInner(b), 'what the second gets').toBeUndefined()
      expect(MyRc.intoInner(c), 'what the last gets').toBe('file')
      expect(log, 'destroyed values').toEqual([])
    })

    test('a value of undefined unwraps like any other', () => {
      const { ok, value } = MyRc.tryUnwrap(MyRc.new(undefined))
      expect({ ok, value }).toEqual({ ok: true, value: undefined })
      expect(MyRc.intoInner(MyRc.new(0))).toBe(0)
      expect(MyRc.intoInner(MyRc.new(undefined))).toBeUndefined()
    })

    test('a consumed handle is refused', () => {
      const rc = MyRc.new('file')
      rc.drop()
      for (const use of ['tryUnwrap', 'intoInner'])
        expectRefusal(() => MyRc[use](rc), 'consumed-handle')
    })

    test('a locked handle is refused, and its guard still works', () => {
      using rc = MyRc.new('file')
      using guard = MyRc.getMut(rc)
      for (const use of ['tryUnwrap', 'intoInner'])
        expectRefusal(() => MyRc[use](rc), 'locked-handle')
      expect(guard.value).toBe('file')
    })
  })
}
