import { availableParallelism } from 'node:os'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { GradeOptions } from './grade-class.ts'
import type { Invocation } from '../terminal/invocation.ts'

const formats: GradeOptions['format'][] = ['table', 'json', 'csv', 'junit']
/** Each check may take a gigabyte, so a machine's cores alone cannot set the default. */
const MAX_DEFAULT_JOBS = 4
const MAX_JOBS = 64

export function addGradeCommand(program: Command, invocation: Invocation): void {
  program
    .command('grade <dir...>')
    .description('grade a class: one folder per learner, named after them; it runs their code')
    .addOption(
      new Option('--format <format>', 'the form of the report').choices(formats).default('table'),
    )
    .option('--chapters <list>', 'only these chapters, as in 3 or 1-4 or 0,2,5-7')
    .option(
      '--jobs <n>',
      'how many checks run at once',
      parseJobs,
      Math.min(availableParallelism(), MAX_DEFAULT_JOBS),
    )
    .action(async (folders: string[], options: GradeOptions) => {
      const { grade } = await import('./grade-class.ts')
      await grade(folders, options, invocation)
    })
}

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_JOBS) return Number(text)
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_JOBS}.`)
}
