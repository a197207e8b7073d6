import type { BlockInfo } from '../../heap/events.ts'
import { formatAddress } from '../../heap/report.ts'
import { HEADER_SIZE } from '../../heap/size-model.ts'

const ROW = 8
/** A longer value shows its first and last rows, and says how many bytes lie between. */
const MOST_VALUE_ROWS = 8

export interface ByteRow {
  offset: number
  address: string
  field: 'strong' | 'weak' | 'value'
  /** Two hex digits for a header byte. The contents of the others are unknown. */
  cells: string[]
  /** How many bytes are left out before this row. */
  skipped?: number
}

export interface ByteBlock {
  address: string
  size: number
  valueSize: number
  padding: number
  strong: number
  weak: number
  /** The value's preview, or why there is none. */
  value: string
  live: boolean
  rows: ByteRow[]
}

const ABSENT = { uninitialised: 'not yet written', destroyed: 'destroyed', moved: 'moved out' }

export function bytesOf(block: BlockInfo): ByteBlock {
  const { address, size, valueSize, strong, weak, header, state } = block
  const cellAt = (offset: number): string =>
    header[offset]?.toString(16).padStart(2, '0') ??
    (offset < HEADER_SIZE + valueSize ? 'value' : 'padding')
  const rowAt = (offset: number): ByteRow => ({
    offset,
    address: formatAddress(address + offset),
    field: offset === 0 ? 'strong' : offset < HEADER_SIZE ? 'weak' : 'value',
    cells: Array.from({ length: ROW }, (_, index) => cellAt(offset + index)),
  })

  const isLong = size > HEADER_SIZE + MOST_VALUE_ROWS * ROW
  const shown = isLong ? HEADER_SIZE + 2 * ROW : size
  const rows = Array.from({ length: shown / ROW }, (_, index) => rowAt(index * ROW))
  if (isLong) rows.push({ ...rowAt(size - ROW), skipped: size - ROW - shown })
  return {
    address: formatAddress(address),
    size,
    valueSize,
    padding: size - HEADER_SIZE - valueSize,
    strong,
    weak,
    value: state === 'live' ? block.value?.preview || 'a handle' : ABSENT[state],
    live: state === 'live',
    rows,
  }
}
