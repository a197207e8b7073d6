import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { tick } from './handles.helper.ts'
import { MyRc, RefCell } from './index.ts'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

/** In a function of its own, so that nothing but `leftovers` can keep the value or the closure. */
async function leftoversOf(end) {
  const [value, destroy] = [{}, () => {}]
  const rc = MyRc.new(value, destroy)
  const guard = MyRc.getMut(rc)
  guard.drop()
  const leftovers = [rc, guard, MyRc.downgrade(rc), MyRc.asPtr(rc)]
  await end(rc)
  return { leftovers, watched: [new WeakRef(value), new WeakRef(destroy)] }
}

async function survivors(watched) {
  await tick()
  collectGarbage()
  return watched.filter((ref) => ref.deref()).length
}

test.each([
  ['nothing: both are kept', 2, () => {}],
  ['drop', 0, (rc) => rc.drop()],
  ['dropAsync', 0, (rc) => rc.dropAsync()],
  ['intoInner', 0, (rc) => void MyRc.intoInner(rc)],
  [
    'makeMut and a forgotten guard',
    0,
    (rc) => {
      MyRc.makeMut(rc, (value) => value)
      rc[Symbol.dispose]()
    },
  ],
])(
  'what handles, guards and pointers keep of a value and its destructor after %s',
  async (_, kept, end) => {
    const { leftovers, watched } = await leftoversOf(end)
    expect(await survivors(watched)).toBe(kept)
    expect(leftovers).toHaveLength(4)
  },
)

test('a cell that is disposed of keeps no content, nor does its forgotten guard', async () => {
  const cell = new RefCell({})
  const guard = cell.borrow()
  const watched = [new WeakRef(guard.value)]
  cell[Symbol.dispose]()
  expect(await survivors(watched)).toBe(0)
  guard.drop()
})
