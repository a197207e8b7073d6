import { RefCell } from '../my-rc/ref-cell.ts'
import type { AnyCell } from '../my-rc/wrapper.ts'
import { contentOf, isCell } from './cells.ts'
import { handleRecord } from './handles.ts'
import { roundUp } from './round-up.ts'
import { fieldsOf, isOpaque, MANY_KEYS } from './value-scan.ts'

/** Two 64-bit counts. */
export const HEADER_SIZE = 16
const WORD = 8

/** A wide object is measured once, however many blocks it is the value of. */
const wideSizes = new WeakMap<object, number>()

/**
 * The bytes that a value would take in a block on 64-bit Rust. JavaScript does not tell, so this
 * is a model; docs/heap.md has it as a table.
 */
export function valueSize(value: unknown): number {
  if (value === undefined || value === null) return 0
  // Like `Rc<str>` and `Rc<[u8]>`: the elements are the tail of the block.
  if (ArrayBuffer.isView(value)) return value.byteLength
  if (typeof value !== 'object' || isOpaque(value) || isCollection(value) || handleRecord(value)) {
    return fieldSize(value)
  }
  if (isCell(value)) return cellSize(value, valueSize)
  return wideSizes.get(value) ?? structSize(value)
}

/** Rust may reorder fields to close the gaps, so only the end is padded. */
function structSize(value: object): number {
  let size = 0
  let alignment = 1
  let fields = 0
  for (const [, field] of fieldsOf(value)) {
    size += fieldSize(field)
    fields += 1
    if (typeof field !== 'boolean') alignment = WORD
  }
  size = roundUp(size, alignment)
  if (fields > MANY_KEYS) wideSizes.set(value, size)
  return size
}

/** The size of a value that is not written yet: it will be reached through a pointer. */
export const UNINITIALISED_SIZE = WORD

export function blockSize(sizeOfValue: number): number {
  return roundUp(HEADER_SIZE + sizeOfValue, WORD)
}

/** The header as it lies in memory. */
export function headerBytes(strong: number, weak: number): number[] {
  const header = new DataView(new ArrayBuffer(HEADER_SIZE))
  header.setBigUint64(0, BigInt(strong), true)
  header.setBigUint64(WORD, BigInt(weak), true)
  return [...new Uint8Array(header.buffer)]
}

function fieldSize(field: unknown): number {
  if (typeof field === 'boolean') return 1
  if (isOpaque(field)) return WORD
  if (isCell(field)) return cellSize(field, fieldSize)
  if (typeof field === 'string' || Array.isArray(field)) return 3 * WORD // String, Vec
  if (field instanceof Map || field instanceof Set) return 6 * WORD // HashMap, HashSet
  return WORD
}

/** A cell's content lies in the cell, after a `RefCell`'s count of borrows. */
function cellSize(cell: AnyCell, sizeOf: (content: unknown) => number): number {
  const content = contentOf(cell)
  const size = !isOpaque(content) && isCell(content) ? WORD : sizeOf(content)
  return cell instanceof RefCell ? roundUp(WORD + size, WORD) : size
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || value instanceof Map || value instanceof Set
}
