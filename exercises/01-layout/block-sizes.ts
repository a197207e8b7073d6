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
  // TODO
  throw new Error('TODO: write blockLayout')
}

/** The block that holds `length` such elements in its tail. */
export function tailLayout(element: Layout, length: number): BlockLayout {
  // TODO
  throw new Error('TODO: write tailLayout')
}
