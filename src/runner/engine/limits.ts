import type { Problem } from '../verdict.ts'

export interface Limits {
  /** Processor time for one test. A test's own timeout, its third argument, replaces it. */
  timeMs: number
  memoryMb: number
  /** Characters printed in one run. Generous: a log line in `drop` must not fail a long chain. */
  outputChars: number
}

export const defaultLimits: Limits = { timeMs: 5000, memoryMb: 1024, outputChars: 10_000_000 }

/** Waiting gets longer than working, since it may be for a disk or a thread on a busy machine. */
export const WAIT_FACTOR = 2
/** Compiling is timed by the clock, so it gets a wide margin for a busy machine. */
export const COMPILE_FACTOR = 4

export function compileProblem(timeMs: number): Problem {
  const message = `The file was still compiling after ${timeMs / 1000} s, so it was stopped.`
  return { kind: 'loop', message }
}

export function loopProblem(timeMs: number): Problem {
  return {
    kind: 'loop',
    message:
      `The code was still running after ${timeMs / 1000} s of work, so it was stopped.\n` +
      'Look for a loop whose condition never turns false.',
  }
}

export function stuckProblem(): Problem {
  return {
    kind: 'stuck',
    message:
      'The code was waiting for something that never came, so it was stopped.\n' +
      'Look for a promise that is neither resolved nor rejected on some path.',
  }
}

export function memoryProblem(memoryMb: number): Problem {
  return {
    kind: 'memory',
    message:
      `The code ran out of memory (the limit is ${memoryMb} MB), so it was stopped.\n` +
      'Look for a loop that keeps adding to an array, a map or a string.',
  }
}

export function outputProblem(outputChars: number): Problem {
  return {
    kind: 'output',
    message:
      `The code printed more than ${outputChars.toLocaleString('en')} characters, ` +
      'so it was stopped.\nLook for a console.log in a loop that never ends.',
  }
}
