import { readText } from '../../catalogue/files.ts'
import { describeFailure } from '../../runner/engine/failure.ts'
import { stuckProblem } from '../../runner/engine/limits.ts'
import { createLoader } from '../../runner/engine/modules.ts'
import { runProgram } from '../../runner/engine/program-run.ts'
import type { Failure } from '../../runner/verdict.ts'
import { importLibraries } from '../../runner/node/libraries.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { hasNoMain } from '../../runner/report/wording.ts'
import { OWN_FILE } from '../../runner/workspace/layout.ts'
import { readLearnerFile } from '../workspace/learner-file.ts'
import type { Session } from './session.ts'
import { describe } from './text/report.ts'

/** Calls the `main` of a learner's file, in this process. Returns whether it ran to its end. */
export async function run(session: Session, name: string): Promise<boolean> {
  const exercise = session.find(name)
  const shownPath = session.shownPathOf(exercise)
  const answerPath = session.isOwn(exercise) ? OWN_FILE : exercise.starterPath
  const file = readLearnerFile(session.pathOf(exercise))
  const failure =
    file.source === undefined
      ? { message: `${shownPath}: ${file.problem.message}` }
      : await callMain(file.source, answerPath, shownPath)
  if (failure) console.error(describe(failure, { exercise, source: file.source }, session))
  return !failure
}

async function callMain(
  source: string,
  answerPath: string,
  shownPath: string,
): Promise<Failure | undefined> {
  // Imported late, so that the other commands start without the compiler.
  const { Preparer } = await import('../../runner/compile/prepare.ts')
  const libraries = await importLibraries()
  const preparer = new Preparer(readText, [...libraries.keys()])
  const code = preparer.compileAnswer(source, answerPath)
  if (typeof code !== 'string') return code

  const modules = { [answerPath]: code }
  const loader = createLoader({ compiled: (it) => modules[it], host: (it) => libraries.get(it) })
  const { error, problem } = await runProgram({ path: answerPath, loader, callsMain: true }, (it) =>
    // With nothing left in the event loop, a pending promise can never settle.
    process.once('beforeExit', () => it.end(stuckProblem())),
  )
  if (problem?.kind === 'missing-export') throw new UsageError(hasNoMain(shownPath))
  return error ? describeFailure(error.thrown, { answerPath, modules }) : problem
}
