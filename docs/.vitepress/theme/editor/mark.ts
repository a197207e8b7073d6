/** A failure of the last run, at a line of the learner's code. Lines count from 1. */
export interface Mark {
  line: number
  message: string
  /** Another test failed before this one, so the line may well be right. */
  isLater?: boolean
}
