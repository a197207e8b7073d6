import { expect, test } from 'vitest'
import { thrownBy } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { checkedHeap, LeakError } from './index.ts'

const pause = () => new Promise((resolve) => setTimeout(resolve))

async function run({ leaks, pauses = 1 }) {
  using heap = checkedHeap()
  await pause()
  const rc = MyRc.new('file')
  if (!leaks) rc.drop()
  for (let i = 0; i < pauses; i++) await pause()
  heap.assertNoLeaks()
  return 'passes'
}

const verdicts = (...runs) => Promise.all(runs.map((it) => run(it).catch(({ message }) => message)))

const REFUSAL =
  'Two checked heaps overlapped across an await, so neither can be judged: the newer one is ' +
  'given the blocks of both. Let one end before the other begins, or run them one at a time.'

test.each([true, false])(
  'overlapping runs are both refused if one leaks (first: %s)',
  async (leaks) => {
    expect(await verdicts({ leaks }, { leaks: !leaks })).toEqual([REFUSAL, REFUSAL])
  },
)

test('overlapping runs that leave nothing behind both pass', async () => {
  expect(await verdicts({ leaks: false }, { leaks: false })).toEqual(['passes', 'passes'])
})

test('a heap that was overlapped can still tell that it is empty', async () => {
  const older = checkedHeap()
  await pause()
  using newer = checkedHeap()
  const rc = MyRc.new(1)
  expect(() => older[Symbol.dispose]()).toThrow(REFUSAL)
  expect(() => newer.leaks()).toThrow(REFUSAL)
  rc.drop()
  expect(newer.leaks()).toEqual([])
})

test('heaps nest across awaits, and each is judged by its own blocks', async () => {
  using outer = checkedHeap()
  const rc = MyRc.new('outer')
  await pause()
  await expect(run({ leaks: true })).rejects.toThrow(LeakError)
  expect(await run({ leaks: false })).toBe('passes')
  expect(outer.leaks()).toHaveLength(1)
  rc.drop()
  outer.assertNoLeaks()
})

test("only an inner heap that has waited warns that its leaks may be the outer one's", async () => {
  const caveat =
    '\n\nAn older checked heap was open too, across an await. If its code ran meanwhile, ' +
    'these blocks may be its own.'
  const warns = (heap) => thrownBy(() => heap.assertNoLeaks()).message.endsWith(caveat)
  using outer = checkedHeap()
  MyRc.new(1)
  using inner = checkedHeap()
  MyRc.new(2)
  expect(warns(inner)).toBe(false)
  await pause()
  expect([warns(outer), warns(inner)]).toEqual([false, true])
})
