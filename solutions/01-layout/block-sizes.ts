/** What a type needs from memory, in bytes. */
export interface Layout {
  size: number
  /** Its address must be a multiple of this. */
  alignment: number
}

export interface BlockLayout extends Layout {
  /** From the start of the block to the start of the value. */
  valueOffset: number
  /** The bytes that are neither header nor value. */
  padding: number
}

/** Two counts of 8 bytes each. */
const HEADER: Layout = { size: 16, alignment: 8 }

/** The block that holds one such value. */
export function blockLayout(value: Layout): BlockLayout {
  const valueOffset = roundUp(HEADER.size, value.alignment)
  // An aligned offset is an aligned address only if the block itself starts at one.
  const alignment = Math.max(HEADER.alignment, value.alignment)
  const size = roundUp(valueOffset + value.size, alignment)
  return { size, alignment, valueOffset, padding: size - HEADER.size - value.size }
}

/** The block that holds `length` such elements in its tail. */
export function tailLayout(element: Layout, length: number): BlockLayout {
  // A size is a multiple of its alignment, so the elements need no gaps between them.
  return blockLayout({ size: element.size * length, alignment: element.alignment })
}

function roundUp(bytes: number, multiple: number): number {
  return Math.ceil(bytes / multiple) * multiple
}
