import type { Lines } from '../../stepper/trace.ts'
import type { Job } from '../../../runner/engine/test-run.ts'

/** A file that runs with probes in it. */
export interface Source {
  path: string
  text: string
  /** It implements handles, so its statements are parts of steps and its variables are not drawn. */
  isImplementation: boolean
  /** Each test, hook and helper. */
  pieces: { lines: Lines; isTest: boolean }[]
}

/** All that the replay of a test needs, already compiled. Plain data. */
export interface ReplayJob extends Job {
  only: number
  sources: Source[]
}
