import { realpathSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { starterSource, type Exercise } from '../../catalogue/catalogue.ts'
import { refusal, type Failure, type TestResult, type Verdict } from '../../runner/verdict.ts'
import type { Grader } from '../../runner/node/grader.ts'
import { fileOf, isOwn, OWN_FILE, type Way } from '../../runner/workspace/layout.ts'
import { readLearnerFile, type LearnerFile } from '../workspace/learner-file.ts'
import { starterOf } from '../workspace/workspace.ts'
import type { Learner, Result } from './results.ts'
import type { Submission } from './submissions.ts'

/** Reads the answers and nothing else in a submission. `onGraded` is called once for each. */
export async function gradeClass(
  submissions: Submission[],
  exercises: Exercise[],
  grader: Grader,
  onGraded: () => void = () => {},
): Promise<Learner[]> {
  const testCounts = new Map<Exercise, Promise<number>>()

  /** A file that does not load gets no tests to count, but its mark is still 0 out of something. */
  function countTests(exercise: Exercise): Promise<number> {
    const count =
      testCounts.get(exercise) ??
      grader.check(exercise, starterSource(exercise), { bail: true }).then(({ total }) => total)
    testCounts.set(exercise, count)
    return count
  }

  async function gradeFile(workspace: string, exercise: Exercise, way: Way): Promise<Result> {
    const file = readAnswer(workspace, fileOf(exercise, way))
    const files = isOwn(exercise, way) ? { ...exercise, answerPath: OWN_FILE } : exercise
    const verdict =
      file.source === undefined ? refusal(file.problem) : await grader.check(files, file.source)
    return resultOf(exercise, verdict, file.source?.trim() === starterOf(exercise, way).trim())
  }

  /** A learner may have gone either way, or both, so a stage gets the better of its two files. */
  async function gradeOne(workspace: string, exercise: Exercise): Promise<Result> {
    let result = await gradeFile(workspace, exercise, 'guided')
    if (exercise.isStage && result.status !== 'passed') {
      const own = await gradeFile(workspace, exercise, 'own')
      if (merit(own) > merit(result)) result = own
    }
    result.total ||= await countTests(exercise)
    onGraded()
    return result
  }

  return Promise.all(
    submissions.map(async ({ name, workspace }) => ({
      name,
      results: await Promise.all(exercises.map((exercise) => gradeOne(workspace, exercise))),
    })),
  )
}

/** Any attempt comes before a starter, however many tests that passes. */
function merit({ status, attempted, passed }: Result): number {
  if (status === 'passed') return Infinity
  return attempted ? passed : status === 'missing' ? -2 : -1
}

/** A link could lead to a classmate's answer, or to the solution on the instructor's disk. */
function readAnswer(workspace: string, name: string): LearnerFile {
  const path = join(workspace, name)
  const file = readLearnerFile(path)
  if (file.source === undefined) return file
  const route = relative(realpathSync(workspace), realpathSync(path))
  if (!isAbsolute(route) && route.split(sep)[0] !== '..') return file
  const message = 'The file is a link that leads out of the workspace.'
  return { problem: { kind: 'unreadable-file', message } }
}

function resultOf({ id, chapter }: Exercise, verdict: Verdict, untouched: boolean): Result {
  const { status, passed, total, problem } = verdict
  const failedTests = verdict.tests
    .filter((test) => test.status === 'failed')
    .map((test) => ({ name: fullName(test), message: explained(test.failure ?? problem) }))
  const attempted = status !== 'missing' && !untouched
  const result = { id, chapter, status, passed, total, failedTests, attempted }

  if (status === 'passed') return result
  if (untouched) return { ...result, reason: 'The file is still the starter.' }
  const [first] = failedTests
  return {
    ...result,
    reason: problem || !first ? explained(problem) : `${first.name}: ${first.message}`,
  }
}

function fullName({ groups, name }: TestResult): string {
  return [...groups, name].join(' > ')
}

function explained(failure: Failure | undefined): string {
  const { message = 'The tests ended half-way.', line } = failure ?? {}
  return line === undefined ? message : `Line ${line}: ${message}`
}
