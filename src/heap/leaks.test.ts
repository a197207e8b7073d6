import { expect, test } from 'vitest'
import { dropFields, MyRc } from '../my-rc/index.ts'
import { allocate, checkedHeap, handleEnded, LeakError } from './index.ts'
import { nextLine, own } from './toy.fixture.ts'

const causes = (heap) => heap.leaks().map(({ cause }) => cause)

function ring(length) {
  const nodes = Array.from({ length }, () => MyRc.new({ next: undefined }, dropFields))
  nodes.forEach((node, i) => (node.value.next = nodes[(i + 1) % length].clone()))
  return nodes
}

test('a program that drops everything has no leaks', () => {
  using heap = checkedHeap()
  MyRc.new({ inner: MyRc.new(1) }, dropFields).drop()
  expect(heap.leaks()).toEqual([])
  expect(() => heap.assertNoLeaks()).not.toThrow()
})

test('a forgotten handle is named by the line that made it', () => {
  using heap = checkedHeap()
  const line = nextLine()
  const rc = MyRc.new({ name: 'log' })
  rc.clone()
  rc.drop()

  expect(() => heap.assertNoLeaks()).toThrow(LeakError)
  expect(() => heap.assertNoLeaks()).toThrow(
    [
      '1 block leaked, 40 bytes in all',
      '',
      "leak: block 0x1000 (strong 1, weak 1) holds { name: 'log' }",
      `  allocated at leaks.test.ts:${line}`,
      `  a strong handle made at leaks.test.ts:${line + 1} was never dropped`,
    ].join('\n'),
  )
})

test('a forgotten weak handle leaks the block without its value', () => {
  using heap = checkedHeap()
  const rc = MyRc.new('file')
  MyRc.downgrade(rc)
  rc.drop()
  expect(heap.leaks()[0].message).toMatch(/has no value[^]*a weak handle made at .* never dropped/)
})

test('a destroyed value that still held a handle is named, with the field', () => {
  using heap = checkedHeap()
  MyRc.new({ pages: [MyRc.new('page')] }).drop()
  expect(causes(heap)).toEqual(['held-by-destroyed-value'])
  expect(heap.leaks()[0].message).toContain('is still in 0x1030.pages[0],')
})

test('every loose handle to a block is listed', () => {
  using heap = checkedHeap()
  const page = MyRc.new('page')
  MyRc.new({ left: page.clone(), right: page.clone() }).drop()
  expect(heap.leaks()[0].message).toMatch(/never dropped[^]*\.left,[^]*\.right,/)
})

test('a cycle is a path of field names, even while a weak handle watches it', () => {
  using heap = checkedHeap()
  const a = MyRc.new({ friends: new Map() }, dropFields)
  const b = MyRc.new({ owner: a.clone(), tail: MyRc.new('tail') }, dropFields)
  a.value.friends.set('b', b)
  using _watcher = MyRc.downgrade(a)
  a.drop()

  expect(causes(heap)).toEqual(['cycle', 'cycle', 'held-by-leak'])
  const messages = heap.leaks().map(({ message }) => message)
  expect(messages[0]).toContain("0x1000.friends['b'] → 0x1070.owner → 0x1000")
  expect(messages[1]).toContain('part of the cycle through 0x1000')
  expect(messages[2]).toContain('is in 0x1070.tail, which leaked too')
})

test('a block that holds itself is a cycle', () => {
  using heap = checkedHeap()
  ring(1)[0].drop()
  expect(heap.leaks()[0].message).toContain('cycle: 0x1000.next → 0x1000')
})

test('a cause comes before its effects', () => {
  using heap = checkedHeap()
  MyRc.new({ child: MyRc.new('child') })
  expect(causes(heap)).toEqual(['handle-not-dropped', 'held-by-leak'])
})

test('a count with no handle behind it is told from a forgotten handle', () => {
  using heap = checkedHeap()
  const handle = own('file')
  const line = nextLine()
  handleEnded(handle)
  allocate('never counted')

  expect(causes(heap)).toEqual(['count-without-handle', 'not-freed'])
  expect(heap.leaks()[0].message).toContain('strong is 1, but the block has 0 strong handles')
  expect(heap.leaks()[0].message).toContain(`did so at leaks.test.ts:${line}`)
})

test('a huge cycle needs no deep stack, and its report stays short', { tags: 'huge' }, () => {
  using heap = checkedHeap({ sourceLines: false })
  for (const node of ring(20_000)) node.drop()

  const error = new LeakError(heap.leaks())
  expect(error.leaks).toHaveLength(20_000)
  expect(error.message).toContain('→ … 19992 more → 0x1000')
  expect(error.message).toMatch(/… and 19990 more$/)
  expect(error.message.length).toBeLessThan(2000)
})
