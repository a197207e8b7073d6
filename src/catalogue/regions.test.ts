import { expect, test } from 'vitest'
import { findRegion } from './regions.ts'

const source = `// About the file.

/** A class. */
export class A {
  #field = 1 // Of the field.
  constructor() {}

  /**
   * Two ways.
   */
  get size() { return 1 }
  set size(n) {}
  static twin() {}
  [Symbol.dispose]() {
    // #region outer
    first()
    // #region inner
    second()
    // #endregion
    // #endregion
  }
  twin() {}
}
// #region last
// A reason.
const limit = 1
// #endregion
type T = string
function f(): void
function f() {}
interface I { m(): void }
`

test.each([
  ['A', 3, 23],
  ['A.#field', 5, 5],
  ['A.constructor', 6, 6],
  ['A.size', 8, 12],
  ['A.[Symbol.dispose]', 14, 21],
  ['outer', 16, 19],
  ['inner', 18, 18],
  ['limit', 25, 26],
  ['T', 28, 28],
  ['f', 29, 30],
  ['I.m', 31, 31],
])('%s is on lines %i to %i', (name, startLine, endLine) => {
  expect(findRegion(source, name)).toEqual({ startLine, endLine })
  expect(findRegion(source.replaceAll('\n', '\r\n'), name)).toEqual({ startLine, endLine })
})

test.each([
  [source, 'A.gone', /no declaration or region "A.gone". The file has: A, A.#field, .*inner/],
  [source, 'A.twin', 'declared in two places'],
  ['// #region a', 'a', 'has no #endregion'],
  ['\n// #endregion', 'a', 'on line 2 has no #region'],
  ['// #region a\n// #endregion\n'.repeat(2), 'a', 'Two regions are called "a"'],
])('a name that leads to no one place is refused (case %#)', (text, name, problem) => {
  expect(() => findRegion(text, name)).toThrow(problem)
})
