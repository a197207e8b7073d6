import { dropFields, MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { expectRefusal } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { RefCell } from './ref-cell.ts'

/** Which guards the cell would give out now. */
function offers(cell) {
  return ['tryBorrow', 'tryBorrowMut'].filter((call) => {
    using guard = cell[call]()
    return guard !== undefined
  })
}

const BOTH = ['tryBorrow', 'tryBorrowMut']

describe('borrowing', () => {
  test('a reader sees what a writer did before it', () => {
    const tabs = ['a.md']
    const cell = new RefCell(tabs)
    const writer = cell.borrowMut()
    writer.value.push('b.md')
    writer.drop()
    using reader = cell.borrow()
    expect(reader.value).toEqual(['a.md', 'b.md'])
    expect(reader.value === tabs, 'whether it is the same array').toBe(true)
  })

  test('readers share, and a writer waits for the last of them', () => {
    const cell = new RefCell('text')
    const [first, second] = [cell.borrow(), cell.borrow()]
    expectRefusal(() => cell.borrowMut(), 'already-borrowed')
    first.drop()
    expect(second.value).toBe('text')
    expect(offers(cell), 'calls that succeed with one reader').toEqual(['tryBorrow'])
    second.drop()
    expect(offers(cell), 'calls that succeed with no guard').toEqual(BOTH)
  })

  test('a writer is alone, and a refusal changes nothing', () => {
    const cell = new RefCell('text')
    const writer = cell.borrowMut()
    expectRefusal(() => cell.borrow(), 'already-borrowed')
    expectRefusal(() => cell.borrowMut(), 'already-borrowed')
    expect(offers(cell), 'calls that succeed with a writer').toEqual([])
    writer.drop()
    expect(offers(cell), 'calls that succeed with no guard').toEqual(BOTH)
  })

  test('each cell keeps its own count', () => {
    using _writer = new RefCell('one').borrowMut()
    expect(offers(new RefCell('other')), 'calls that succeed').toEqual(BOTH)
  })

  test.each(['borrow', 'borrowMut'])('a guard from %s ends only once', (call) => {
    const cell = new RefCell('text')
    const old = cell[call]()
    old[Symbol.dispose]()
    using _reader = cell.borrow()
    expectRefusal(() => old.value, 'consumed-guard')
    expectRefusal(() => old.drop(), 'consumed-guard')
    old[Symbol.dispose]()
    expect(offers(cell), 'calls that succeed with one reader').toEqual(['tryBorrow'])
  })

  test('a dropped writer cannot write, even while there is another', () => {
    const cell = new RefCell('text')
    const old = cell.borrowMut()
    old.drop()
    using writer = cell.borrowMut()
    expectRefusal(() => old.set('late'), 'consumed-guard')
    expectRefusal(() => old.replace('late'), 'consumed-guard')
    expect(writer.value).toBe('text')
  })

  test('a reader has no way to write', () => {
    using reader = new RefCell('text').borrow()
    expect([reader.set, reader.replace]).toEqual([undefined, undefined])
  })
})

describe('owning the content', () => {
  underCheckedHeap()
  const open = (name, closed) => MyRc.new(name, () => closed.push(name))

  test('replace gives the old content to the caller', () => {
    const closed = []
    const cell = new RefCell(open('a.md', closed))
    const writer = cell.borrowMut()
    using old = writer.replace(undefined)
    expect([old.value, writer.value, closed]).toEqual(['a.md', undefined, []])
    writer.drop()
    using reader = cell.borrow()
    expect(reader.value).toBeUndefined()
  })

  test('set drops the old content, be it a handle or a list of them', () => {
    const closed = []
    using writer = new RefCell(open('a.md', closed)).borrowMut()
    writer.set([open('b.md', closed)])
    expect(closed).toEqual(['a.md'])
    writer.set([])
    expect(closed).toEqual(['a.md', 'b.md'])
  })

  test('the new content is in before the old one is dropped', () => {
    const seen = []
    const cell = new RefCell(MyRc.new('old', () => seen.push(writer.value)))
    using writer = cell.borrowMut()
    writer.set('new')
    expect(seen, 'what the destructor found in the cell').toEqual(['new'])
  })

  test("the content goes with the cell's owner, and only once", () => {
    const closed = []
    const timer = { [Symbol.dispose]: () => closed.push('timer') }
    const tabs = new RefCell([open('a.md', closed), timer])
    const editor = MyRc.new({ tabs }, dropFields)
    tabs.borrow().drop()
    expect(closed, 'after a borrow').toEqual([])
    editor.drop()
    tabs[Symbol.dispose]()
    expect(closed).toEqual(['a.md', 'timer'])
  })
})
