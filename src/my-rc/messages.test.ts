// A refusal's code is for programs. Its message has to tell a person what to do.
import { expect, test } from 'vitest'
import { checkedHeap } from '../heap/index.ts'
import { socket } from './handles.helper.ts'
import { Cell, downcast, equalValues, MyRc, MyWeak, RefCell, throwAll } from './index.ts'

const rc = () => MyRc.new('file')

function after(subject, change) {
  change(subject)
  return subject
}
const disposed = (subject) => after(subject, (it) => it[Symbol.dispose]())

test.each([
  ['already dropped or moved. Clone it first', () => disposed(rc()).value],
  ['is locked. Drop its guard first', () => after(rc(), MyRc.getMut).value],
  ['guard was already dropped', () => disposed(MyRc.getMut(rc())).value],
  ['cell was already disposed of', () => disposed(new Cell(1)).get()],
  [
    'value at this pointer is gone',
    () => MyRc.fromRaw(after(MyRc.intoRaw(rc()), MyRc.decrementStrongCount)),
  ],
  ['no value yet. Use a guard', () => MyRc.newUninit().value],
  ['only an async destructor. Use await using', () => MyRc.new(socket('a', [])).drop()],
  ['borrowed by a writer', () => after(new RefCell(1), (it) => it.borrowMut()).borrow()],
  ['borrowed by a reader', () => after(new RefCell(1), (it) => it.borrow()).borrowMut()],
  ['Several destructors threw', () => throwAll(['a', 'b'])],
])('a refusal says "%s"', (words, misuse) => {
  expect(misuse).toThrow(words)
})

test.each([
  ['The count is full (I1)', Number.MAX_SAFE_INTEGER, 'clone'],
  ['The count is already 0 (I1)', 0, 'drop'],
])('a spoilt header gets "%s"', (words, strong, method) => {
  using heap = checkedHeap()
  const handle = rc()
  heap.overwriteHeader(heap.blocks()[0].address, { strong })
  expect(() => handle[method]()).toThrow(words)
})

test.each([
  ['destroy', () => MyRc.new(1, 'close')],
  ['build', () => MyRc.newCyclic({})],
  ['clone', () => MyRc.makeMut(rc())],
  ['clone', () => MyRc.unwrapOrClone(rc())],
  ['equal', () => equalValues(rc(), rc(), null)],
  ['type', () => downcast(rc(), 'Date')],
])('a wrong %s is named', (name, misuse) => {
  expect(misuse).toThrow(`Expected a function for ${name}.`)
})

test.each([
  ['MyRc', rc],
  ['MyWeak', () => MyWeak.new()],
  ['RcMut', () => MyRc.getMut(rc())],
  ['Cell', () => new Cell(1)],
  ['RefCell', () => new RefCell(1)],
  ['Ref or RefMut', () => new RefCell(1).borrow()],
  ['Ref or RefMut', () => new RefCell(1).borrowMut()],
])('a method of %s names its class when it is called on something else', (name, make) => {
  for (const other of [{}, null]) {
    expect(() => make()[Symbol.dispose].call(other)).toThrow(`Expected a ${name} made by`)
  }
})

test.each([
  ['MyRc', () => new MyRc('file')],
  ['MyWeak', () => new MyWeak()],
  ['RawPointer', () => MyRc.fromRaw({ address: 16 })],
])('a home-made %s is named', (name, misuse) => {
  expect(misuse).toThrow(`Expected a ${name} made by`)
})
