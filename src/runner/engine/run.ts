import type { Problem } from '../verdict.ts'

/**
 * A run of tests, or of a program. It cannot stop itself: its platform keeps the limits on time
 * and memory, and tells it of errors that nothing caught.
 */
export interface Run {
  start(): Promise<void>
  strayError(error: unknown): void
  end(problem?: Problem): void
}
