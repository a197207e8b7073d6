import type { Directive } from '../../../src/site/book/directive.ts'
import type { Page } from '../pages/page.ts'
import { api } from './api.ts'
import { bench } from './bench.ts'
import { diff, snapshot, snippet } from './code.ts'
import { bytes, stepper } from './diagrams.ts'
import { allExercises, allPlaybooks, chapters, exercise, exercises } from './lists.ts'
import { playground } from './playground.ts'
import { example, fault, output, recorded, rust } from './programs.ts'
import { quiz } from './quiz.ts'
import { symptoms } from './symptoms.ts'

/** Gives the markdown that takes the directive's place. */
type Expander = (page: Page, ...args: string[]) => string | Promise<string>

/** By usage: `<x>` must be given, and `[x…]` may be given any number of times. */
const directives: Record<string, Expander> = {
  '@snippet <file> [name…]': snippet,
  '@example <file>': example,
  '@output <file>': output,
  '@stepper <file>': stepper,
  '@bytes <file>': bytes,
  '@snapshot': snapshot,
  '@diff': diff,
  '@fault <id>': fault,
  '@rust <file>': rust,
  '@recorded <file>': recorded,
  '@exercise <id>': exercise,
  '@exercises': exercises,
  '@quiz': quiz,
  '@chapters': chapters,
  '@all-exercises': allExercises,
  '@all-playbooks': allPlaybooks,
  '@symptoms': symptoms,
  '@api': api,
  '@playground': playground,
  '@bench <section>': bench,
}

export async function runDirective(page: Page, { name, args }: Directive): Promise<string> {
  const found = Object.entries(directives).find(([usage]) => usage.split(' ')[0] === `@${name}`)
  if (!found) {
    const usages = Object.keys(directives).join('\n  ')
    throw new Error(`@${name} is not a directive. These are:\n  ${usages}`)
  }

  const [usage, directive] = found
  const required = usage.split('<').length - 1
  if (args.length < required || (args.length > required && !usage.includes('…'))) {
    throw new Error(`Write it as: ${usage}`)
  }
  return directive(page, ...args)
}
