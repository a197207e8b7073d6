import { describe, expect, test } from 'vitest'
import {
  interleavings,
  overtaken,
} from '../../chapters/10-cost/interleavings.helper.ts'
import { clone, drop, upgrade } from './lost-update.ts'

const WORK = { clone, drop, upgrade }

/** Runs one thread for each name, in every order, and lets `judge` see each end. */
function inEveryOrder(start, names, judge) {
  const threads = names.map((name) => [name, WORK[name]])
  for (const { count, results, story } of interleavings(start, threads)) {
    const saidYes = (name) =>
      results.filter((yes, at) => yes && names[at] === name).length
    const end = { count, destroyed: saidYes('drop'), upgraded: saidYes('upgrade') }
    judge(end, (what) => `${story}\n\n${what}`)
  }
}

describe('on one thread', () => {
  test('clone adds 1, and drop says yes for the last owner only', () => {
    for (const start of [1, 2, 70_000]) {
      inEveryOrder(start, ['clone'], ({ count }, told) => {
        expect(count, told('The count')).toBe(start + 1)
      })
      inEveryOrder(start, ['drop'], ({ count, destroyed }, told) => {
        expect(count, told('The count')).toBe(start - 1)
        expect(destroyed, told('Drops that said yes')).toBe(start === 1 ? 1 : 0)
      })
    }
  })

  test('upgrade adds 1 unless the count is 0', () => {
    for (const start of [0, 1, 70_000]) {
      inEveryOrder(start, ['upgrade'], ({ count, upgraded }, told) => {
        expect(count, told('The count')).toBe(start === 0 ? 0 : start + 1)
        expect(upgraded, told('Upgrades that said yes')).toBe(start === 0 ? 0 : 1)
      })
    }
  })
})

describe('on several threads', () => {
  test('no clone is lost', () => {
    for (const names of [
      ['clone', 'clone'],
      ['clone', 'clone', 'clone'],
    ]) {
      inEveryOrder(3, names, ({ count }, told) => {
        expect(count, told('The count')).toBe(3 + names.length)
      })
    }
  })

  test('a clone and a drop cancel out', () => {
    inEveryOrder(2, ['clone', 'drop'], ({ count, destroyed }, told) => {
      expect(count, told('The count')).toBe(2)
      expect(destroyed, told('Drops that said yes')).toBe(0)
    })
  })

  test('when every owner drops, exactly one destroys the value', () => {
    for (const owners of [2, 3]) {
      inEveryOrder(owners, Array(owners).fill('drop'), ({ count, destroyed }, told) => {
        expect(count, told('The count')).toBe(0)
        expect(destroyed, told('Drops that said yes')).toBe(1)
      })
    }
  })

  test('an upgrade of a living value succeeds, whoever gets in its way', () => {
    inEveryOrder(1, ['upgrade', 'clone'], ({ count, upgraded }, told) => {
      expect(upgraded, told('Upgrades that said yes')).toBe(1)
      expect(count, told('The count')).toBe(3)
    })
    inEveryOrder(1, ['upgrade', 'upgrade', 'clone'], ({ count, upgraded }, told) => {
      expect(upgraded, told('Upgrades that said yes')).toBe(2)
      expect(count, told('The count')).toBe(4)
    })
  })

  test('an upgrade keeps trying for as long as other threads get in first', () => {
    const { result, count } = overtaken(1, upgrade, 50)
    expect(result, 'what upgrade said, with 50 clones between its steps').toBe(true)
    expect(count, 'the count, less those clones').toBe(2)
  })

  test('an upgrade that races the last drop saves the value or fails, never both', () => {
    for (const drops of [['drop'], ['drop', 'drop']]) {
      inEveryOrder(
        drops.length,
        ['upgrade', ...drops],
        ({ count, destroyed, upgraded }, told) => {
          expect(destroyed + upgraded, told('Threads that said yes')).toBe(1)
          expect(count, told('The count')).toBe(upgraded)
        },
      )
    }
  })

  test('a count of 0 never rises, even for a moment', () => {
    inEveryOrder(0, ['upgrade', 'upgrade'], ({ count, upgraded }, told) => {
      expect(upgraded, told('Upgrades that said yes')).toBe(0)
      expect(count, told('The count')).toBe(0)
    })
  })
})
