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
  // TODO
  throw new Error('TODO: write measure')
}
