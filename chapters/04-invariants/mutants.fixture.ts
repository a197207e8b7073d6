import { dropInPlace, free, moveOut } from 'reinventing-rc/heap'
import { MyRc, MyWeak } from './my-rc.ts'

/** Makes the real call, then puts a count wrong by `error`. */
const miscount =
  (count, error) =>
  ({ proceed, block }) => {
    const handle = proceed()
    if (handle) block[count] += error
    return handle
  }

/** Consumes the last strong handle, but leaves the header and the value to `finish`. */
const lastDrop =
  (finish) =>
  ({ proceed, block }) => {
    if (block.strong > 1) return proceed()
    block.strong += 1
    proceed()
    finish(block)
  }

/** For every call that has no fault. It is here so that any stack trace names this file. */
export const unbent = { bend: ({ proceed }) => proceed() }

/**
 * The faults of the exercise catch-every-fault, easiest first. Each bends one `method` of the
 * snapshot (see rig.helper.ts): `bend` runs in its place, and `proceed` is the real call. It is
 * used on live handles that have a block, or with `consumed` on consumed ones.
 */
export const mutants = [
  {
    fault: 'a clone that is not counted',
    clue: 'What must strong be after a clone (I2)?',
    method: 'rc.clone',
    bend: miscount('strong', -1),
  },
  {
    fault: 'a move that is counted like a clone',
    clue: 'Which counts may a move change?',
    method: 'rc.move',
    bend: miscount('strong', +1),
  },
  {
    fault: 'a weakCount that shows the implicit weak',
    clue: 'What does MyRc.weakCount leave out (I4)?',
    method: 'MyRc.weakCount',
    bend: ({ block }) => block.weak,
  },
  {
    fault: 'a last drop that skips the destructor',
    clue: 'Would you notice if your destructor never ran?',
    method: 'rc.drop',
    bend: lastDrop((block) => {
      block.strong = 0
      moveOut(block)
      new MyWeak(block).drop()
    }),
  },
  {
    fault: 'an upgrade that is not counted',
    clue: 'What must strong be after an upgrade (I7)?',
    method: 'weak.upgrade',
    bend: miscount('strong', -1),
  },
  {
    fault: 'an upgrade that succeeds after the last drop',
    clue: 'Do you ever upgrade a handle to a dead block (I7)?',
    method: 'weak.upgrade',
    bend({ proceed, block }) {
      if (block.strong > 0) return proceed()
      block.strong = 1
      return new MyRc(block)
    },
  },
  {
    fault: 'a weak clone that is not counted once the value is gone',
    clue: 'Do you clone a weak handle to a dead block, and then drop both (I3)?',
    method: 'weak.clone',
    bend: (call) => miscount('weak', call.block.strong > 0 ? 0 : -1)(call),
  },
  {
    fault: 'a last weak handle that does not free the block',
    clue: 'No handle can see this one (I5). Who can?',
    method: 'weak.drop',
    bend({ proceed, block }) {
      if (block.weak > 1) return proceed()
      block.weak += 1
      proceed()
      block.weak = 0
    },
  },
  {
    fault: 'a second drop that passes in silence',
    clue: 'Do you check that a consumed handle refuses?',
    method: 'rc.drop',
    consumed: true,
    bend() {},
  },
  {
    fault: 'a ptrEq that compares values',
    clue: 'Do you ever put equal values in two blocks?',
    method: 'MyRc.ptrEq',
    bend: ({ args: [a, b] }) => Object.is(a.value, b.value),
  },
  {
    fault: 'an upgrade that takes a value of undefined for a destroyed one',
    clue: 'Only strong may decide an upgrade (I7). Which values have you tried?',
    method: 'weak.upgrade',
    bend: ({ proceed, block }) =>
      block.hasValue && block.value === undefined ? undefined : proceed(),
  },
  {
    fault: 'a destructor that runs while strong is still 1',
    clue: 'What does a weak handle see from inside the destructor (I2)?',
    method: 'rc.drop',
    bend: lastDrop((block) => {
      dropInPlace(block)
      block.strong -= 1
      new MyWeak(block).drop()
    }),
  },
  {
    fault: 'an implicit weak that is given up before the destructor runs',
    clue: 'What if the destructor drops the last weak handle (I4)?',
    method: 'rc.drop',
    bend: lastDrop((block) => {
      block.strong = 0
      block.weak -= 1
      dropInPlace(block)
      if (block.weak === 0) free(block)
    }),
  },
  {
    fault: 'a downgrade that saturates when weak is full',
    clue: 'heap.overwriteHeader can fill a count (I1). What must happen then?',
    method: 'MyRc.downgrade',
    bend: ({ proceed, block }) =>
      block.weak === Number.MAX_SAFE_INTEGER ? new MyWeak(block) : proceed(),
  },
  {
    fault: 'a clone that saturates when strong is full',
    clue: 'Four calls raise a count (I1). Which have you tried on a full one?',
    method: 'rc.clone',
    bend: ({ proceed, block }) =>
      block.strong === Number.MAX_SAFE_INTEGER ? new MyRc(block) : proceed(),
  },
]
