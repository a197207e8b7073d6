// The report alone goes to standard output, so that it can be sent to a file.
import { Presets, SingleBar } from 'cli-progress'
import { listExercises } from '../../catalogue/catalogue.ts'
import type { Invocation } from '../terminal/invocation.ts'
import { Grader } from '../../runner/node/grader.ts'
import { inChapters } from '../class/chapters.ts'
import { asCsv } from '../class/formats/csv.ts'
import { asJson } from '../class/formats/json.ts'
import { asJunit } from '../class/formats/junit.ts'
import { asTable } from '../class/formats/table.ts'
import { gradeClass } from '../class/grade-class.ts'
import { findSubmissions } from '../class/submissions.ts'

const formats = { table: asTable, json: asJson, csv: asCsv, junit: asJunit }

export interface GradeOptions {
  format: keyof typeof formats
  chapters?: string
  jobs: number
}

export async function grade(
  folders: string[],
  { format, chapters, jobs }: GradeOptions,
  invocation: Invocation,
): Promise<void> {
  const exercises = chapters === undefined ? listExercises() : inChapters(listExercises(), chapters)
  const submissions = findSubmissions(folders, invocation, (note) => console.error(note))
  const checks = submissions.length * exercises.length

  // It draws nothing unless standard error is a terminal.
  const bar = new SingleBar(
    {
      format: '{bar} {value} of {total} files graded',
      barsize: 24,
      clearOnComplete: true,
      // Otherwise it turns the terminal's wrapping off, and a kill would leave it off.
      linewrap: true,
    },
    Presets.shades_classic,
  )
  function interrupt(): void {
    bar.stop()
    console.error('Stopped. No report was written.')
    // Dying by the signal tells a calling script to stop too. The lanes end with their parent.
    process.kill(process.pid, 'SIGINT')
  }

  const grader = new Grader({ lanes: Math.min(jobs, checks) })
  process.once('SIGINT', interrupt)
  bar.start(checks, 0)
  try {
    const learners = await gradeClass(submissions, exercises, grader, () => bar.increment())
    bar.stop()
    process.stdout.write(formats[format](learners))
  } finally {
    bar.stop()
    process.off('SIGINT', interrupt)
    await grader.close()
  }
}
