import { describe, expect, test } from 'vitest'
import { agreeWithRust } from '../09-hard-drops/rust.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'
import { gate, settle, watch } from './turns.helper.ts'

export const buildAsyncDrop = stage('build-async-drop', agreeWithRust, asyncContract)

/** A value with only an async destructor, which ends when `until` has. */
function socket(log, until) {
  return {
    async [Symbol.asyncDispose]() {
      await until
      log.push('closed')
    },
  }
}

/** The handle that comes with the refusal of `call`. */
function pendingOf(call) {
  let pending
  expectRefusal(() => {
    try {
      call()
    } catch (error) {
      pending = error?.pending
      throw error
    }
  }, 'needs-async-drop')
  expect(pending, "the error's pending").toBeDefined()
  return pending
}

function asyncContract({ MyRc }) {
  describe('a drop that waits', () => {
    const heap = underCheckedHeap()

    test('the last dropAsync waits for the destructor, and then frees the block', async () => {
      const [log, close] = [[], gate()]
      const dropped = watch(MyRc.new(socket(log, close.passed)).dropAsync())
      await settle()
      expect(dropped.state, 'the promise, during the destructor').toBe('waiting')
      close.finish()
      await settle()
      expect([dropped.state, log]).toEqual(['resolved', ['closed']])
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('the handle is consumed and the count falls before the call returns', async () => {
      const log = []
      const first = MyRc.new(socket(log))
      const second = first.clone()
      const dropped = second.dropAsync()
      expect(MyRc.strongCount(first), 'strong, before any await').toBe(1)
      expectRefusal(() => second.value, 'consumed-handle')
      await dropped
      expect(log, 'the log while an owner is left').toEqual([])
      await first.dropAsync()
      expect(log).toEqual(['closed'])
    })

    test('a value that is closing cannot be upgraded to, and keeps its block', async () => {
      const close = gate()
      const rc = MyRc.new(socket([], close.passed))
      const weak = MyRc.downgrade(rc)
      const dropped = rc.dropAsync()
      expect(weak.upgrade(), 'an upgrade, before any await').toBeUndefined()
      await settle()
      weak.drop()
      expect(headers(heap()), 'the header, during the destructor').toEqual(['0/1'])
      close.finish()
      await dropped
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test('of two overlapping drops, only the last waits and destroys', async () => {
      const [log, close] = [[], gate()]
      const first = MyRc.new(socket(log, close.passed))
      const drops = [first, first.clone()].map((rc) => watch(rc.dropAsync()))
      await settle()
      expect(drops.map(({ state }) => state)).toEqual(['resolved', 'waiting'])
      close.finish()
      await settle()
      expect(log).toEqual(['closed'])
    })

    test('a destructor that fails rejects the promise, and its block is freed', async () => {
      const throwing = () => {
        throw 'at once'
      }
      for (const [close, error] of [
        [() => Promise.reject('later'), 'later'],
        [throwing, 'at once'],
      ]) {
        const dropped = watch(MyRc.new({ [Symbol.asyncDispose]: close }).dropAsync())
        await settle()
        expect(dropped).toEqual({ state: 'rejected', error })
        expect(headers(heap()), 'blocks left').toEqual([])
      }
    })

    test('it also ends a value with a plain destructor, and a block with no value', async () => {
      const log = []
      const plain = { [Symbol.dispose]: () => log.push('dispose') }
      await MyRc.new(socket(log), () => log.push('destroy')).dropAsync()
      await MyRc.new({ ...plain, ...socket(log) }).dropAsync()
      await MyRc.new(plain).dropAsync()
      await MyRc.new(null).dropAsync()
      await MyRc.newUninit(() => log.push('never written')).dropAsync()
      expect(log).toEqual(['destroy', 'closed', 'dispose'])
    })

    test('a locked or consumed handle gets a rejected promise', async () => {
      const rc = MyRc.new('text')
      const guard = MyRc.getMut(rc)
      await expect(rc.dropAsync()).rejects.toMatchObject({ code: 'locked-handle' })
      guard.drop()
      await rc.dropAsync()
      await expect(rc.dropAsync()).rejects.toMatchObject({ code: 'consumed-handle' })
    })

    test('await using waits, ends a forgotten guard, and skips a consumed handle', async () => {
      const log = []
      let guard
      {
        await using first = MyRc.new(socket(log, settle()))
        await using second = first.move()
        guard = MyRc.getMut(second)
      }
      expect(log).toEqual(['closed'])
      expectRefusal(() => guard.value, 'consumed-guard')
    })

    test('a plain drop during the wait is a drop like any other', async () => {
      const [log, close] = [[], gate()]
      const dropped = MyRc.new(socket(log, close.passed)).dropAsync()
      await settle()
      let chain = MyRc.new('end', (name) => log.push(name))
      for (let i = 0; i < 130; i++) chain = MyRc.new(chain, (next) => next.drop())
      chain.drop()
      expect(log, 'the log after a plain drop of a long chain').toEqual(['end'])
      close.finish()
      await dropped
    })
  })

  describe('a drop that cannot wait', () => {
    const heap = underCheckedHeap()

    test('only the last is refused, and the handle stays as it was', async () => {
      const log = []
      const rc = MyRc.new(socket(log))
      rc.clone().drop()
      expectRefusal(() => rc.drop(), 'needs-async-drop')
      expect([headers(heap()), log]).toEqual([['1/1'], []])
      await rc.dropAsync()
      expect(log).toEqual(['closed'])
    })

    test('it goes ahead if a plain destructor will do, or none is needed', () => {
      const log = []
      MyRc.new(socket(log), () => log.push('destroy')).drop()
      MyRc.new({ ...socket(log), [Symbol.dispose]: () => log.push('dispose') }).drop()
      MyRc.intoInner(MyRc.new(socket(log)))
      expect(log).toEqual(['destroy', 'dispose'])
    })

    test('the refusal at the end of a using scope brings the handle with it', async () => {
      const log = []
      const pending = pendingOf(() => {
        using _rc = MyRc.new(socket(log))
      })
      await pending[Symbol.asyncDispose]()
      expect(log).toEqual(['closed'])
    })

    test('decrementStrongCount is refused too, and the pointer stays good', async () => {
      const log = []
      const pointer = MyRc.intoRaw(MyRc.new(socket(log)))
      MyRc.incrementStrongCount(pointer)
      MyRc.decrementStrongCount(pointer)
      expectRefusal(() => MyRc.decrementStrongCount(pointer), 'needs-async-drop')
      await MyRc.fromRaw(pointer).dropAsync()
      expect(log).toEqual(['closed'])
    })

    test("so is a guard's set, and replace is the way round", async () => {
      const old = socket([])
      await using rc = MyRc.new(old)
      using guard = MyRc.getMut(rc)
      expectRefusal(() => guard.set('new'), 'needs-async-drop')
      expect(guard.replace('new'), 'the value after the refusal').toBe(old)
    })

    test.each(['makeMut', 'unwrapOrClone'])(
      'so is %s, when its clone function drops the other owner',
      async (method) => {
        const log = []
        const other = MyRc.new(socket(log))
        await using rc = other.clone()
        const pending = pendingOf(() => MyRc[method](rc, () => other.drop()))
        await pending[Symbol.asyncDispose]()
        expect(log).toEqual(['closed'])
      },
    )

    test('unwrapOrClone destroys its copy when its drop is refused', async () => {
      const log = []
      const other = MyRc.new(socket(log))
      const clone = () => {
        other.drop()
        return { [Symbol.dispose]: () => log.push('copy') }
      }
      const pending = pendingOf(() => MyRc.unwrapOrClone(other.clone(), clone))
      await pending[Symbol.asyncDispose]()
      expect(log, 'values destroyed').toEqual(['copy', 'closed'])
    })

    test('unwrapOrClone destroys its copy when its drop throws', () => {
      const log = []
      const other = MyRc.new('old', (name) => {
        log.push(name)
        if (name === 'old') throw new Error('boom')
      })
      const clone = () => {
        other.drop()
        return 'copy'
      }
      expect(() => MyRc.unwrapOrClone(other.clone(), clone)).toThrow('boom')
      expect(log, 'values destroyed').toEqual(['old', 'copy'])
    })
  })

  describe('a long chain of async destructors', () => {
    underCheckedHeap({ sourceLines: false })

    test('5,000 links end from the far end back, and overflow no stack', async () => {
      const closed = []
      let head
      for (let i = 0; i < 5000; i++) {
        const next = head
        head = MyRc.new({
          async [Symbol.asyncDispose]() {
            await next?.dropAsync()
            closed.push(i)
          },
        })
      }
      await head.dropAsync()
      expect(closed.length, 'links closed').toBe(5000)
      expect(
        closed.findIndex((link, i) => link !== i),
        'the first out of turn',
      ).toBe(-1)
    }, 30_000)
  })
}
