import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { measure } from './try-unwrap-cost.ts'

const SIZES = [0, 1, 7, 100, 10_000]

const moveOut = (rc) => MyRc.tryUnwrap(rc).value

/** An unwrap that moves the row out, and then does `work` on it. */
const moveOutAnd = (work) => (rc) => {
  const row = moveOut(rc)
  work(row)
  return row
}

describe('the instrument', () => {
  underCheckedHeap()

  test('unwrap is called once, with the only handle to a row of that size', () => {
    for (const fields of SIZES) {
      const calls = []
      measure((rc) => {
        const types = Object.values(rc.value).map((field) => typeof field)
        calls.push({
          owners: MyRc.strongCount(rc),
          fields: types.length,
          allNumbers: types.every((type) => type === 'number'),
        })
        return moveOut(rc)
      }, fields)
      expect(calls, 'what each call was given').toEqual([
        { owners: 1, fields, allNumbers: true },
      ])
    }
  })

  test('each field gives back what was written to it', () => {
    let values
    const fill = (row) => {
      Object.keys(row).forEach((name, index) => (row[name] = 50 + index))
      values = Object.values(row)
    }
    measure(moveOutAnd(fill), 3)
    expect(values).toEqual([50, 51, 52])
  })

  test('a copy reads every field once, and is another object', () => {
    for (const fields of SIZES) {
      const cost = measure((rc) => ({ ...moveOut(rc) }), fields)
      expect(cost.reads, `reads in a copy of ${fields} fields`).toBe(fields)
      expect(cost.sameObject, 'whether a copy is the same object').toBe(false)
    }
  })

  test('every read counts, also of one field again and again', () => {
    const readLastThrice = (row) => {
      const last = Object.keys(row).at(-1)
      return row[last] + row[last] + row[last]
    }
    const cost = measure(moveOutAnd(readLastThrice), 100)
    expect(cost).toEqual({ reads: 3, writes: 0, destructorRuns: 0, sameObject: true })
  })

  test('writes are counted apart from reads', () => {
    const clear = (row) => Object.keys(row).forEach((name) => (row[name] = 0))
    for (const fields of [1, 7]) {
      const cost = measure(moveOutAnd(clear), fields)
      expect(cost.writes, `writes in clearing ${fields} fields`).toBe(fields)
      expect(cost.reads, 'reads in clearing them').toBe(0)
    }
  })

  test('every write counts, also to one field again and again', () => {
    const writeThrice = (row) => {
      for (const value of [5, 5, 6]) row[Object.keys(row)[0]] = value
    }
    expect(measure(moveOutAnd(writeThrice), 7).writes, 'writes').toBe(3)
  })

  test('sameObject is about identity, however many fields were read', () => {
    const another = (rc) => (moveOut(rc), {})
    expect(measure(another, 7).sameObject, 'for a new, empty row').toBe(false)
    const readAll = moveOutAnd(Object.values)
    expect(measure(readAll, 7).sameObject, 'for the row, read in full').toBe(true)
  })

  test('reading the value and dropping the handle runs the destructor', () => {
    const cost = measure((rc) => {
      const row = rc.value
      rc.drop()
      return row
    }, 7)
    expect(cost.destructorRuns, 'runs of the destructor').toBe(1)
    expect(cost.sameObject, 'whether it is the same object').toBe(true)
  })
})

describe('the claim', () => {
  underCheckedHeap()

  test.each(SIZES)('tryUnwrap moves a row of %i fields, and touches none', (fields) => {
    const cost = measure(moveOut, fields)
    expect(cost).toEqual({ reads: 0, writes: 0, destructorRuns: 0, sameObject: true })
  })
})
