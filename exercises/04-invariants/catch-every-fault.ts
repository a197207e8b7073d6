import { type MyRc, type MyWeak, RcError } from 'reinventing-rc'
import { checkedHeap } from 'reinventing-rc/heap'

/** The classes under test. They may have one fault. */
export interface Implementation {
  MyRc: typeof MyRc
  MyWeak: typeof MyWeak
}

/** Returns if the implementation is correct, and throws if it is not. */
export function testRc({ MyRc, MyWeak }: Implementation): void {
  const rc = MyRc.new('file')
  check('strong after new', MyRc.strongCount(rc), 1)
  rc.drop()

  // TODO: every faulty implementation gets this far. Add checks that stop them.
}

/** Throws unless `actual` is `expected`. */
function check(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return
  throw new Error(`${what}: expected ${String(expected)}, got ${String(actual)}`)
}
