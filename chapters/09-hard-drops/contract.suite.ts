import { dropFields } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { buildUninitialised } from '../08-raw-pointers/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

const throwValue = (value) => {
  throw value
}
const thrownBy = (call) => {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('expected an error, but nothing was thrown')
}

export const throwingDestructor = stage(
  'throwing-destructor',
  buildUninitialised,
  destructorContract,
)
export const deepChain = stage('deep-chain', throwingDestructor, deepChainContract)

function destructorContract({ MyRc }) {
  describe('code that throws', () => {
    const heap = underCheckedHeap()

    test('a destructor that throws still has its block freed', () => {
      const rc = MyRc.new('boom', throwValue)
      expect(thrownBy(() => rc.drop())).toBe('boom')
      expect(headers(heap()), 'blocks left').toEqual([])
      expectRefusal(() => rc.drop(), 'consumed-handle')
    })

    test('with a weak handle alive, the error arrives once and upgrade fails', () => {
      const rc = MyRc.new('boom', throwValue)
      const weak = MyRc.downgrade(rc)
      expect(thrownBy(() => rc.drop())).toBe('boom')
      expect(weak.upgrade()).toBeUndefined()
      expect(headers(heap())).toEqual(['0/1'])
      weak.drop()
      MyRc.new('later').drop()
    })

    test('a thrown undefined is an error like any other', () => {
      expect(thrownBy(() => MyRc.new(undefined, throwValue).drop())).toBeUndefined()
      expect(
        thrownBy(() => MyRc.newCyclic(() => throwValue(undefined))),
      ).toBeUndefined()
    })

    test('when several throw, all run, and the newest error is on top', () => {
      const children = ['a', 'b', 'c'].map((name) => MyRc.new(name, throwValue))
      const error = thrownBy(() => MyRc.new(children, dropFields).drop())
      expect([
        error.error,
        error.suppressed.error,
        error.suppressed.suppressed,
      ]).toEqual(['c', 'b', 'a'])
    })

    test('a builder that throws leaks no block, and no destructor runs', () => {
      const log = []
      let kept
      const build = (weak) => {
        kept = weak.clone()
        throw 'boom'
      }
      expect(thrownBy(() => MyRc.newCyclic(build, () => log.push('destroyed')))).toBe(
        'boom',
      )
      expect(kept.upgrade()).toBeUndefined()
      expect(headers(heap())).toEqual(['0/1'])
      kept.drop()
      expect(log).toEqual([])
    })

    test('a builder that drops its lent handle and then throws leaks no block', () => {
      const build = (weak) => {
        weak.drop()
        throw 'boom'
      }
      expect(thrownBy(() => MyRc.newCyclic(build))).toBe('boom')
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test("set runs the block's destroy in place of the old value's own dispose", () => {
      const log = []
      const old = { [Symbol.dispose]: () => log.push('dispose') }
      using rc = MyRc.new(old, () => log.push('destroy'))
      using guard = MyRc.getMut(rc)
      guard.set({})
      expect(log, 'destructors run for the old value').toEqual(['destroy'])
    })

    test("set calls the old value's own dispose as a method of that value", () => {
      const old = {
        open: true,
        [Symbol.dispose]() {
          this.open = false
        },
      }
      using rc = MyRc.new(old)
      using guard = MyRc.getMut(rc)
      guard.set({})
      expect(old.open, 'whether the old value is still open').toBe(false)
    })

    test('set keeps the new value if the old one throws as it is destroyed', () => {
      using rc = MyRc.new('old', (value) => value === 'old' && throwValue('boom'))
      using guard = MyRc.getMut(rc)
      expect(thrownBy(() => guard.set('new'))).toBe('boom')
      expect(guard.value).toBe('new')
    })
  })

  describe('destructors that re-enter', () => {
    underCheckedHeap()

    test('a destructor may make and drop blocks of its own', () => {
      const log = []
      MyRc.new('outer', () => {
        MyRc.new('inner', (value) => log.push(value)).drop()
        log.push('outer')
      }).drop()
      expect(log).toEqual(['inner', 'outer'])
    })

    test('a destructor can catch the error of a drop inside it', () => {
      let caught
      MyRc.new(MyRc.new('boom', throwValue), (inner) => {
        caught = thrownBy(() => inner.drop())
      }).drop()
      expect(caught).toBe('boom')
    })

    test('the destructor that set runs finds the new value in place', () => {
      const seen = []
      const rc = MyRc.new('old', (value) => value === 'old' && seen.push(guard.value))
      const guard = MyRc.getMut(rc)
      guard.set('new')
      expect(seen).toEqual(['new'])
      rc[Symbol.dispose]()
    })
  })
}

function deepChainContract({ MyRc }) {
  describe('deep chains', () => {
    underCheckedHeap({ sourceLines: false })

    /** Link 0 owns link 1, and so on. `destroy` gets the number, and drops the next. */
    const chain = (length, destroy) => {
      let head
      for (let i = length - 1; i >= 0; i--) {
        const next = head
        head = MyRc.new(i, () => destroy(i, () => next?.drop()))
      }
      return head
    }
    const upTo = (length) => Array.from({ length }, (_, i) => i)

    // First, since a depth left over from earlier errors would skew the tests below.
    test('after many errors, drops still nest and finish at once', () => {
      for (let i = 0; i < 300; i++) {
        expect(
          () => MyRc.new(new Error('boom'), throwValue).drop(),
          'a drop after earlier errors (does depth come down after a throw?)',
        ).toThrow('boom')
      }
      const finished = []
      chain(3, (i, dropNext) => {
        dropNext()
        finished.push(i)
      }).drop()
      expect(finished).toEqual([2, 1, 0])
    })

    test("up to 100 deep, drops nest in Rust's order", () => {
      const finished = []
      chain(100, (i, dropNext) => {
        dropNext()
        finished.push(i)
      }).drop()
      expect(finished).toEqual(upTo(100).reverse())
    })

    test('the first 128 nest, and deeper ones wait and then go oldest first', () => {
      const log = []
      const leaves = ['a', 'b'].map((name) => MyRc.new(name, () => log.push(name)))
      chain(128, (i, dropNext) => {
        if (i === 127) dropFields(leaves)
        dropNext()
        log.push(i)
      }).drop()
      expect(log, 'destructors, as they finished').toEqual([
        ...upTo(128).reverse(),
        'a',
        'b',
      ])
    })

    test('a block from the queue may nest 128 deep again, and no deeper', () => {
      const finished = []
      chain(257, (i, dropNext) => {
        dropNext()
        finished.push(i)
      }).drop()
      expect(
        [0, 128, 256].map((place) => finished[place]),
        'the links that finished 1st, 129th and 257th',
      ).toEqual([127, 255, 256])
    })

    test('a chain of 10,000 needs no deep stack, and is gone when drop returns', () => {
      const started = []
      chain(10_000, (i, dropNext) => {
        started.push(i)
        dropNext()
      }).drop()
      expect(started.length, 'destructors run').toBe(10_000)
      expect(
        started.every((link, i) => link === i),
        'whether they began in order',
      ).toBe(true)
    })

    test('a value that waits for its destructor cannot be upgraded', () => {
      const weaks = []
      let head
      let upgrades = 0
      for (let i = 0; i < 1000; i++) {
        const [next, weak] = [head, weaks.at(-1)]
        head = MyRc.new(i, () => {
          next?.drop()
          using upgraded = weak?.upgrade()
          if (upgraded) upgrades += 1
        })
        weaks.push(MyRc.downgrade(head))
      }
      head.drop()
      dropFields(weaks)
      expect(upgrades).toBe(0)
    })

    test('destructors that throw on the way do not stop the rest', () => {
      let runs = 0
      const head = chain(3000, (i, dropNext) => {
        runs += 1
        dropNext()
        if (i === 0 || i === 1000 || i === 2000) throw i
      })
      const error = thrownBy(() => head.drop())
      expect(runs, 'destructors run').toBe(3000)
      expect(
        [error.suppressed?.suppressed, error.suppressed?.error, error.error],
        'the errors, from the most suppressed to the one on top',
      ).toEqual([0, 1000, 2000])
    })
  })
}
