// What Rust gives an `Rc` through traits. These need nothing private, and as plain functions they
// stay out of a bundle that does not call them.
import { mustBeFunction } from './misuse.ts'
import { MyRc } from './rc.ts'
import type { Shared } from './shared.ts'
import { OWNED } from './symbols.ts'
import { MyWeak } from './weak.ts'
import { Wrapper } from './wrapper.ts'

/**
 * Whether two handles' values are equal, by `equal` or else by `===`. As in Rust, a handle to `NaN`
 * does not equal its own clone. To ask whether they share a block, use `MyRc.ptrEq`.
 *
 * @example
 * ```ts
 * import { equalValues, MyRc } from 'reinventing-rc'
 *
 * using a = MyRc.new('text')
 * using b = MyRc.new('TEXT')
 * console.log(equalValues(a, b))
 * console.log(equalValues(a, b, (x, y) => x.toLowerCase() === y.toLowerCase()))
 * ```
 */
export function equalValues<T>(
  a: MyRc<T>,
  b: MyRc<T>,
  equal = (x: Shared<T>, y: Shared<T>): boolean => x === y,
): boolean {
  mustBeFunction(equal, 'equal')
  return equal(valueOf(a), valueOf(b))
}

/** The pairs being compared right now, so that a cycle ends. */
const comparing: [unknown, unknown][] = []

/**
 * For vitest or Jest: `expect.addEqualityTesters([handleEquality])`. A handle has only private
 * fields, so without this `toEqual` finds any two equal, as `assert.deepStrictEqual` always will.
 *
 * Strong handles, cells and guards are then equal if their values are, and weak handles if they
 * share a block. One that cannot be read throws its `RcError`.
 *
 * @example
 * ```ts
 * import { handleEquality, MyRc } from 'reinventing-rc'
 *
 * using one = MyRc.new(1)
 * using two = MyRc.new(2)
 * console.log(handleEquality.call({ equals: Object.is }, one, two, []))
 * ```
 */
export function handleEquality<Tester>(
  this: { equals(a: unknown, b: unknown, testers: Tester[]): boolean },
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (a === b) return undefined
  if (a instanceof MyWeak && b instanceof MyWeak) return a.ptrEq(b)
  if (!holdsValue(a) || !holdsValue(b) || a.constructor !== b.constructor) return undefined
  if (comparing.some(([x, y]) => x === a && y === b)) return true
  comparing.push([a, b])
  try {
    return this.equals(contentOf(a), contentOf(b), testers)
  } finally {
    comparing.pop()
  }
}

function holdsValue(thing: unknown): thing is MyRc<unknown> | Wrapper {
  return thing instanceof MyRc || thing instanceof Wrapper
}

function contentOf(thing: MyRc<unknown> | Wrapper): unknown {
  return thing instanceof MyRc ? thing.value : thing[OWNED]
}

/**
 * Orders two handles by their values, for `sort`: -1, 0 or 1, or `NaN` if the values have no order.
 * For any other order, compare `a.value` with `b.value` yourself.
 *
 * @example
 * ```ts
 * import { compareValues, dropFields, MyRc } from 'reinventing-rc'
 *
 * const scores = [MyRc.new(10), MyRc.new(9)]
 * console.log(scores.sort(compareValues).join(' < '))
 * dropFields(scores)
 * ```
 */
export function compareValues<T extends number | bigint | string | boolean | Date>(
  a: MyRc<T>,
  b: MyRc<T>,
): number {
  const x = valueOf(a)
  const y = valueOf(b)
  if (x < y) return -1
  if (x > y) return 1
  // Not `===`: two dates can be equal and be two objects.
  return x <= y ? 0 : NaN
}

/**
 * If the value is an instance of `type`, consumes `rc` and returns a handle whose type says so.
 * Otherwise it returns `undefined`, and nothing changes.
 *
 * @example
 * ```ts
 * import { downcast, MyRc } from 'reinventing-rc'
 *
 * using anything: MyRc<unknown> = MyRc.new(new Date(0))
 * console.log(downcast(anything, Map))
 * using date = downcast(anything, Date)
 * console.log(date?.value.getTime())
 * ```
 */
export function downcast<U>(
  rc: MyRc<unknown>,
  type: abstract new (...args: never) => U,
): MyRc<U> | undefined {
  mustBeFunction(type, 'type')
  return valueOf(rc) instanceof type ? (rc.move() as MyRc<U>) : undefined
}

function valueOf<T>(rc: MyRc<T>): Shared<T> {
  // A guard has a `value` too. This refuses anything but a live strong handle.
  MyRc.strongCount(rc)
  return rc.value
}
