import { checkedHeap } from 'reinventing-rc/heap'
import { describe, expect, test } from 'vitest'
import { loggingOperations, only } from '../../chapters/10-cost/operations.helper.ts'
import { race, timeClone, timeUpgrade } from './clone-vs-upgrade.ts'

function soundBenchmark(name, time, operation) {
  describe(name, () => {
    // An answer may warm up at length, and a stack trace for each event would be slow.
    // So leaks are left to the last test, whose heap can name the line.
    const log = loggingOperations({ sourceLines: false, leaksAllowed: true })

    /** Runs the benchmark on a clock that only marks its place in the log. */
    function observe(passes) {
      const marks = []
      const now = () => 1000 + 50 * passes * marks.push(log().length)
      let reads = 0
      const item = {
        get weight() {
          const weight = 3 + (reads++ % 7)
          log().push({ what: 'weight', weight })
          return weight
        },
      }
      const timing = time(item, passes, now)
      expect(marks.length, `readings of the clock in ${name}`).toBe(2)
      const timed = log().slice(...marks)
      return { timing, timed, count: (what) => only(what, timed).length }
    }

    test(`${name} reports the time between two readings of its clock`, () => {
      expect(observe(5).timing.ms, 'ms, from 1250 to 1500').toBe(250)
      expect(observe(2).timing.ms, 'ms, from 1100 to 1200').toBe(100)
    })

    test(`${name} does its setting up before the clock starts`, () => {
      const { count } = observe(5)
      expect(count('allocate'), 'blocks made while the clock ran').toBe(0)
      expect(
        count('weak +1'),
        'weak handles made while the clock ran. Their cost is in your figure',
      ).toBe(0)
    })

    test(`${name} times one ${operation} of a living value for each pass`, () => {
      for (const passes of [1, 5, 203]) {
        const { count } = observe(passes)
        expect(
          count('failed upgrade'),
          'timed upgrades that failed, and so did none of the work. Who owns the value?',
        ).toBe(0)
        expect(count(operation), `timed ${operation}s when passes is ${passes}`).toBe(
          passes,
        )
        expect(count('strong +1'), 'strong handles made in any way').toBe(passes)
      }
    })

    test(`${name} times one drop for each pass`, () => {
      for (const passes of [1, 5, 203]) {
        const { count } = observe(passes)
        expect(
          count('strong -1'),
          `timed drops in ${passes} passes. Each new handle needs one, and the owner's comes after the clock stops`,
        ).toBe(passes)
        expect(count('weak -1'), 'weak handles dropped while the clock ran').toBe(0)
      }
    })

    test(`${name} uses every handle that it makes`, () => {
      const { timing, timed } = observe(20)
      const used = new Set(only('read', timed).map(({ handle }) => handle))
      expect(
        used.size,
        'handles whose value was read, in 20 passes. The optimiser may remove work that nothing uses',
      ).toBe(20)
      const weights = only('weight', timed).map(({ weight }) => weight)
      expect(weights.length, 'timed reads of weight').toBe(20)
      expect(timing.total, 'total, which is the sum of those reads').toBe(
        weights.reduce((sum, weight) => sum + weight),
      )
    })

    test(`${name} leaks nothing`, () => {
      using heap = checkedHeap()
      observe(3)
      heap.assertNoLeaks()
    })
  })
}

soundBenchmark('timeClone', timeClone, 'clone')
soundBenchmark('timeUpgrade', timeUpgrade, 'upgrade')

describe('race', () => {
  /** Races two runners that report these times, the warm-up's first. */
  function raceOf(timesOfA, timesOfB) {
    const order = []
    const runner = (name, times) => {
      const left = [...times]
      return () => {
        order.push(name)
        return left.shift()
      }
    }
    const medians = race(
      runner('a', timesOfA),
      runner('b', timesOfB),
      timesOfA.length - 1,
    )
    return { medians, order }
  }

  test('race runs both to warm up, and both in each round', () => {
    const { order } = raceOf([1, 1, 1, 1], [1, 1, 1, 1])
    expect(order.length, 'runs in a warm-up and 3 rounds').toBe(8)
    const pairs = [0, 2, 4, 6].map((at) =>
      order
        .slice(at, at + 2)
        .sort()
        .join(''),
    )
    expect(pairs, `the runs, two by two, of ${order.join(' ')}`).toEqual(
      Array(4).fill('ab'),
    )
  })

  test('race leaves the warm-up out', () => {
    expect(raceOf([900, 4], [800, 5]).medians).toEqual([4, 5])
    expect(raceOf([900, 4, 6, 5], [1, 9, 7, 8]).medians).toEqual([5, 8])
  })

  test('race takes the median, so one slow round changes nothing', () => {
    const { medians } = raceOf([50, 9, 11, 700, 10, 8], [50, 100, 30, 4, 5, 20])
    expect(medians, 'the medians. Are the times sorted as numbers?').toEqual([10, 20])
  })
})
