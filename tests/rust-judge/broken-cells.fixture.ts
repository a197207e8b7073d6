import { Cell, dropFields, Ref, RefCell, RefMut } from '../../src/my-rc/index.ts'
import { swap } from './broken.fixture.ts'

/** Does `wrong` in place of a call that is refused. */
const orElse = (wrong) =>
  function (right, ...args) {
    try {
      return right(...args)
    } catch {
      return wrong(...args)
    }
  }

/** Each breaks the cells in one way. `shows` is on the line where they part from Rust. */
export const brokenCells = [
  {
    fault: 'Cell.set forgets the old content',
    shows: /^Rust {2}cellSet: destroy/m,
    install: () =>
      swap(Cell.prototype, 'set', function (_, value) {
        this.replace(value)
      }),
  },
  {
    fault: 'Cell.update loses its result',
    shows: /^ours {2}countUpdate: .*count:1\d\d/m,
    install: () =>
      swap(Cell.prototype, 'update', function (_, change) {
        change(this.get())
      }),
  },
  {
    fault: 'RefCell.intoInner drops what it returns',
    shows: /^Rust {2}refCellIntoInner: got.*\nours {2}threw/m,
    install: () =>
      swap(RefCell.prototype, 'intoInner', (right) => {
        const content = right()
        dropFields([content])
        return content
      }),
  },
  {
    fault: 'RefCell.replace does not refuse under a guard',
    shows: /^Rust {2}refCellReplace: panics/m,
    install: () =>
      swap(
        RefCell.prototype,
        'replace',
        orElse((value) => value),
      ),
  },
  {
    fault: 'a RefCell can be swapped with itself',
    shows: /^Rust {2}swap: panics/m,
    install: () =>
      swap(RefCell.prototype, 'swap', function (right, other) {
        if (other !== this) right(other)
      }),
  },
  {
    fault: 'Ref.clone is not counted as a reader',
    shows: /^Rust {2}.*read:.*\nours {2}.*free:/m,
    install: () => swap(Ref, 'clone', (_, guard) => new RefCell(guard.value).borrow()),
  },
  {
    fault: 'Ref.map leaves the first borrow standing',
    shows: /^Rust {2}.*free:.*\nours {2}.*read:/m,
    install: () => swap(Ref, 'map', (right, guard, select) => right(Ref.clone(guard), select)),
  },
  {
    fault: 'RefMut.map keeps the borrow if its function throws',
    shows: /^ours {2}refMutMap: function panics.*written/m,
    install: () =>
      swap(RefMut, 'map', (right, guard, select) => {
        if (typeof select === 'function') select(guard.value)
        return right(guard, select)
      }),
  },
]
