// The operations on cells, and what each does. Mirrors rust/cells.rs.
import { at, type Machine, take } from '../../chapters/rust-judge/machine.ts'
import { LIBRARY_LEVEL } from '../../chapters/rust-judge/operations.ts'
import type { Repertoire } from '../../chapters/rust-judge/twin.ts'
import type { Strong, World } from '../../chapters/rust-judge/value.ts'
import { Cell, MyRc, RcError, Ref, RefCell, RefMut } from '../../src/my-rc/index.ts'

/** The Rust program knows a script of cells by this level. */
export const CELL_LEVEL = LIBRARY_LEVEL + 1

const WEIGHTS = {
  /** By `b`, the destructor of an item that a step makes will panic. */
  cellNew: 2,
  cellSet: 2,
  cellReplace: 1,
  cellIntoInner: 1,
  cellDrop: 1,
  /** These two work on the script's one `Cell` of a number. By `b`, the function panics. */
  countSet: 1,
  countUpdate: 2,

  refCellNew: 5,
  refCellReplace: 3,
  swap: 5,
  /** Rust would not compile these two under a guard, so then they do nothing. */
  refCellIntoInner: 2,
  refCellDrop: 2,

  borrow: 4,
  tryBorrow: 2,
  refClone: 2,
  /** Here and in `refMutMap`, by `b`, the function panics. */
  refMap: 3,
  refDrop: 6,
  partClone: 2,
  partDrop: 6,

  borrowMut: 6,
  tryBorrowMut: 4,
  /** By `b`: edit the item in place, `set` it, or `replace` it. */
  write: 6,
  refMutDrop: 4,
  refMutMap: 3,
  partEdit: 3,
  partMutDrop: 4,
  /** Maps a writer to the item's handle. By `b`, `fieldWrite` sets that or replaces it. */
  refMutMapField: 3,
  fieldWrite: 4,
  fieldDrop: 4,
}

type CellOperation = keyof typeof WEIGHTS

interface Part {
  edits: number
}

/** The content of a cell. Its handle shows when it is dropped. */
interface Item {
  rc: Strong
  part: Part
}

export const CELLS: Repertoire = {
  operations: Object.fromEntries(
    Object.entries(WEIGHTS).map(([name, weight]) => [name, { level: CELL_LEVEL, weight }]),
  ),
  cleanUp: [
    'refDrop',
    'partDrop',
    'refMutDrop',
    'partMutDrop',
    'fieldDrop',
    'refCellDrop',
    'cellDrop',
  ],
  createMachine,
}

