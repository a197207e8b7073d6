import { describe, expect, test } from 'vitest'
import { expectRefusal, thrownBy, underCheckedHeap } from './handles.helper.ts'
import { Cell, dropFields, MyRc, RefCell } from './index.ts'

const logging = (log) => (name) => MyRc.new(name, () => log.push(name))

describe('Cell', () => {
  underCheckedHeap()

  test('set drops the old content, replace returns it, and disposal drops the last', () => {
    const log = []
    const rc = logging(log)
    const cell = Cell.new([rc('a'), { inner: rc('b') }])
    cell.set(rc('c'))
    using taken = cell.replace(rc('d'))
    expect([taken.value, cell.get().value, log.join('')]).toEqual(['c', 'd', 'ab'])
    cell[Symbol.dispose]()
    expect(log.join('')).toBe('abd')
  })

  test('setting the content that it already has drops nothing', () => {
    using cell = new Cell([MyRc.new('a')])
    cell.set(cell.get())
    expect(cell.get()[0].value).toBe('a')
  })

  test("the old content's destructor finds the new in place, even if it throws", () => {
    const cell = new Cell(
      MyRc.new('old', () => {
        throw cell.get()
      }),
    )
    expect(thrownBy(() => cell.set('new'))).toBe('new')
    expect(cell.get()).toBe('new')
  })

  test('a cell that holds itself can be disposed of', () => {
    const cell = new Cell(undefined)
    cell.set(cell)
    MyRc.new(cell).drop()
    expectRefusal(() => cell.get(), 'consumed-handle')
  })
})

describe('RefCell', () => {
  underCheckedHeap()

  test('readers share, and the last one to leave lets a writer in', () => {
    const cell = RefCell.new('text')
    const [first, second] = [cell.borrow(), cell.tryBorrow()]
    first.drop()
    first[Symbol.dispose]()
    expect([second.value, cell.tryBorrowMut()]).toEqual(['text', undefined])
    expectRefusal(() => cell.borrowMut(), 'already-borrowed')
    expect(() => cell.borrowMut()).toThrow('by a reader')
    second.drop()
    expect(cell.borrowMut().value).toBe('text')
  })

  test('a writer is alone, and what it wrote stays', () => {
    const cell = new RefCell([1])
    const writer = cell.borrowMut()
    writer.value.push(2)
    expect([cell.tryBorrow(), cell.tryBorrowMut()]).toEqual([undefined, undefined])
    for (const use of ['borrow', 'borrowMut', 'toJSON']) {
      expectRefusal(() => cell[use](), 'already-borrowed')
    }
    expect(writer.replace([3])).toEqual([1, 2])
    writer.drop()
    expect(cell.borrow().value).toEqual([3])
  })

  test('a forgotten guard does not stop disposal, and never shows the dropped content', () => {
    const log = []
    const rc = MyRc.new(new RefCell(logging(log)('a')))
    const writer = rc.value.borrowMut()
    rc.drop()
    expect(log).toEqual(['a'])
    expectRefusal(() => writer.value, 'consumed-handle')
    expectRefusal(() => writer.set('b'), 'consumed-handle')
    writer.drop()
  })

  test('dropFields takes cells in their turn, and a handle in two of them once', () => {
    const log = []
    const rc = logging(log)
    const twice = rc('c')
    dropFields([rc('a'), new RefCell([rc('b'), new Cell(twice)]), new Cell(twice), rc('d')])
    expect(log.join('')).toBe('abcd')
  })
})
