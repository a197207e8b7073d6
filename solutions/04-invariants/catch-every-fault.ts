import { type MyRc, type MyWeak, RcError } from 'reinventing-rc'
import { type CheckedHeap, checkedHeap } from 'reinventing-rc/heap'

/** The classes under test. They may have one fault. */
export interface Implementation {
  MyRc: typeof MyRc
  MyWeak: typeof MyWeak
}

/** Returns if the implementation is correct, and throws if it is not. */
export function testRc(implementation: Implementation): void {
  for (const scenario of [alive, dying, dead, identity, fullCount]) {
    using heap = checkedHeap()
    scenario(implementation, heap)
    // I5: a block that is never freed is invisible to handles. Only the heap knows.
    heap.assertNoLeaks()
  }
}

/** Each call that makes a handle, with the counts checked after every one. */
function alive({ MyRc }: Implementation): void {
  // `undefined` is the value most easily mistaken for no value at all.
  using first = MyRc.new(undefined)
  using clone = first.clone()
  check('strong after clone', MyRc.strongCount(first), 2)
  using moved = clone.move()
  check('strong after move', MyRc.strongCount(first), 2)
  using weak = MyRc.downgrade(first)
  check('weakCount after downgrade', MyRc.weakCount(first), 1)
  using upgraded = weak.upgrade()
  check('upgrade succeeded', upgraded !== undefined, true)
  check('strong after upgrade', MyRc.strongCount(first), 3)

  moved.drop()
  checkRefused('a second drop', () => moved.drop(), 'consumed-handle')
}

/** Only a destructor can look at a dying block, so these checks run inside one. */
function dying({ MyRc }: Implementation, heap: CheckedHeap): void {
  let runs = 0
  const rc = MyRc.new('file', () => {
    runs += 1
    check('upgrade in the destructor', weak.upgrade(), undefined)
    weak.drop()
    // I4: the implicit weak is all that holds the block now.
    check('blocks in the destructor', heap.blocks().length, 1)
  })
  const weak = MyRc.downgrade(rc)
  rc.drop()
  // Without this, a destructor that never ran would pass the checks above.
  check('destructor runs', runs, 1)
}

/** Weak handles go on working after the value is gone. */
function dead({ MyRc }: Implementation, heap: CheckedHeap): void {
  const rc = MyRc.new('file')
  using weak = MyRc.downgrade(rc)
  rc.drop()
  check('upgrade after the last drop', weak.upgrade(), undefined)
  using _clone = weak.clone()
  // The public weakCount is 0 from here on, so we read the header.
  check('stored weak count', heap.blocks()[0]?.weak, 2)
}

function identity({ MyRc }: Implementation): void {
  using a = MyRc.new('file')
  using b = MyRc.new('file')
  check('ptrEq of one block', MyRc.ptrEq(a, a), true)
  check('ptrEq of equal values', MyRc.ptrEq(a, b), false)
}

/** I1, at each of the four calls that raise a count. */
function fullCount({ MyRc }: Implementation, heap: CheckedHeap): void {
  using rc = MyRc.new('file')
  using weak = MyRc.downgrade(rc)
  const { address } = heap.blocks()[0]!
  const full = Number.MAX_SAFE_INTEGER

  heap.overwriteHeader(address, { strong: full, weak: full })
  checkRefused('clone', () => rc.clone(), 'count-overflow')
  checkRefused('downgrade', () => MyRc.downgrade(rc), 'count-overflow')
  checkRefused('upgrade', () => weak.upgrade(), 'count-overflow')
  checkRefused('a weak clone', () => weak.clone(), 'count-overflow')
  // The true counts again, so that the two handles can free the block.
  heap.overwriteHeader(address, { strong: 1, weak: 2 })
}

function checkRefused(what: string, call: () => unknown, code: string): void {
  let outcome: unknown = 'no error'
  try {
    call()
  } catch (error) {
    outcome = error instanceof RcError ? error.code : error
  }
  check(what, outcome, code)
}

/** Throws unless `actual` is `expected`. */
function check(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return
  throw new Error(`${what}: expected ${String(expected)}, got ${String(actual)}`)
}
