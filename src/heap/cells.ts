import { Cell } from '../my-rc/cell.ts'
import { RefCell } from '../my-rc/ref-cell.ts'
import { OWNED } from '../my-rc/symbols.ts'

export type AnyCell = Cell<unknown> | RefCell<unknown>

export function isCell(value: unknown): value is AnyCell {
  return value instanceof Cell || value instanceof RefCell
}

/** A cell keeps its content in a private field, but the library lets the heap look. */
export function contentOf(cell: AnyCell): unknown {
  return cell[OWNED]
}
