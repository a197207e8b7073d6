import { MyRc } from 'reinventing-rc'

export type Row = Record<string, number>

/** Some way to get a row out of its block. It is given the handle. */
export type Unwrap = (rc: MyRc<Row>) => Row

export interface Cost {
  reads: number
  writes: number
  destructorRuns: number
  /** Whether the row that came out is the object that went in. */
  sameObject: boolean
}

/** What one call of `unwrap` does to a row that has this many fields. */
export function measure(unwrap: Unwrap, fields: number): Cost {
  const counts = { reads: 0, writes: 0, destructorRuns: 0 }

  const row: Row = {}
  for (let index = 0; index < fields; index += 1) {
    let stored = index
    Object.defineProperty(row, `field${index}`, {
      // Or a copy made with `...` would skip the field, and seem to cost nothing.
      enumerable: true,
      get: () => {
        counts.reads += 1
        return stored
      },
      set: (value: number) => {
        counts.writes += 1
        stored = value
      },
    })
  }

  const result = unwrap(MyRc.new(row, () => (counts.destructorRuns += 1)))
  // Comparing two references reads no field, so this does not disturb the counts.
  return { ...counts, sameObject: result === row }
}
