// Compiled by types.test.ts and never run. Each line that ends in an error's number must get that
// error from the compiler, and no other line may get any.
/* eslint-disable @typescript-eslint/no-unused-vars, no-unused-private-class-members */
import { Cell, downcast, dropFields, dropFieldsAsync, MyRc, MyWeak, RefCell } from './index.ts'
import { type RawPointer, Ref, RefMut, type Shared } from './index.ts'
import type { Socket } from 'node:net'

const order = MyRc.new({
  total: 1,
  customer: { address: { city: 'Bath' } },
  lines: [{ price: 1 }],
  pair: [1, { x: 1 }] as [number, { x: number }],
  notes: new Map([['a', { seen: false }]]),
  tags: new Set([{ name: 'a' }]),
  cache: new WeakMap<object, { hits: number }>(),
  visited: new WeakSet<object>(),
  placed: new Date(),
  bytes: new Uint8Array(4),
  view: new DataView(new ArrayBuffer(4)),
})
const { value } = order

// Writing through `value` is refused at any depth.
order.value = value // 2540
value.total = 2 // 2540
value.customer.address.city = 'York' // 2540
value.lines.push({ price: 2 }) // 2339
value.lines[0].price = 2 // 2540
value.pair[1].x = 2 // 2540
value.notes.clear() // 2339
value.notes.get('a')!.seen = true // 2540
value.tags.add({ name: 'b' }) // 2339
for (const tag of value.tags) tag.name = 'b' // 2540
value.cache.delete(order) // 2339
value.cache.get(order)!.hits = 1 // 2540
value.visited.add(order) // 2339
value.placed.setTime(0) // 2684
value.bytes[0] = 1 // 2542
value.bytes.fill(0) // 2684
value.bytes.set([1]) // 2684
value.bytes.sort() // 2684
value.bytes.subarray(1)[0] = 1 // 2542
value.view.setUint8(0, 1) // 2684

// Reading is not.
const read: number[] = [value.placed.getTime(), value.view.getUint8(0), ...value.bytes]
value.bytes.slice().fill(value.bytes[0] + value.notes.size)

// A guard's value can be changed, and cannot be assigned.
const guard = MyRc.getMutUnchecked(order)
guard.value.lines.push({ price: 2 })
guard.value = { ...guard.value } // 2540
new RefCell([1]).borrowMut().value.push(2)
new RefCell([1]).borrowMut().value = [] // 2540
new RefCell([1]).borrow().value.push(2) // 2339

// A mapped guard keeps its kind.
const user = new RefCell({ name: 'Ada', tags: ['admin'] })
const userName: Ref<string> = Ref.clone(Ref.map(user.borrow(), ({ name }) => name))
Ref.map(user.borrow(), ({ tags }) => tags).value.push('a') // 2339
RefMut.map(user.borrowMut(), ({ tags }) => tags).value.push('a')
RefMut.map(user.borrowMut(), 'name').set('Grace')
RefMut.map(user.borrowMut(), 'name').set(1) // 2345
RefMut.map(user.borrowMut(), 'age') // 2769
Ref.clone(user.borrowMut()) // 2345

// What is shared can be handed to Node as it is.
declare const connection: MyRc<Socket>
const socket: Socket = connection.value
const buffer = MyRc.new(Buffer.from('text'))
socket.write(buffer.value)
socket.write(value.bytes)
const joined: Buffer = Buffer.concat([buffer.value, buffer.value.subarray(1)])
const sameBuffer: Buffer = buffer.value
new Intl.DateTimeFormat().format(value.placed)
buffer.value.writeUInt8(1) // 2684
buffer.value[0] = 1 // 2542
MyRc.new({ emit: true }).value.emit = false // 2540

// A destructor cannot be async.
MyRc.new([1], dropFields)
MyRc.new(1, async () => {}) // 2345
MyRc.new([1], dropFieldsAsync) // 2345
MyRc.newUninit(() => Promise.resolve()) // 2345
MyRc.newCyclic(() => 1, dropFieldsAsync) // 2345

// Cells, handles, functions and classes with private members pass through, in recursive types too.
class Counter extends Map<string, number> {
  #hidden = 0
}
interface Tree {
  size: Cell<number>
  parent: RefCell<MyWeak<Tree>>
  children: MyRc<Tree>[]
  inline?: Tree
  counter: Counter
  visit: (tree: Tree) => void
}
declare const tree: MyRc<Tree>
const child: MyRc<Tree> = tree.value.inline!.inline!.children[0].clone()
const counter: Counter = tree.value.counter
const visit: Tree['visit'] = tree.value.visit
child.value.size.set(2)
child.value.parent.borrowMut().set(MyRc.downgrade(tree))
child.value.inline!.inline!.children.pop() // 2339

type Json = number | string | Json[] | { [key: string]: Json }
const json: Shared<Json> = MyRc.new<Json>({ list: [1] }).value

type List = [head: number, tail: List | null]
const list = MyRc.new<List>([1, null]).value
const second: number | undefined = list[1]?.[0]

// Handles and pointers keep their type, and nobody else makes one.
const general: MyRc<unknown> = MyRc.new('text')
const watcher: MyWeak<unknown> = MyRc.downgrade(tree)
const narrower: MyRc<string> = general // 2322
const date: MyRc<Date> | undefined = downcast(general, Date)
const pointer: RawPointer<number> = MyRc.intoRaw(MyRc.new<string>('text')) // 2322
const fake: RawPointer<number> = { address: 16 } // 2741
MyRc.strongCount(MyWeak.new()) // 2345
new MyRc('text') // 2554
