import type { RunFiles } from '../../workshop/engine/failure.ts'

/** A file that runs with probes in it. */
export interface Source {
  path: string
  text: string
  /** It implements handles, so its statements are parts of steps and its variables are not drawn. */
  isImplementation: boolean
  /** The lines of each test, hook and helper. */
  pieces: [first: number, last: number][]
}

/** All that the replay of a test needs, already compiled. Plain data. */
export interface ReplayJob extends RunFiles {
  testPath: string
  sources: Source[]
}
