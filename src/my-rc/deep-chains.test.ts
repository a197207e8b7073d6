import { expect, test } from 'vitest'
import { checkedHeap } from '../heap/index.ts'
import { expectRefusal, thrownBy } from './handles.helper.ts'
import { Cell, dropFields, dropFieldsAsync, MyRc, RefCell } from './index.ts'

const MILLION = 1_000_000
/** Several times what the stack could take, for the paths that cost seconds at a million. */
const DEEP = 20_000

function chain(length, link) {
  let head
  for (let id = length - 1; id >= 0; id--) head = link(id, head)
  return head
}

/** Counts destructors for as long as they begin in order. The one half-way throws. */
function tally(length) {
  const counter = { inOrder: 0 }
  counter.destroy = (id, dropNext) => {
    if (id === counter.inOrder) counter.inOrder += 1
    const result = dropNext()
    if (id === length / 2) throw 'half-way'
    return result
  }
  return counter
}

test(
  'a chain of a million owners drops, though a destructor half-way throws',
  { tags: 'huge' },
  () => {
    const counter = tally(MILLION)
    const destroy = ({ id, next }) => counter.destroy(id, () => next?.drop())
    const head = chain(MILLION, (id, next) => MyRc.new({ id, next }, destroy))
    expect(thrownBy(() => head.drop())).toBe('half-way')
    expect(counter.inOrder).toBe(MILLION)
  },
)

test('a chain through dropFields and cells leaves the checked heap empty', { tags: 'huge' }, () => {
  using heap = checkedHeap({ sourceLines: false })
  const counter = tally(DEEP)
  const destroy = (node) => counter.destroy(node.id, () => dropFields(node))
  const head = chain(DEEP, (id, next) => MyRc.new({ id, next: new RefCell(next) }, destroy))
  expect(thrownBy(() => head.drop())).toBe('half-way')
  expect([counter.inOrder, heap.liveBytes]).toEqual([DEEP, 0])
})

test.each([
  ['handles', (next) => MyRc.new(next)],
  ['cells', (next) => new Cell({ next })],
  ['handles to cells', (next) => MyRc.new(new RefCell(next))],
])('a chain of bare %s drops to its end, either way', async (_, wrap) => {
  for (const dispose of [Symbol.dispose, Symbol.asyncDispose]) {
    const last = MyRc.new('end')
    await chain(DEEP, (_, next) => wrap(next ?? last))[dispose]()
    expectRefusal(() => last.value, 'consumed-handle')
  }
})

test("an async chain keeps Rust's order at any depth, though one link rejects", async () => {
  const finished = []
  const head = chain(DEEP, (id, next) =>
    MyRc.new({
      async [Symbol.asyncDispose]() {
        await dropFieldsAsync([next]).finally(() => finished.push(id))
        if (id === DEEP / 2) throw 'half-way'
      },
    }),
  )
  await expect(head.dropAsync()).rejects.toBe('half-way')
  expect(finished.filter((id, i) => id === DEEP - 1 - i)).toHaveLength(DEEP)
})

test('drops nest exactly 128 deep, and a cell on the way takes no level', () => {
  const finished = []
  const destroy = (node) => {
    dropFields(node)
    finished.push(node.id)
  }
  chain(130, (id, next) => MyRc.new({ id, next: new Cell(next) }, destroy)).drop()
  expect([finished[0], ...finished.slice(-3)]).toEqual([127, 0, 129, 128])
})
