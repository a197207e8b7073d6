import { OWNED } from '../my-rc/symbols.ts'
import { AnyCell } from '../my-rc/wrapper.ts'

export function isCell(value: unknown): value is AnyCell {
  return value instanceof AnyCell
}

/** A cell keeps its content in a private field, but the library lets the heap look. */
export function contentOf(cell: AnyCell): unknown {
  try {
    return cell[OWNED]
  } catch {
    // It was disposed of, and holds nothing.
    return undefined
  }
}
