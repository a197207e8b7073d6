/** A failure of the last run, at a place in the learner's code. Lines and columns count from 1. */
export interface Mark {
  line: number
  column?: number
  message: string
}
