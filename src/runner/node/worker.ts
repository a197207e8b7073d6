// The throwaway thread in which a learner's code runs. It loads everything it can before its one
// job arrives, and never loads the compiler.
import { Console } from 'node:console'
import { createRequire, isBuiltin } from 'node:module'
import process from 'node:process'
import { parentPort, type MessagePort } from 'node:worker_threads'
import { placeOf } from '../engine/failure.ts'
import { keepToLanguage } from '../engine/language.ts'
import { stuckProblem } from '../engine/limits.ts'
import { TestRun, type Job } from '../engine/test-run.ts'
import { importLibraries } from './libraries.ts'

export interface Assignment {
  job: Job
  /** Where the run's events go. */
  port: MessagePort
}

const require = createRequire(import.meta.url)
const libraries = await importLibraries()

// Deep enough to reach the learner's line from inside the heap or a matcher.
Error.stackTraceLimit = 30

parentPort?.once('message', ({ job, port }: Assignment) => {
  const run = new TestRun(job, {
    // Node's modules are for the seams of graded tests. A learner's import of one never gets here.
    host: (specifier) => (isBuiltin(specifier) ? require(specifier) : libraries.get(specifier)),
    // Bound now, in case the code under test replaces the method.
    emit: port.postMessage.bind(port),
    confine: keepToLanguage,
  })

  process.stdout.write = process.stderr.write = (chunk: unknown): boolean => {
    run.print(String(chunk))
    return true
  }
  const { stdout, exit } = process
  globalThis.console = new Console({ stdout, ignoreErrors: false, colorMode: false })

  process.exit = (): never => {
    const message =
      'The code called process.exit, which ends the tests too. Return or throw instead.'
    run.end({ kind: 'exit', message, line: placeOf(new Error(), job).line })
    return exit()
  }
  process.on('uncaughtException', (error) => run.strayError(error))
  process.on('unhandledRejection', (error) => run.strayError(error))
  // With nothing left in the event loop, no promise can settle any more: there is no need to wait.
  process.on('beforeExit', () => run.end(stuckProblem()))

  void run.start()
})