function createMachine(world: World): Machine<CellOperation> {
  const count = new Cell(0)
  const cells: Cell<Item>[] = []
  const refCells: RefCell<Item>[] = []
  const readers: Ref<Item>[] = []
  const partReaders: Ref<Part>[] = []
  const writers: RefMut<Item>[] = []
  const partWriters: RefMut<Part>[] = []
  const fieldWriters: RefMut<Strong>[] = []

  function newHandle(b: number): Strong {
    const value = world.newValue()
    value.dropPanics = b >= 6
    return MyRc.new(value, world.destroy)
  }

  const newItem = (b: number): Item => ({ rc: newHandle(b), part: { edits: 0 } })
  const showItem = ({ rc, part }: Item): string => `${world.showStrong(rc)}+${part.edits}`

  function receive(rc: Strong): void {
    world.say(`got ${world.showStrong(rc)}`)
    rc.drop()
  }

  /** Where Rust panics over a borrow, we refuse. */
  function orRefused<R>(call: () => R): R | undefined {
    try {
      return call()
    } catch (error) {
      if (!(error instanceof RcError) || error.code !== 'already-borrowed') throw error
      world.say('panics')
      return undefined
    }
  }

  function keep<G>(pool: G[], guard: G | undefined): void {
    world.say(guard ? 'granted' : 'refused')
    if (guard) pool.push(guard)
  }

  /** Passes `result` on, unless `b` asks for a panic. */
  function unlessPanics<R>(b: number, result: R): R {
    if (b >= 6) world.panicOnce('function')
    return result
  }

  /** All that a cell tells: its item, and whether a reader or a writer could come in. */
  function showRefCell(cell: RefCell<Item>): string {
    const writer = cell.tryBorrowMut()
    writer?.drop()
    using reader = cell.tryBorrow()
    return reader ? `${writer ? 'free' : 'read'}:${showItem(reader.value)}` : 'written'
  }

  function ifFree(a: number, end: (cell: RefCell<Item>) => void): void {
    // With no guard left it must be free. A cell that denied that would keep the clean-up going.
    const unguarded = [readers, partReaders, writers, partWriters, fieldWriters].flat().length === 0
    if (unguarded || showRefCell(at(refCells, a)).startsWith('free')) end(take(refCells, a))
    else world.say('borrowed')
  }

  const operations: Machine<CellOperation>['operations'] = {
    cellNew: (_, b) => cells.push(new Cell(newItem(b))),
    cellSet: (a, b) => at(cells, a).set(newItem(b)),
    cellReplace: (a, b) => receive(at(cells, a).replace(newItem(b)).rc),
    cellIntoInner(a) {
      using cell = take(cells, a)
      receive(cell.intoInner().rc)
    },
    cellDrop: (a) => take(cells, a)[Symbol.dispose](),
    countSet: (a) => count.set(a),
    countUpdate: (a, b) =>
      count.update((old) => {
        // The function can see the cell, and write it.
        count.set(count.get() + 100)
        return unlessPanics(b, (old * 3 + a) % 100)
      }),

    refCellNew: (_, b) => refCells.push(new RefCell(newItem(b))),
    refCellReplace(a, b) {
      const cell = at(refCells, a)
      // Rust drops the argument of a call that panics. A refused call leaves it to us.
      const item = newItem(0)
      const old = orRefused(() => cell.replace(item))
      if (!old) return item.rc.drop()
      item.part.edits = b
      receive(old.rc)
    },
    swap: (a, b) => orRefused(() => at(refCells, a).swap(at(refCells, b))),
    refCellIntoInner: (a) => ifFree(a, (cell) => receive(cell.intoInner().rc)),
    refCellDrop: (a) => ifFree(a, (cell) => cell[Symbol.dispose]()),

    borrow: (a) =>
      keep(
        readers,
        orRefused(() => at(refCells, a).borrow()),
      ),
    tryBorrow: (a) => keep(readers, at(refCells, a).tryBorrow()),
    refClone: (a) => readers.push(Ref.clone(at(readers, a))),
    refMap: (a, b) =>
      partReaders.push(Ref.map(take(readers, a), ({ part }) => unlessPanics(b, part))),
    refDrop: (a) => take(readers, a).drop(),
    partClone: (a) => partReaders.push(Ref.clone(at(partReaders, a))),
    partDrop: (a) => take(partReaders, a)[Symbol.dispose](),

    borrowMut: (a) =>
      keep(
        writers,
        orRefused(() => at(refCells, a).borrowMut()),
      ),
    tryBorrowMut: (a) => keep(writers, at(refCells, a).tryBorrowMut()),
    write(a, b) {
      const writer = at(writers, a)
      if (b % 3 === 0) writer.value.part.edits += 1
      else if (b % 3 === 1) writer.set(newItem(b))
      else receive(writer.replace(newItem(b)).rc)
    },
    refMutDrop: (a) => take(writers, a).drop(),
    refMutMap: (a, b) =>
      partWriters.push(RefMut.map(take(writers, a), ({ part }) => unlessPanics(b, part))),
    partEdit: (a) => (at(partWriters, a).value.edits += 1),
    partMutDrop: (a) => take(partWriters, a)[Symbol.dispose](),
    refMutMapField: (a) => fieldWriters.push(RefMut.map(take(writers, a), 'rc')),
    fieldWrite(a, b) {
      const writer = at(fieldWriters, a)
      if (b % 2 === 0) writer.set(newHandle(b))
      else receive(writer.replace(newHandle(b)))
    },
    fieldDrop: (a) => take(fieldWriters, a).drop(),
  }

  const show = (): string =>
    [
      `count:${count.get()}`,
      ...cells.map((cell) => `cell:${showItem(cell.get())}`),
      ...refCells.map(showRefCell),
      ...readers.map(({ value }) => `&${showItem(value)}`),
      ...partReaders.map(({ value }) => `&+${value.edits}`),
      ...writers.map(({ value }) => `&mut${showItem(value)}`),
      ...partWriters.map(({ value }) => `&mut+${value.edits}`),
      ...fieldWriters.map(({ value }) => `&mut${world.showStrong(value)}`),
    ].join(' ')

  return { operations, show, collect() {}, handles: () => [] }
}
